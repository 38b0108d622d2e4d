#include "engine/lexicon/specialletters.h"

#include "engine/text/utf8.h"

#include <utility>

namespace gramscope::lexicon {

namespace {

void foldInClass(std::vector<Element::Range> &ranges, char32_t letter, char32_t folded)
{
    for (const Element::Range range : std::exchange(ranges, {})) {
        if (letter < range.first || letter > range.last) {
            ranges.push_back(range);
            continue;
        }
        ranges.push_back({folded, folded});
        if (range.first < letter)
            ranges.push_back({range.first, letter - 1});
        if (letter < range.last)
            ranges.push_back({letter + 1, range.last});
    }
}

} // namespace

std::string withSpecialLettersFolded(std::string_view text, text::Folding folding)
{
    std::string folded;
    for (std::size_t at = 0; at < text.size();) {
        const char32_t character = text::nextCharacter(text, at);
        text::appendCharacter(folded, text::foldsSpecially(character, folding)
                                          ? text::foldCharacter(character, folding)
                                          : character);
    }
    return folded;
}

void foldSpecialLetters(Sequence &elements, text::Folding folding)
{
    for (Element &element : elements) {
        if (folding == text::Folding::Turkic || !text::isAscii(element.text))
            element.text = withSpecialLettersFolded(element.text, folding);
        for (const char32_t letter : {U'I', U'İ'}) {
            if (text::foldsSpecially(letter, folding))
                foldInClass(element.ranges, letter, text::foldCharacter(letter, folding));
        }
        for (Sequence &option : element.options)
            foldSpecialLetters(option, folding);
    }
}

} // namespace gramscope::lexicon
