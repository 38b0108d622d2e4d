#include "engine/columns/bitmap.h"

#include "engine/succinct/gallop.h"

#include <bit>

namespace gramscope::columns {

namespace {

constexpr std::uint64_t GroupStride = Bitmap::GroupWords + 1;

} // namespace

Bitmap::Bitmap(const store::MappedFile &file, std::string_view section)
    : m_words(file.array<std::uint64_t>(section))
    , m_size(m_words[m_words.size() - 1])
{
    expectIntact(m_size / 64 < m_words.size());
}

void Bitmap::copyWords(std::uint64_t first, std::span<std::uint64_t> out) const
{
    const std::uint64_t stored = m_size / 64 + 1;
    std::size_t at = 0;
    for (; at + GroupWords <= out.size() && first + at + GroupWords <= stored; at += GroupWords) {
        const std::uint64_t begin = (first + at) / GroupWords * GroupStride + 1;
        std::memcpy(&out[at], m_words.slice(begin, begin + GroupWords).data(), GroupWords * sizeof out[at]);
    }
    for (; at < out.size(); ++at)
        out[at] = first + at < stored ? word(first + at) : 0;
}

std::uint64_t Bitmap::rank(std::uint64_t index) const
{
    const std::uint64_t group = index / 64 / GroupWords;
    std::uint64_t ones = m_words[group * GroupStride];
    for (std::uint64_t before = group * GroupWords; before < index / 64; ++before)
        ones += std::uint64_t(std::popcount(word(before)));
    return ones + std::uint64_t(std::popcount(word(index / 64) & succinct::lowMask(index % 64)));
}

std::uint64_t Bitmap::selectBetween(std::uint64_t rank, std::uint64_t begin, std::uint64_t end) const
{
    const auto startsAtOrBefore = [&](std::size_t group) { return m_words[group * GroupStride] <= rank; };
    const std::uint64_t group =
        succinct::bisect(begin / 64 / GroupWords, end / 64 / GroupWords + 1, startsAtOrBefore) - 1;
    rank -= m_words[group * GroupStride];
    for (std::uint64_t index = group * GroupWords; index < (group + 1) * GroupWords; ++index) {
        std::uint64_t bits = word(index);
        if (const auto ones = std::uint64_t(std::popcount(bits)); ones <= rank) {
            rank -= ones;
            continue;
        }
        for (; rank > 0; --rank)
            bits &= bits - 1;
        return index * 64 + std::uint64_t(std::countr_zero(bits));
    }
    throwDamaged();
}

BitmapWriter::BitmapWriter(const store::Output &output)
    : m_words(output)
{
    m_words.add(0);
}

void BitmapWriter::endWord()
{
    m_ones += std::uint64_t(std::popcount(m_word));
    m_words.add(std::exchange(m_word, 0));
    if (m_words.size() % GroupStride == 0)
        m_words.add(m_ones);
}

std::uint64_t BitmapWriter::write(store::FileWriter &file, std::string_view section)
{
    m_words.add(m_word);
    m_words.add(m_size);
    file.writeSection(section, m_words.items());
    return m_ones + std::uint64_t(std::popcount(m_word));
}

} // namespace gramscope::columns
