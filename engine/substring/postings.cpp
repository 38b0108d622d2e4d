#include "engine/substring/postings.h"

#include "engine/succinct/gapcodes.h"
#include "engine/succinct/setkernels.h"

namespace gramscope::substring {

using succinct::loadBits;
using succinct::loadUnaligned;
using succinct::lowMask;

namespace {

/// Counts the set bits before any one of a bitmap, with eight readable bytes after it.
class Ranks
{
public:
    Ranks(const char *bits, std::uint32_t size)
        : m_bits(bits)
        , m_before(size / 64 + 1)
    {
        for (std::uint32_t index = 0, count = 0; index < m_before.size(); ++index) {
            m_before[index] = count;
            count += std::uint32_t(std::popcount(word(index)));
        }
    }

    bool has(std::uint32_t bit) const { return word(bit / 64) >> bit % 64 & 1; }

    std::uint32_t before(std::uint32_t bit) const
    {
        return m_before[bit / 64] + std::uint32_t(std::popcount(word(bit / 64) & lowMask(bit % 64)));
    }

private:
    std::uint64_t word(std::size_t index) const { return loadUnaligned<std::uint64_t>(m_bits + 8 * index); }

    const char *m_bits;
    Positions m_before;
};

} // namespace

Postings::Postings(const Part &part, layout::Node gram)
    : m_part(&part)
    , m_gram(gram)
    , m_body(gram.link + layout::setCellsBytes(gram.count))
    , m_matrixBytes(cells() / 8)
{
    expectIntact(gram.cellBits >= layout::MinCellBits && gram.cellBits <= part.record().cellBits
                 && gram.count <= part.record().foldedBytes);
}

double Postings::density() const
{
    std::uint32_t setCells = 0;
    std::memcpy(&setCells, take(m_gram.link, m_body - m_gram.link).data(), m_body - m_gram.link);
    return double(setCells) / double(1U << m_part->record().cellBits);
}

void Postings::prefetch(bool andList) const
{
    constexpr std::size_t MostBytes = 16 * succinct::CacheLine;
    const bool hasMatrix = m_part->record().mode != layout::Mode::Lists;
    const std::size_t bytes = (hasMatrix ? m_matrixBytes : 0) + (andList ? 5 * std::size_t(count()) / 2 : 0);
    const std::span<const char> rest = m_part->postings().slice(m_body, m_part->postings().size());
    succinct::prefetch(rest.data(), std::min({bytes + sizeof(std::uint32_t), MostBytes, rest.size()}));
}

std::span<const char> Postings::matrix()
{
    if (!m_gram.inDictionary)
        return take(m_body, m_matrixBytes);
    if (m_expanded.empty())
        expandColumns();
    return {reinterpret_cast<const char *>(m_expanded.data()), cells() / 8};
}

void Postings::expandColumns()
{
    const auto shared =
        loadUnaligned<layout::SharedMatrix>(take(m_body, sizeof(layout::SharedMatrix)).data());
    expectIntact(m_gram.cellBits >= m_part->record().columnBits && shared.width <= 32);
    const layout::Bands bands(m_gram.cellBits, m_part->record().columnBits);
    const CheckedSpan<std::uint64_t> dictionary = m_part->dictionary(shared.dictionary);
    m_matrixBytes =
        sizeof shared + succinct::divideRoundingUp(std::uint64_t(bands.columns()) * shared.width, 8);
    const char *references = take(m_body, m_matrixBytes).data() + sizeof shared;

    m_expanded.resize(cells() / 64 + 2);
    for (std::uint32_t column = 0; column < bands.columns(); ++column) {
        const std::uint64_t reference =
            loadBits(references, std::uint64_t(column) * shared.width) & lowMask(shared.width);
        for (std::uint64_t rows = dictionary[reference]; rows != 0; rows &= rows - 1) {
            const std::uint32_t cell = bands.cell(column, unsigned(std::countr_zero(rows))) & (cells() - 1);
            m_expanded[cell / 64] |= std::uint64_t(1) << cell % 64;
        }
    }
}

void Postings::appendSlices(const void *chosen, Positions &positions)
{
    const Ranks setCells(matrix().data(), cells());
    const unsigned cellBits = m_gram.cellBits;
    const unsigned width = m_part->record().quotientBits(cellBits);
    const std::size_t flagBytes = succinct::divideRoundingUp(count(), 8);
    const char *flags = take(m_body + m_matrixBytes,
                             flagBytes + succinct::divideRoundingUp(std::uint64_t(count()) * width, 8))
                            .data();
    const char *quotients = flags + flagBytes;
    const Ranks continued(flags, count());
    const std::uint32_t firsts = setCells.before(cells());
    expectIntact(firsts + continued.before(count()) == count());

    const std::size_t start = positions.size();
    positions.resize(start + count() + succinct::KernelSlack);
    std::uint32_t *const out = &positions[start];
    std::size_t end = succinct::listSetBits(chosen, 0, cells(), {out, firsts});
    Positions entries(count());
    for (std::size_t index = 0; index < end; ++index)
        entries[index] = setCells.before(out[index]);

    // Each round turns cells into positions, and queues the cells that have another.
    for (std::size_t index = 0; index < end;) {
        const std::size_t roundEnd = end;
        while (index < roundEnd) {
            const std::size_t first = index;
            std::uint64_t hasAnother = 0;
            for (unsigned bit = 0; bit < 64 && index < roundEnd; ++bit, ++index) {
                const std::uint64_t quotient =
                    loadBits(quotients, std::uint64_t(entries[index]) * width) & lowMask(width);
                out[index] |= std::uint32_t(quotient) << cellBits;
                hasAnother |= std::uint64_t(continued.has(entries[index])) << bit;
            }
            for (; hasAnother != 0; hasAnother &= hasAnother - 1, ++end) {
                const std::size_t earlier = first + std::size_t(std::countr_zero(hasAnother));
                out[end] = out[earlier] & (cells() - 1);
                entries[end] = firsts + continued.before(entries[earlier]);
            }
        }
    }
    positions.resize(start + end);
}

void Postings::appendAll(Positions &positions)
{
    if (m_part->record().mode == layout::Mode::Combined)
        return appendSlices(matrix().data(), positions);
    const auto bits = loadUnaligned<std::uint32_t>(take(m_body, 4).data());
    const succinct::BitReader reader(take(m_body + 4, succinct::divideRoundingUp(bits, 8)), 0, bits);
    Positions list;
    succinct::readGaps(reader, succinct::GapCode::Split, count(), m_part->record().foldedBytes, list);
    if (positions.empty())
        positions = std::move(list);
    else
        positions.insert(positions.end(), list.begin(), list.end());
}

} // namespace gramscope::substring
