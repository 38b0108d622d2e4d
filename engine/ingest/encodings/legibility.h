#pragma once

#include <cstdint>
#include <string_view>

namespace gramscope::ingest {

/// Tells writing from what a font with an encoding of its own makes of it: shifted letters, symbols or digits
/// in place of letters, or characters that nobody writes. It knows no language, and lets source code pass.
class Legibility
{
public:
    /// Whole words, in UTF-8.
    void add(std::string_view text);

    /// Of the words that are long enough to show anything.
    std::uint64_t characters() const { return m_characters; }
    /// False while there is too little to go by.
    bool isGibberish() const;

private:
    void addWord(std::string_view word);

    std::uint64_t m_words = 0;
    std::uint64_t m_wordsWithDigits = 0; ///< Between letters.
    std::uint64_t m_characters = 0;
    std::uint64_t m_letters = 0;
    std::uint64_t m_asciiLetters = 0;
    std::uint64_t m_commonLetters = 0;
    std::uint64_t m_oddness = 0;
};

} // namespace gramscope::ingest
