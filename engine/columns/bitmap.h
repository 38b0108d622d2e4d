#pragma once

#include "engine/store/spool.h"

namespace gramscope::columns {

/// A stored bitmap of any size that counts its ones. Immutable, for any thread.
///
/// Layout, in 64-bit words: groups of the number of ones before the group and GroupWords words of bits. The
/// last group is not full. Then the number of bits.
class Bitmap
{
public:
    static constexpr unsigned GroupWords = 8;

    Bitmap() = default;
    Bitmap(const store::MappedFile &file, std::string_view section);

    std::uint64_t size() const { return m_size; }
    bool operator[](std::uint64_t index) const { return word(index / 64) >> index % 64 & 1; }
    /// The bits from 64 times `index` on.
    std::uint64_t word(std::uint64_t index) const { return m_words[index + index / GroupWords + 1]; }
    /// Such words from `first` on, which starts a group. Those past the end are zero.
    void copyWords(std::uint64_t first, std::span<std::uint64_t> out) const;

    /// The number of ones before `index`, which may be size().
    std::uint64_t rank(std::uint64_t index) const;
    /// The index of the one that has `rank` ones before it.
    std::uint64_t select(std::uint64_t rank) const { return selectBetween(rank, 0, m_size); }
    /// The same, and quicker, for a one that is known to lie between two indexes.
    std::uint64_t selectBetween(std::uint64_t rank, std::uint64_t begin, std::uint64_t end) const;

private:
    CheckedSpan<std::uint64_t> m_words;
    std::uint64_t m_size = 0;
};

class BitmapWriter
{
public:
    /// The output gives scratch space, and must outlive the writer.
    explicit BitmapWriter(const store::Output &output);

    void add(bool bit)
    {
        m_word |= std::uint64_t(bit) << m_size % 64;
        if (++m_size % 64 == 0)
            endWord();
    }

    std::uint64_t size() const { return m_size; }
    /// Returns the number of ones. Nothing can be added afterwards.
    std::uint64_t write(store::FileWriter &file, std::string_view section);

private:
    void endWord();

    store::Spool<std::uint64_t> m_words;
    std::uint64_t m_word = 0;
    std::uint64_t m_size = 0;
    std::uint64_t m_ones = 0;
};

} // namespace gramscope::columns
