#include "engine/columns/valuescanner.h"

namespace gramscope::columns {

namespace {

/// Moves the bits, from the lowest on, to the places that the mask has set.
std::uint64_t deposit(std::uint64_t bits, std::uint64_t mask)
{
    for (std::uint64_t gaps = ~mask; gaps != 0 && bits != 0; gaps &= gaps - 1)
        bits += bits & -(gaps & -gaps);
    return bits;
}

} // namespace

ValueSet::ValueSet(std::vector<std::uint32_t> values)
    : m_values(std::move(values))
    , m_least(m_values.empty() ? 0 : m_values.front())
    , m_range(m_values.empty() ? 0 : m_values.back() - m_least + 1)
    , m_bits(m_range / 64 + 1)
{
    for (const std::uint32_t value : m_values)
        m_bits[(value - m_least) / 64] |= std::uint64_t(1) << (value - m_least) % 64;
}

ValueScanner::ValueScanner(const Attribute &attribute, const ValueSet &values)
    : m_attribute(attribute)
    , m_values(values)
{
    const auto inWords = std::size_t(std::ranges::lower_bound(values.values(), attribute.firstInColumn())
                                     - values.values().begin());
    if (const Column &column = attribute.column(); inWords < values.values().size()) {
        m_byColumnCode.resize(column.byCode ? column.byCode->size() : column.vocabulary.spellingCount());
        for (std::size_t code = 0; code < m_byColumnCode.size(); ++code)
            m_byColumnCode[code] = values.contains(
                attribute.firstInColumn() + std::uint32_t(column.byCode ? (*column.byCode)[code] : code));
    }
    if (inWords == 0)
        return;
    const std::span<const SpellingId> common = attribute.words()->spellings.common();
    expectIntact(common.size() <= layout::CommonCodes);
    m_byWordCode.resize(std::size_t(UINT16_MAX) + 1);
    std::size_t wanted = 0;
    for (std::size_t code = 0; code < common.size(); ++code)
        wanted += m_byWordCode[code] = values.contains(number(common[code]));
    m_wantsRareWords = wanted < inWords;
    if (wanted == 0)
        m_byWordCode.clear();
}

void ValueScanner::scan(std::uint64_t firstWord, std::span<std::uint64_t> out)
{
    const std::optional<Attribute::Words> &words = m_attribute.words();
    const std::uint64_t size = words ? words->isWord.size() : m_attribute.column().codes.size();
    const std::uint64_t begin = std::min(64 * firstWord, size);
    const std::uint64_t end = std::min(begin + 64 * out.size(), size);
    const std::uint64_t wordsBefore = words ? words->isWord.rank(begin) : 0;
    if (words) {
        m_wordBits.assign(out.size() + 2, 0);
        scanWords(wordsBefore, std::min(wordsBefore + (end - begin), words->isWord.rank(end)));
    }

    std::ranges::fill(out, 0);
    for (std::uint64_t token = begin, seen = 0; token < end; token += 64) {
        const std::uint64_t count = std::min<std::uint64_t>(end - token, 64);
        std::uint64_t &bits = out[(token - begin) / 64];
        if (!words) {
            bits = scanColumn(token, count);
            continue;
        }
        const std::uint64_t isWord = words->isWord.word(token / 64);
        const auto wordCount = std::min(count, std::uint64_t(std::popcount(isWord)));
        const std::uint64_t next =
            m_wordBits[seen / 64] >> seen % 64 | m_wordBits[seen / 64 + 1] << 1 << (63 - seen % 64);
        bits = deposit(wordCount == 64 ? next : next & succinct::lowMask(unsigned(wordCount)), isWord)
               | deposit(scanColumn(token - wordsBefore - seen, count - wordCount), ~isWord);
        seen += wordCount;
    }
}

/// A bit for each of up to 64 items.
std::uint64_t ValueScanner::scanColumn(std::uint64_t first, std::uint64_t count) const
{
    const succinct::PackedArray codes = m_attribute.column().codes;
    const CheckedSpan<std::uint8_t> wanted(m_byColumnCode);
    std::uint64_t bits = 0;
    for (std::uint64_t item = first + (wanted.empty() ? 0 : count); item > first;)
        bits = 2 * bits + wanted[codes[--item]];
    return bits;
}

void ValueScanner::scanWords(std::uint64_t first, std::uint64_t end)
{
    const std::span<const std::uint16_t> codes = m_attribute.words()->spellings.codes().slice(first, end);
    const std::uint8_t *const wanted = m_byWordCode.data();
    for (std::size_t at = 0; at < codes.size() && !m_byWordCode.empty(); at += 64) {
        std::uint64_t bits = 0;
#pragma GCC unroll 16
        for (std::size_t word = std::min(at + 64, codes.size()); word > at; --word)
            bits = 2 * bits + wanted[codes[word - 1]];
        m_wordBits[at / 64] = bits;
    }
    if (m_wantsRareWords)
        scanRareWords(first, end);
}

/// Reads the short list of the rare words, and looks for the codes of just those that are wanted.
void ValueScanner::scanRareWords(std::uint64_t first, std::uint64_t end)
{
    const WordColumn &column = m_attribute.words()->spellings;
    for (std::uint64_t block = first / layout::RareBlock; block * layout::RareBlock < end; ++block) {
        const auto [firstRare, endRare] = column.rareIndexes(block);
        std::uint64_t position = block * layout::RareBlock;
        for (std::uint64_t rare = firstRare; rare < endRare; ++rare) {
            if (!m_values.contains(number(column.rare(rare))))
                continue;
            while (column.codes()[position] != layout::CommonCodes + (rare - firstRare))
                ++position;
            if (position >= first && position < end)
                m_wordBits[(position - first) / 64] |= std::uint64_t(1) << (position - first) % 64;
        }
    }
}

} // namespace gramscope::columns
