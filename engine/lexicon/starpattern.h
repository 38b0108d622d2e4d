#pragma once

#include "engine/lexicon/pattern.h"
#include "engine/succinct/bits.h"

#include <optional>

namespace gramscope::lexicon {

/// A pattern of literals and stars alone. Most are such, and they need no automaton.
class StarPattern
{
public:
    /// Nothing if there are other elements.
    static std::optional<StarPattern> from(const Sequence &elements, bool folded);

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
            for (;; ++at) {
                if (std::size_t(end - at) < piece.text.size())
                    return false;
                if (piece.isAt(at))
                    break;
            }
            at += piece.text.size();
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

        std::string text;
        std::uint64_t head = 0; ///< Its first eight bytes.
        std::uint64_t mask = 0;
    };

    Piece m_first;
    std::vector<Piece> m_middle;
    Piece m_last;
    std::size_t m_leastBytes = 0;
    std::size_t m_mostBytes = SIZE_MAX;
};

} // namespace gramscope::lexicon
