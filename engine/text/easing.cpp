#include "engine/text/easing.h"

#include "engine/text/accents.h"

#include <map>

namespace gramscope::text {

namespace {

const std::map<char32_t, std::u32string_view> &looseImages()
{
    static const auto images = [] {
        constexpr std::pair<std::u32string_view, std::u32string_view> Rules[] = {
            {U"\v\f\r\u0085\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a"
             U"\u2028\u2029\u202f\u205f\u3000",
             U" "},
            {U"\u00ad\u200b\u200e\u200f\u061c", U""},
            {U"‘’ʼ", U"'"},
            {U"“”„", U"\""},
            {U"‐‑–—−", U"-"},
            {U"ﬀ", U"ff"},
            {U"ﬁ", U"fi"},
            {U"ﬂ", U"fl"},
            {U"ﬃ", U"ffi"},
            {U"ﬄ", U"ffl"},
            {U"ﬅﬆ", U"st"},
            {U"Ĳ", U"IJ"},
            {U"ĳ", U"ij"},
        };
        std::map<char32_t, std::u32string_view> all;
        for (const auto &[characters, image] : Rules) {
            for (const char32_t character : characters)
                all[character] = image;
        }
        return all;
    }();
    return images;
}

/// Spares most scripts the search.
constexpr bool mayBeLoose(char32_t character)
{
    return character < 0x300 || character == 0x61c || (character >= 0x1680 && character <= 0x3000)
           || character >= 0xfb00;
}

} // namespace

Easing::Image Easing::imageOfRare(char32_t character) const
{
    const auto folded = [this](char32_t each) { return folding ? foldCharacter(each, *folding) : each; };
    character = folded(character);
    if (isLoose && mayBeLoose(character)) {
        if (const auto found = looseImages().find(character); found != looseImages().end()) {
            Image image{.size = found->second.size()};
            std::ranges::copy(found->second, image.characters.begin());
            return image;
        }
    }
    const char32_t bare = ignoresAccents ? withoutAccent(character) : character;
    return bare == NoCharacter ? Image() : Image{{bare == character ? bare : folded(bare)}, 1};
}

std::u32string Easing::apply(std::string_view text) const
{
    std::u32string eased;
    EasedReader<true> reader(text, 0, *this);
    for (char32_t character = 0; (character = reader.next()) != reader.End;)
        eased += character;
    return eased;
}

std::size_t Easing::endOfAccents(std::string_view text, std::size_t at) const
{
    for (std::size_t after = at;
         ignoresAccents && at < text.size() && withoutAccent(nextCharacter(text, after)) == NoCharacter;)
        at = after;
    return at;
}

std::u32string_view Easing::looseCharacters()
{
    static const std::u32string all = [] {
        std::u32string characters;
        for (const auto &[character, image] : looseImages())
            characters += character;
        return characters;
    }();
    return all;
}

} // namespace gramscope::text
