#include "engine/ingest/encodings/legibility.h"

#include "engine/ingest/base/strings.h"
#include "engine/ingest/encodings/oddness.h"

#include <unicode/uchar.h>
#include <utility>

namespace gramscope::ingest {

namespace {

bool isCodeOrFormula(std::string_view word)
{
    const auto isCall = [](char letter, char next) {
        return letter >= 'a' && letter <= 'z' && (next == '_' || next == '(');
    };
    // Text whose spaces are mapped wrongly too is all one word.
    constexpr std::size_t Longest = 60;
    return contains(word, "://")
           || (word.size() <= Longest
               && (std::ranges::adjacent_find(word, isCall) != word.end() || contains(word, "−")));
}

} // namespace

void Legibility::add(std::string_view text)
{
    while (!text.empty()) {
        const auto length = std::size_t(std::ranges::find_if(text, isBlank) - text.begin());
        addWord(text.substr(0, length));
        text.remove_prefix(std::min(length + 1, text.size()));
    }
}

void Legibility::addWord(std::string_view word)
{
    // These make up more than half of almost any text in the Latin alphabet.
    constexpr std::string_view Common = "aeioulnrst";
    constexpr std::size_t Shortest = 4;
    const std::size_t length = text::characterCount(word);
    const bool isFigure = 4 * std::size_t(std::ranges::count_if(word, isDigit)) > length;
    if (length < Shortest || isFigure || isCodeOrFormula(word))
        return;

    const auto digit = std::ranges::find_if(word, isDigit);
    ++m_words;
    m_wordsWithDigits +=
        std::any_of(word.begin(), digit, isAsciiLetter) && std::any_of(digit, word.end(), isAsciiLetter);
    m_oddness += oddness(word);
    char32_t before = 0;
    for (std::size_t at = 0; at < word.size();) {
        const char32_t character = text::nextCharacter(word, at);
        const bool isLetter = U_GET_GC_MASK(UChar32(character)) & (U_GC_L_MASK | U_GC_M_MASK);
        // Rules and dotted lines say nothing.
        if (std::exchange(before, character) == character && !isLetter)
            continue;
        ++m_characters;
        m_letters += isLetter;
        if (isLetter && character < 0x80) {
            ++m_asciiLetters;
            m_commonLetters += Common.find(text::asciiLower(char(character))) != Common.npos;
        }
    }
}

bool Legibility::isGibberish() const
{
    constexpr std::uint64_t Least = 30;
    constexpr std::uint64_t LeastForStatistics = 150;
    if (m_characters < Least)
        return false;
    if (4 * m_oddness > m_characters || (m_words >= Least && 4 * m_wordsWithDigits > m_words))
        return true;
    const bool isLatin = 2 * m_asciiLetters > m_characters;
    constexpr std::uint64_t LongerThanWords = 45;
    if (isLatin && m_characters > LeastForStatistics && m_characters > LongerThanWords * m_words)
        return true;
    const std::uint64_t leastPercent = m_asciiLetters < LeastForStatistics ? 30 : 44;
    return 5 * m_letters < 2 * m_characters
           || (isLatin && 100 * m_commonLetters < leastPercent * m_asciiLetters);
}

} // namespace gramscope::ingest
