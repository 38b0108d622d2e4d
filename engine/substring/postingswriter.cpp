#include "engine/substring/postingswriter.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/succinct/gapcodes.h"
#include "engine/succinct/setkernels.h"

namespace gramscope::substring {

namespace {

constexpr std::uint32_t NoOccurrence = UINT32_MAX;

/// Writes numbers of up to 56 bits into room that is already there, with eight bytes to spare.
class BitPacker
{
public:
    explicit BitPacker(char *out)
        : m_out(out)
    {
    }

    void write(std::uint64_t value, unsigned width)
    {
        m_pending |= value << m_used;
        m_used += width;
        std::memcpy(m_out, &m_pending, sizeof m_pending);
        m_out += m_used / 8;
        m_pending >>= m_used & ~7U;
        m_used %= 8;
    }

private:
    char *m_out;
    std::uint64_t m_pending = 0;
    unsigned m_used = 0;
};

} // namespace

std::uint32_t checkedLink(std::uint64_t link)
{
    if (link > layout::Node::MaxLink) {
        throw Error(Error::Kind::Usage, Tr::tr("The fingerprints would take too much space. Raise "
                                               "substring.fold-below, or lower substring.f."));
    }
    return std::uint32_t(link);
}

PostingsWriter::PostingsWriter(const Options &options, const layout::Part &part, std::uint32_t batch,
                               std::uint64_t memoryBytes, const store::Output &output)
    : m_options(options)
    , m_part(part)
    , m_memoryBytes(memoryBytes)
    , m_output(output)
    , m_dictionary(batch, options.columnBits, std::max<std::uint64_t>(memoryBytes / 64, 1024))
    , m_written{.densities = DensityHistogram::blank(options.folding)}
    , m_unfolded((std::size_t(1) << options.cellBits) / 64)
{
}

layout::Node PostingsWriter::write(std::span<Occurrence> occurrences)
{
    const std::uint64_t cells = m_unfolded.size() * 64;
    const std::uint32_t setCells = countCells(occurrences);
    const double density = double(setCells) / double(cells);
    const unsigned cellBits =
        m_options.cellBits
        - std::min(m_options.folding.halvings(density), m_options.cellBits - layout::MinCellBits);
    layout::Node node{.count = std::uint32_t(occurrences.size()),
                      .cellBits = cellBits,
                      .link = checkedLink(m_written.size())};

    std::string &out = m_written.bytes;
    DensityHistogram::Bin &bin = m_written.densities.binOf(density);
    ++bin.grams;
    out.append(reinterpret_cast<const char *>(&setCells), layout::setCellsBytes(node.count));
    if (m_options.mode == layout::Mode::Lists) {
        writeList(occurrences);
    } else {
        bin.cells += cells;
        fillMatrix(occurrences, cellBits);
        node.inDictionary = m_options.dictionary && m_dictionary.share(m_matrix, out);
        if (!node.inDictionary)
            out += asText(store::bytesOf(m_matrix));
    }
    if (m_options.mode == layout::Mode::Combined) {
        bin.listed += occurrences.size();
        writeSlices(occurrences, cellBits);
    }

    if (out.size() > m_memoryBytes) {
        if (!m_written.spilled)
            m_written.spilled = m_output.scratch();
        m_written.spilled->append(std::exchange(out, {}));
    }
    return node;
}

WrittenPostings PostingsWriter::finish()
{
    m_written.columns = m_dictionary.takeEntries();
    return std::move(m_written);
}

std::uint32_t PostingsWriter::countCells(std::span<const Occurrence> occurrences)
{
    const auto lastCell = std::uint32_t(m_unfolded.size() * 64 - 1);
    std::uint32_t count = 0;
    for (const Occurrence &occurrence : occurrences) {
        std::uint64_t &word = m_unfolded[(occurrence.position & lastCell) / 64];
        count += ~word >> occurrence.position % 64 & 1;
        word |= std::uint64_t(1) << occurrence.position % 64;
    }
    for (const Occurrence &occurrence : occurrences)
        m_unfolded[(occurrence.position & lastCell) / 64] = 0;
    return count;
}

void PostingsWriter::fillMatrix(std::span<Occurrence> occurrences, unsigned cellBits)
{
    const std::uint32_t cells = 1U << cellBits;
    m_matrix.assign(cells / 64, 0);
    if (m_lastInCell.size() < cells)
        m_lastInCell.assign(cells, 0);
    for (std::uint32_t index = 0; index < occurrences.size(); ++index) {
        const std::uint32_t cell = occurrences[index].position & (cells - 1);
        const auto isSet = std::uint32_t(m_matrix[cell / 64] >> cell % 64 & 1);
        m_matrix[cell / 64] |= std::uint64_t(1) << cell % 64;
        occurrences[index].spare = std::exchange(m_lastInCell[cell], index) | (NoOccurrence + isSet);
    }
}

void PostingsWriter::writeSlices(std::span<const Occurrence> occurrences, unsigned cellBits)
{
    const std::size_t cells = m_matrix.size() * 64;
    const std::size_t most = std::min(cells, occurrences.size());
    m_round.clear();
    m_round.resize(most + succinct::KernelSlack);
    m_round.resize(succinct::listSetBits(m_matrix.data(), 0, cells, std::span(m_round).first(most)));
    for (std::uint32_t &entry : m_round)
        entry = m_lastInCell[entry];

    const unsigned width = m_part.quotientBits(cellBits);
    std::string &out = m_written.bytes;
    const std::size_t flagsAt = out.size();
    const std::size_t quotientsAt = flagsAt + succinct::divideRoundingUp(occurrences.size(), 8);
    const std::size_t end = quotientsAt + succinct::divideRoundingUp(occurrences.size() * width, 8);
    out.resize(end + 8);
    std::string flagBytes(quotientsAt - flagsAt + 8, 0);
    BitPacker flags(flagBytes.data());
    BitPacker quotients(&out[quotientsAt]);
    for (std::span<std::uint32_t> round = m_round; !round.empty();) {
        std::size_t kept = 0;
        for (const std::uint32_t index : round) {
            const Occurrence occurrence = occurrences[index];
            quotients.write(occurrence.position >> cellBits, width);
            flags.write(occurrence.spare != NoOccurrence, 1);
            round[kept] = occurrence.spare;
            kept += occurrence.spare != NoOccurrence;
        }
        round = round.first(kept);
    }
    std::copy_n(flagBytes.data(), quotientsAt - flagsAt, &out[flagsAt]);
    out.resize(end);
}

void PostingsWriter::writeList(std::span<const Occurrence> occurrences)
{
    Positions positions(occurrences.size() + succinct::KernelSlack);
    std::ranges::transform(occurrences, positions.begin(), &Occurrence::position);
    const std::span list(positions.data(), occurrences.size());
    succinct::sortSmallest(list, list.size());
    succinct::BitWriter bits;
    succinct::writeGaps(bits, succinct::GapCode::Split, list);
    const auto size = std::uint32_t(bits.size());
    m_written.bytes.append(reinterpret_cast<const char *>(&size), sizeof size);
    m_written.bytes += asText(store::bytesOf(bits.finish()).first(succinct::divideRoundingUp(size, 8)));
}

} // namespace gramscope::substring
