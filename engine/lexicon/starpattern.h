#pragma once

#include "engine/lexicon/pattern.h"
#include "engine/succinct/bits.h"

#include <optional>

namespace gramscope::lexicon {

/// A pattern of literals and stars alone. Most are such, and they need no automaton.
class StarPattern
{
public:
    /// Any other element counts as a star, within bounds on the word's length. The pattern then matches at
    /// least the spellings that the elements do; or with a `folding`, those words among the ones in ASCII.
    StarPattern(const Sequence &elements, std::optional<text::Folding> folding);

    /// Whether there were no other elements.
    bool isExact() const { return m_isExact; }

    /// Whether no spelling that matches can fold to this word. Folding at most triples a length.
    bool isFarTooLong(std::string_view folded) const { return folded.size() / 3 > m_mostBytes; }

    /// Eight bytes past the word must be readable.
    bool matches(std::string_view word) const
    {
        if (word.size() < m_leastBytes || word.size() > m_mostBytes)
            return false;
        const char *end = word.data() + word.size() - m_last.text.size();
        if (!m_last.isAt(end) || !m_first.isAt(word.data()))
            return false;
        const char *at = word.data() + m_first.text.size();
        for (const Piece &piece : m_middle) {
            at =
                piece.endOfFirst(at, word.data() + std::min(std::size_t(end - word.data()), piece.latestEnd));
            if (!at)
                return false;
        }
        return true;
    }

private:
    struct Piece
    {
        Piece() = default;
        explicit Piece(std::string literal);

        bool isAt(const char *at) const
        {
            return (succinct::loadUnaligned<std::uint64_t>(at) & mask) == head
                   && (text.size() <= 8 || std::memcmp(at, text.data(), text.size()) == 0);
        }

        /// Null unless the piece lies between the two. Its first byte is sought in eight at a time.
        const char *endOfFirst(const char *at, const char *end) const
        {
            constexpr std::uint64_t Ones = 0x0101010101010101;
            const auto size = std::ptrdiff_t(text.size());
            while (end - at >= size) {
                const std::uint64_t differences =
                    succinct::loadUnaligned<std::uint64_t>(at) ^ (head & 0xff) * Ones;
                const std::uint64_t zeros = (differences - Ones) & ~differences & Ones << 7;
                at += std::countr_zero(zeros) / 8;
                if (zeros != 0 && end - at >= size && isAt(at++))
                    return at - 1 + size;
            }
            return nullptr;
        }

        std::string text;
        std::uint64_t head = 0; ///< Its first eight bytes.
        std::uint64_t mask = 0;
        std::size_t latestEnd = SIZE_MAX; ///< From the start of the word, if no star comes before it.
    };

    Piece m_first;
    std::vector<Piece> m_middle;
    Piece m_last;
    std::size_t m_leastBytes = 0;
    std::size_t m_mostBytes = SIZE_MAX;
    bool m_isExact = true;
};

} // namespace gramscope::lexicon
