#include "engine/columns/codecounter.h"

namespace gramscope::columns {

CodeCounter::CodeCounter(const WordColumn &column, SpellingCounts &counts)
    : m_column(column)
    , m_counts(counts)
{
}

void CodeCounter::prefetch(std::span<const Positions> ranges)
{
    const CheckedSpan<std::uint16_t> codes = m_column.codes();
    for (const Positions &range : ranges)
        succinct::prefetch(codes.slice(range.begin, range.end).data());
}

void CodeCounter::add(std::span<const Positions> ranges, std::size_t which)
{
    // Copies, since a byte that is counted could be any member for all the compiler knows.
    const CheckedSpan<std::uint16_t> codes = m_column.codes();
    Pair *const byCode = m_byCode;
    RareWords &rare = m_rare[which];
    std::size_t waiting = rare.size;
    for (const auto [begin, end] : ranges) {
        for (std::uint64_t position = begin; position < end;) {
            for (const std::uint16_t code : codes.slice(position, std::min(end, position + RareBatch))) {
                if (++byCode[code][which] == 0) [[unlikely]]
                    carry(code, which);
                rare.positions[waiting] = position++;
                waiting += code >= layout::CommonCodes;
            }
            if (waiting >= RareBatch) [[unlikely]] {
                rare.size = std::exchange(waiting, 0);
                addRare(which);
            }
        }
    }
    rare.size = waiting;
}

void CodeCounter::carry(std::uint16_t code, std::size_t which)
{
    if (code < layout::CommonCodes) {
        SpellingCounts::Entry entry{CheckedSpan(m_column.common())[code]};
        entry.counts[which] = 256;
        m_counts.add(entry);
    }
}

void CodeCounter::addRare(std::size_t which)
{
    const std::span waiting = std::span(m_rare[which].positions).first(std::exchange(m_rare[which].size, 0));
    for (std::uint64_t &word : waiting)
        m_column.prefetchRare(word = m_column.rareIndex(word));
    std::array<SpellingId, 2 * RareBatch> spellings;
    std::ranges::transform(waiting, spellings.begin(),
                           [this](std::uint64_t index) { return m_column.rare(index); });
    m_counts.addEach(std::span(spellings).first(waiting.size()), which);
}

void CodeCounter::finish()
{
    // The kernel sees two codes as one number.
    std::array<std::uint64_t, layout::CommonCodes / 128> seen;
    for (std::size_t block = 0; block < seen.size(); ++block)
        seen[block] = succinct::nonZeroOf64(&m_byCode[128 * block]);
    m_counts.expect(succinct::countSetBits(seen));

    const CheckedSpan common(m_column.common());
    for (std::uint32_t block = 0; block < seen.size(); ++block) {
        for (std::uint64_t bits = seen[block]; bits != 0; bits &= bits - 1) {
            const std::uint32_t first = 128 * block + 2 * std::uint32_t(std::countr_zero(bits));
            for (const std::uint32_t code : {first, first + 1}) {
                if (const auto [one, other] = m_byCode[code]; (one | other) != 0)
                    m_counts.add({common[code], {one, other}});
            }
        }
    }
    addRare(0);
    addRare(1);
}

} // namespace gramscope::columns
