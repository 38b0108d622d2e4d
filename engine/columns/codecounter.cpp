#include "engine/columns/codecounter.h"

namespace gramscope::columns {

CodeCounter::CodeCounter(const WordColumn &column, const vocabulary::Vocabulary &vocabulary, bool keepCase)
    : m_column(column)
    , m_firstFolded(keepCase ? vocabulary.spellingCount() : vocabulary.wordCount())
    , m_rare(vocabulary, keepCase, m_tables.rare)
{
}

/// A few windows are counted while the words of the next are fetched.
void CodeCounter::add(std::span<const Window> windows)
{
    constexpr std::size_t GroupSize = 32;
    const auto nextGroup = [&] { return windows.first(std::min(GroupSize, windows.size())); };
    prefetch(nextGroup());
    while (!windows.empty()) {
        const std::span group = nextGroup();
        windows = windows.subspan(group.size());
        prefetch(nextGroup());
        count(group, Before);
        count(group, After);
    }
}

/// Together, so that their misses in the TLB overlap too.
void CodeCounter::prefetch(std::span<const Window> windows)
{
    const std::span codes = m_column.codes().all();
    if (windows.empty() || windows.back()[Before].begin >= codes.size())
        return;
    // A prefetch does nothing in a page that was never read.
    const volatile std::uint16_t *const last = &codes[windows.back()[Before].begin];
    const std::uintptr_t page = reinterpret_cast<std::uintptr_t>(last) / platform::HugePage;
    if (std::exchange(m_pageReached, page) != page) {
        [[maybe_unused]] const std::uint16_t touched = *last;
    }
    for (const auto &[before, after] : windows) {
        succinct::prefetch(codes.data() + std::min<std::uint64_t>(before.begin, codes.size()));
        succinct::prefetch(codes.data() + std::min<std::uint64_t>(after.end - 1, codes.size()));
    }
}

void CodeCounter::count(std::span<const Window> windows, Side side)
{
    // Copies, since a byte that is counted could be any member for all the compiler knows.
    const CheckedSpan<std::uint16_t> codes = m_column.codes();
    Pair *const byCode = m_tables.byCode.data();
    RareWords &rare = m_tables.waiting[side];
    std::size_t waiting = rare.size;
    for (const Window &window : windows) {
        const auto [begin, end] = window[side];
        for (std::uint64_t position = begin; position < end;) {
            for (const std::uint16_t code : codes.slice(position, std::min(end, position + RareBatch))) {
                if (++byCode[code][side] == 0) [[unlikely]]
                    carry(code, side);
                rare.positions[waiting] = position++;
                waiting += code >= layout::CommonCodes;
            }
            if (waiting >= RareBatch) [[unlikely]] {
                rare.size = std::exchange(waiting, 0);
                addRare(side);
            }
        }
    }
    rare.size = waiting;
}

[[gnu::noinline]] void CodeCounter::carry(std::uint16_t code, Side side)
{
    if (code < layout::CommonCodes) {
        m_tables.byCode[code][side] = 1; // It stays behind, to show that the code was seen.
        m_tables.carried[code][side] += UINT8_MAX;
        m_carriedEnd = std::max(m_carriedEnd, code + 1U);
    }
}

void CodeCounter::addRare(Side side)
{
    const std::span waiting =
        std::span(m_tables.waiting[side].positions).first(std::exchange(m_tables.waiting[side].size, 0));
    for (std::uint64_t &word : waiting)
        m_column.prefetchRare(word = m_column.rareIndex(word));
    std::array<SpellingId, 2 * RareBatch> spellings;
    std::ranges::transform(waiting, spellings.begin(),
                           [this](std::uint64_t index) { return m_column.rare(index); });
    m_rare.addEach(std::span(spellings).first(waiting.size()), side);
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
    for (std::uint32_t block = 0; block < layout::CommonCodes; block += 64) {
        constexpr std::size_t Ahead = 512;
        if (block + Ahead < common.size())
            succinct::prefetch(reinterpret_cast<const char *>(&common.all()[block + Ahead]),
                               64 * sizeof(SpellingId));
        for (std::uint64_t seen = succinct::nonZeroOf64(&m_tables.byCode[block]); seen != 0;
             seen &= seen - 1) {
            const std::uint32_t code = block + std::uint32_t(std::countr_zero(seen));
            const Pair &low = m_tables.byCode[code];
            const auto &high = m_tables.carried[std::min(code, m_carriedEnd)];
            take(code, {high[0] + low[0], high[1] + low[1]});
        }
    }
    if (sum.sum() > 0)
        reporter.add(sum);
}

void CodeCounter::finish(const Visitor &visit)
{
    addRare(Before);
    addRare(After);
    Reporter reporter(visit);
    reportCommon(reporter);
    reporter.finishWith(m_rare);
}

} // namespace gramscope::columns
