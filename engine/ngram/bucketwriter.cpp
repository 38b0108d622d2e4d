#include "engine/ngram/bucketwriter.h"

#include "engine/succinct/gapcodes.h"

namespace gramscope::ngram {

BucketWriter::BucketWriter(store::FileWriter &file, const store::Output &output, std::size_t depth,
                           unsigned blockBits)
    : m_file(file)
    , m_output(output)
    , m_bucketLeaves(std::size_t(1) << blockBits)
    , m_minima(output)
    , m_gapBitsBefore(output)
    , m_leavesBefore(output)
    , m_sums(output)
{
    while (m_entries.size() < depth)
        m_entries.emplace_back(output);
    for (Numbers *before : {&m_gapBitsBefore, &m_leavesBefore, &m_sums})
        before->add(0);
    file.beginSection(layout::Gaps);
}

void BucketWriter::add(const Leaf &leaf, std::size_t shared)
{
    if (shared < m_level) {
        writeBucket(m_waiting.size());
        m_level = shared;
    }
    if (shared == m_level)
        m_lastChild = m_waiting.size();
    m_waiting.push_back(leaf);

    while (m_waiting.size() > m_bucketLeaves) {
        if (m_lastChild > 0) {
            writeBucket(std::exchange(m_lastChild, 0));
            continue;
        }
        // One child is too large by itself. Below the last level, each leaf counts as a child.
        addEntry();
        const bool isLast = ++m_level == m_entries.size();
        m_lastChild = m_waiting.size() - 1;
        while (!isLast && m_lastChild > 0 && m_waiting[m_lastChild - 1].path[m_level] == leaf.path[m_level])
            --m_lastChild;
    }
}

void BucketWriter::finish()
{
    writeBucket(m_waiting.size());
    m_file.append(m_gaps.finish());
    store::streamPacked(m_file, layout::GapBitsBefore, m_gapBitsBefore.items());
    store::streamPacked(m_file, layout::LeavesBefore, m_leavesBefore.items());
    store::streamPacked(m_file, layout::Sums, m_sums.items());
    for (std::size_t level = 0; level < m_entries.size(); ++level)
        store::streamPacked(m_file, layout::entries(level), m_entries[level].items());
    writeMinima(m_file, 0, std::move(m_minima), m_output);
}

void BucketWriter::addEntry()
{
    Numbers &entries = m_entries[m_level];
    entries.add(m_waiting.front().path[m_level]);
    entries.add(m_minima.size());
    if (const std::size_t below = m_level + 1; below < m_entries.size())
        entries.add(m_entries[below].size() / layout::entryFields(below + 1 == m_entries.size()));
}

void BucketWriter::writeBucket(std::size_t leaves)
{
    if (leaves == 0)
        return;
    if (m_level < m_entries.size())
        addEntry();
    m_ranks.clear();
    Rank greatest = 0;
    for (const Leaf &leaf : std::span(m_waiting).first(leaves)) {
        m_ranks.push_back(leaf.rank);
        greatest = std::max(greatest, leaf.rank);
        m_sum += leaf.count;
    }
    m_waiting.erase(m_waiting.begin(), m_waiting.begin() + std::ptrdiff_t(leaves));
    keepLeast(m_ranks, leaves, greatest + 1);

    succinct::GapWidths widths;
    for (std::size_t at = 1; at < leaves; ++at)
        widths.add(m_ranks[at] - m_ranks[at - 1]);
    const unsigned order = widths.bestOrder();
    m_gaps.write(order, layout::OrderBits);
    for (std::size_t at = 1; at < leaves; ++at)
        succinct::writeDoubling(m_gaps, m_ranks[at] - m_ranks[at - 1], order);
    if (constexpr std::uint64_t BucketsAtOnce = 64; m_minima.size() % BucketsAtOnce == 0)
        m_file.append(m_gaps.takeFullWords());

    m_minima.add(m_ranks.front());
    m_gapBitsBefore.add(m_gaps.size());
    m_leavesBefore.add(m_leaves += leaves);
    m_sums.add(m_sum);
}

} // namespace gramscope::ngram
