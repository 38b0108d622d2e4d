#include "engine/regex/characterset.h"

#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <algorithm>
#include <map>

namespace gramscope::regex {

namespace {

bool hasProperty(const CharacterSet &set, char32_t character)
{
    using enum CharacterSet::Property;
    switch (set.property) {
    case None:
        return false;
    case Word:
        return isWordCharacter(character);
    case Space:
        return u_isUWhiteSpace(UChar32(character));
    case Categories:
        return (U_GET_GC_MASK(UChar32(character)) & set.value) != 0;
    case Script:
        return u_getIntPropertyValue(UChar32(character), UCHAR_SCRIPT) == std::int32_t(set.value);
    }
    return false;
}

} // namespace

std::optional<CharacterSet> CharacterSet::ofPosixClass(std::string_view name)
{
    using namespace std::string_view_literals;
    static const std::map<std::string_view, std::string_view> bounds{
        {"alnum", "09AZaz"},
        {"alpha", "AZaz"},
        {"ascii", "\0\x7f"sv},
        {"blank", "\t\t  "},
        {"cntrl", "\0\x1f\x7f\x7f"sv},
        {"digit", "09"},
        {"graph", "!~"},
        {"lower", "az"},
        {"print", " ~"},
        {"punct", "!/:@[`{~"},
        {"space", "\t\r  "},
        {"upper", "AZ"},
        {"word", "09AZaz__"},
        {"xdigit", "09AFaf"},
    };
    const auto found = bounds.find(name);
    if (found == bounds.end())
        return std::nullopt;
    CharacterSet set;
    for (std::string_view rest = found->second; !rest.empty(); rest.remove_prefix(2))
        set.ranges.push_back({char32_t(rest[0]), char32_t(rest[1])});
    return set;
}

std::optional<CharacterSet> CharacterSet::ofUnicodeClass(const std::string &name)
{
    if (name == "Any")
        return CharacterSet{.isNegated = true};
    if (const int mask = u_getPropertyValueEnum(UCHAR_GENERAL_CATEGORY_MASK, name.c_str());
        mask != UCHAR_INVALID_CODE)
        return CharacterSet{.property = Property::Categories, .value = std::uint32_t(mask)};
    if (const int script = u_getPropertyValueEnum(UCHAR_SCRIPT, name.c_str()); script != UCHAR_INVALID_CODE)
        return CharacterSet{.property = Property::Script, .value = std::uint32_t(script)};
    return std::nullopt;
}

bool CharacterSet::takes(std::span<const char32_t> cases) const
{
    const auto has = [this](char32_t character) {
        const auto holdsIt = [&](Range range) { return range.first <= character && character <= range.last; };
        return std::ranges::any_of(ranges, holdsIt) || hasProperty(*this, character);
    };
    const auto subsetTakes = [&](const CharacterSet &subset) { return subset.takes(cases); };
    return (std::ranges::any_of(cases, has) || std::ranges::any_of(subsets, subsetTakes)) != isNegated;
}

std::optional<std::u32string> CharacterSet::listed(std::size_t most) const
{
    if (isNegated || property != Property::None || !subsets.empty())
        return std::nullopt;
    std::u32string characters;
    for (const Range range : ranges) {
        if (characters.size() + (range.last - range.first) >= most)
            return std::nullopt;
        for (char32_t character = range.first; character <= range.last; ++character)
            characters += character;
    }
    return characters;
}

bool isWordCharacter(char32_t character)
{
    const auto code = UChar32(character);
    return (U_GET_GC_MASK(code) & (U_GC_M_MASK | U_GC_ND_MASK | U_GC_PC_MASK)) != 0 || u_isUAlphabetic(code)
           || u_hasBinaryProperty(code, UCHAR_JOIN_CONTROL);
}

std::u32string casesOf(char32_t character, text::Folding folding)
{
    constexpr char32_t EndOfCasedScripts = 0x1f000;
    static const auto byFold = [] {
        std::multimap<char32_t, char32_t> unfolded{{'i', U'İ'}, {U'ı', 'I'}};
        for (char32_t each = 0; each < EndOfCasedScripts; ++each) {
            if (const auto folded = char32_t(u_foldCase(UChar32(each), U_FOLD_CASE_DEFAULT)); folded != each)
                unfolded.emplace(folded, each);
        }
        return unfolded;
    }();
    std::u32string cases(1, text::foldCharacter(character, folding));
    for (auto [other, end] = byFold.equal_range(cases.front()); other != end; ++other) {
        if (text::foldCharacter(other->second, folding) == cases.front())
            cases += other->second;
    }
    return cases;
}

} // namespace gramscope::regex
