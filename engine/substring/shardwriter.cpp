#include "engine/substring/shardwriter.h"

#include "engine/documents/storedfolding.h"
#include "engine/jobs/parallel.h"
#include "engine/platform/memory.h"
#include "engine/substring/treewriter.h"
#include "engine/text/utf8.h"

namespace gramscope::substring {

namespace {

/// Separators after a part's folded text, for the longest gram and the loads that fetch it.
constexpr std::size_t Padding = layout::MaxGramBytes + 8;

/// A power of two, so that positions use all of their bits.
std::uint64_t partLimitFor(std::uint64_t memoryBytes)
{
    // A byte of text takes one folded, eight as an occurrence, and at worst six in what threads hold.
    constexpr std::uint64_t BytesPerByte = 15;
    constexpr std::uint64_t BufferBytes = 6 << 20;
    const std::uint64_t usable = memoryBytes - std::min(memoryBytes / 2, BufferBytes);
    return std::clamp<std::uint64_t>(std::bit_floor(usable / BytesPerByte), 256,
                                     1 << layout::MaxPositionBits);
}

std::uint64_t sizeOf(layout::Part::Extent extent)
{
    return extent.end - extent.begin;
}

layout::Part partAfter(const layout::Part &last)
{
    layout::Part part;
    for (const auto extent : {&layout::Part::text, &layout::Part::tree, &layout::Part::postings,
                              &layout::Part::columns, &layout::Part::dictionaries, &layout::Part::shifts})
        part.*extent = {(last.*extent).end, (last.*extent).end};
    return part;
}

} // namespace

ShardWriter::ShardWriter(const BuildInput &input, const documents::Shard &shard, store::Output &output,
                         DensityHistogram &overall, jobs::Job &job)
    : m_input(input)
    , m_text(shard.text())
    , m_output(output)
    , m_overall(overall)
    , m_job(job)
    , m_partLimit(partLimitFor(input.memoryBytes))
    , m_folded(std::min(m_partLimit, maxFoldedBytes(m_text.size(), input.caseFolding)) + Padding)
    , m_occurrences(std::min(m_partLimit, m_text.size()))
    , m_file(output.create(shard.name()))
    , m_tree(output.scratch())
    , m_columns(output.scratch())
    , m_shifts(output.scratch())
{
    platform::preferHugePages(store::bytesOf(m_folded));
    platform::preferHugePages(store::bytesOf(m_occurrences));
}

void ShardWriter::write()
{
    m_file.beginSection(layout::Postings);
    std::vector<layout::Part> parts;
    for (layout::Part part; part.text.end < m_text.size(); part = partAfter(part)) {
        foldNextPart(part);
        writePart(part);
        parts.push_back(part);
    }
    std::erase_if(m_densities.bins, [](const DensityHistogram::Bin &bin) { return bin.grams == 0; });
    m_file.writeSection(layout::Tree, m_tree.map<char>());
    m_file.writeSection(layout::Columns, m_columns.map<char>());
    m_file.writeSection(layout::Dictionaries, m_dictionaries);
    m_file.writeSection(layout::Shifts, m_shifts.map<char>());
    m_file.writeSection(layout::Parts, parts);
    m_file.writeValue(layout::Thresholds, m_overall.folding);
    m_file.writeSection(layout::Densities, m_densities.bins);
    documents::writeFolding(m_file, m_input.caseFolding);
    m_file.finish();
}

void ShardWriter::foldNextPart(layout::Part &part)
{
    const std::uint64_t step = std::min<std::uint64_t>(m_partLimit / 16, 64 << 10);
    FoldedText piece(false, m_input.caseFolding);
    while (part.text.end < m_text.size()
           && part.foldedBytes + maxFoldedBytes(step, m_input.caseFolding) < m_partLimit) {
        m_job.throwIfCancelled();
        const std::uint64_t end = text::characterStart(m_text, std::min(part.text.end + step, m_text.size()));
        piece.assign(m_text.substr(part.text.end, end - part.text.end));
        for (const layout::Shift shift : piece.shifts())
            m_shifts.appendValue(layout::Shift{part.foldedBytes + shift.folded,
                                               std::uint32_t(sizeOf(part.text)) + shift.stored});
        std::ranges::copy(piece.text(), &m_folded[part.foldedBytes]);
        part.shifts.end += piece.shifts().size();
        part.foldedBytes += std::uint32_t(piece.text().size());
        part.text.end = end;
    }
    std::fill_n(&m_folded[part.foldedBytes], Padding, documents::layout::Separator);
}

void ShardWriter::writePart(layout::Part &part)
{
    const Options options(m_input.settings, part.foldedBytes, m_partLimit, m_input.mayBorrow);
    part.mode = options.mode;
    part.cellBits = options.cellBits;
    part.columnBits = options.columnBits;

    constexpr std::uint64_t LeastBytesPerThread = 256 << 10;
    const std::uint64_t affordable =
        m_partLimit / ((std::uint64_t(8) << options.cellBits) + LeastBytesPerThread);
    const std::size_t threads = std::clamp<std::uint64_t>(
        std::min(affordable, part.foldedBytes / LeastBytesPerThread), 1, jobs::coreCount());

    // Growing and writing each report half of the positions.
    std::uint64_t unreported = sizeOf(part.text);
    const auto advance = [&](std::uint64_t positions) {
        unreported -= positions / 2;
        m_job.advance(positions / 2);
    };
    const GrownTree tree({m_folded.data(), part.foldedBytes}, m_occurrences, options, threads, m_job,
                         advance);
    const auto produce = [&](std::size_t number) {
        return writeBatch(tree, std::uint32_t(number), options, part, threads);
    };
    const auto consume = [&](Batch batch) {
        appendBatch(batch, part);
        advance(batch.positions);
    };
    jobs::orderedPipeline(tree.batchCount(), produce, consume, threads);
    part.root = tree.root();
    m_job.advance(unreported);
}

ShardWriter::Batch ShardWriter::writeBatch(const GrownTree &tree, std::uint32_t number,
                                           const Options &options, const layout::Part &part,
                                           std::size_t threads) const
{
    Batch batch{.tree = {tree.batch(number).begin(), tree.batch(number).end()}};
    PostingsWriter postings(options, part, number, std::max<std::uint64_t>(m_partLimit / 4 / threads, 4096),
                            m_output);
    changeChildren(batch.tree, [&](layout::Node node) {
        if (!node.isBranch())
            tree.prefetch(node);
        return node;
    });
    changeChildren(batch.tree, [&](layout::Node node) {
        if (node.isBranch())
            return node;
        m_job.throwIfCancelled();
        batch.positions += node.count;
        const std::optional<layout::Node> borrower = tree.asBorrower(node, options.borrowRatio);
        return borrower ? *borrower : postings.write(tree.occurrencesOf(node));
    });
    batch.postings = postings.finish();
    return batch;
}

void ShardWriter::appendBatch(Batch &batch, layout::Part &part)
{
    changeChildren(batch.tree, [&](layout::Node node) {
        if (!node.isBranch() && !node.borrows())
            node.link = checkedLink(node.link + sizeOf(part.postings));
        return node;
    });
    m_tree.append(batch.tree);
    part.tree.end += batch.tree.size();

    WrittenPostings &postings = batch.postings;
    if (postings.spilled)
        m_file.append(postings.spilled->map<char>());
    m_file.append(postings.bytes);
    part.postings.end += postings.size();

    m_dictionaries.push_back(checkedLink(sizeOf(part.columns)));
    ++part.dictionaries.end;
    m_columns.append(postings.columns);
    part.columns.end += postings.columns.size();

    postings.densities.bytes = postings.size() + 8 * (batch.tree.size() + postings.columns.size());
    m_densities += postings.densities;
    m_overall += postings.densities;
    if (m_input.onDensity)
        m_input.onDensity(m_overall);
}

} // namespace gramscope::substring
