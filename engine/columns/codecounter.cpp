#include "engine/columns/codecounter.h"

namespace gramscope::columns {

CodeCounter::CodeCounter(const WordColumn &column, const vocabulary::Vocabulary &vocabulary, bool keepCase)
    : m_column(column)
    , m_firstFolded(keepCase ? vocabulary.spellingCount() : vocabulary.wordCount())
    , m_rare(vocabulary, keepCase)
{
}

void CodeCounter::add(std::span<const Positions> ranges, std::size_t which, std::span<const Positions> next)
{
    // Copies, since a byte that is counted could be any member for all the compiler knows.
    const CheckedSpan<std::uint16_t> codes = m_column.codes();
    Pair *const byCode = m_byCode;
    RareWords &rare = m_waiting[which];
    std::size_t waiting = rare.size;
    for (const auto [begin, end] : ranges) {
        // One at a time: more than the processor can have under way would stall it.
        if (!next.empty()) {
            succinct::prefetch(codes.all().data()
                               + std::min<std::uint64_t>(which ? next[0].end : next[0].begin, codes.size()));
            next = next.subspan(1);
        }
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

[[gnu::noinline]] void CodeCounter::carry(std::uint16_t code, std::size_t which)
{
    if (code < layout::CommonCodes) {
        m_carried.resize(std::max<std::size_t>(m_carried.size(), code + 1));
        m_carried[code][which] += 256;
    }
}

void CodeCounter::addRare(std::size_t which)
{
    const std::span waiting =
        std::span(m_waiting[which].positions).first(std::exchange(m_waiting[which].size, 0));
    for (std::uint64_t &word : waiting)
        m_column.prefetchRare(word = m_column.rareIndex(word));
    std::array<SpellingId, 2 * RareBatch> spellings;
    std::ranges::transform(waiting, spellings.begin(),
                           [this](std::uint64_t index) { return m_column.rare(index); });
    m_rare.addEach(std::span(spellings).first(waiting.size()), which);
}

/// The spellings of a word have codes next to each other, so they are summed on the way.
void CodeCounter::reportCommon(Reporter &reporter) const
{
    const CheckedSpan common(m_column.common());
    Entry sum;
    const auto take = [&](std::uint32_t code, std::array<std::uint64_t, 2> counts) {
        while (number(common[code]) >= m_firstFolded)
            --code;
        if (common[code] != sum.spelling && sum.sum() > 0)
            reporter.add(std::exchange(sum, {}));
        sum = {common[code], {sum.counts[0] + counts[0], sum.counts[1] + counts[1]}};
    };
    const auto carried = std::uint32_t(succinct::divideRoundingUp(m_carried.size(), 64) * 64);
    for (std::uint32_t code = 0; code < carried; ++code) {
        std::array<std::uint64_t, 2> counts =
            code < m_carried.size() ? m_carried[code] : std::array<std::uint64_t, 2>();
        std::ranges::transform(counts, m_byCode[code], counts.begin(), std::plus());
        if (counts[0] + counts[1] > 0)
            take(code, counts);
    }
    for (std::uint32_t block = carried; block < layout::CommonCodes; block += 64) {
        for (std::uint64_t seen = succinct::nonZeroOf64(m_byCode + block); seen != 0; seen &= seen - 1) {
            const std::uint32_t code = block + std::uint32_t(std::countr_zero(seen));
            take(code, {m_byCode[code][0], m_byCode[code][1]});
        }
    }
    if (sum.sum() > 0)
        reporter.add(sum);
}

void CodeCounter::finish(const Visitor &visit)
{
    addRare(0);
    addRare(1);
    Reporter reporter(visit);
    reportCommon(reporter);
    reporter.finishWith(m_rare);
}

} // namespace gramscope::columns
