#include "engine/substring/growntree.h"

#include "engine/jobs/parallel.h"
#include "engine/substring/gramgrower.h"
#include "engine/text/utf8.h"

#include <map>

namespace gramscope::substring {

namespace {

/// The node of a bucket, until the two levels above the buckets are written.
struct BucketNode
{
    layout::Node node;
    std::vector<std::uint32_t> firstPositions;
};
using BucketNodes = std::map<std::pair<std::uint8_t, std::uint8_t>, BucketNode>;

struct GrownBatch
{
    std::uint64_t positions = 0;
    BucketNodes nodes;
    std::vector<std::uint64_t> branches;
};

/// Groups buckets into work of about equal size, the largest first.
std::vector<std::span<const Bucket>> batchesOf(std::vector<Bucket> &buckets, std::size_t textBytes)
{
    // A small bucket costs as much as this many occurrences more.
    constexpr std::size_t Overhead = 64;
    const std::size_t enough = std::max<std::size_t>(textBytes / 256, 32'768);
    std::stable_sort(buckets.begin(), buckets.end(), [](const Bucket &a, const Bucket &b) {
        return a.occurrences.size() > b.occurrences.size();
    });
    std::vector<std::span<const Bucket>> batches;
    for (std::size_t begin = 0, end = 0; begin < buckets.size(); begin = end) {
        for (std::size_t size = 0; size < enough && end < buckets.size(); ++end)
            size += buckets[end].occurrences.size() + Overhead;
        batches.emplace_back(&buckets[begin], end - begin);
    }
    return batches;
}

GrownBatch growBatch(std::span<const Bucket> buckets, const char *text, const Occurrence *first,
                     const Options &options, jobs::Job &job)
{
    GrownBatch batch;
    for (const Bucket &bucket : buckets)
        batch.positions += bucket.occurrences.size();

    // Text that repeats at length could otherwise grow a tree many times its own size.
    GramGrower grower(text, first, options, batch.positions / 8 + 8192, job);
    for (const Bucket &bucket : buckets) {
        EarliestPositions earliest;
        const layout::Node node =
            grower.grow(bucket.occurrences, GramGrower::SharedBytes, char(bucket.second), earliest);
        const std::span<const std::uint32_t> sorted = earliest.sorted();
        batch.nodes[{bucket.first, bucket.second}] = {node, {sorted.begin(), sorted.end()}};
    }
    batch.branches = grower.takeTree();
    return batch;
}

/// Appends the two levels above the buckets, and returns the root.
layout::Node writeTop(const BucketNodes &nodes, std::vector<std::uint64_t> &tree)
{
    BranchWriter root;
    for (auto at = nodes.begin(); at != nodes.end();) {
        const std::uint8_t first = at->first.first;
        BranchWriter branch;
        for (; at != nodes.end() && at->first.first == first; ++at) {
            branch.addChild(at->first.second, at->second.node);
            branch.earliest().offer(at->second.firstPositions);
        }
        root.addChild(first, branch.write(tree));
        root.earliest().offer(branch.earliest().sorted());
    }
    return root.write(tree);
}

} // namespace

GrownTree::GrownTree(std::string_view text, std::span<Occurrence> room, const Options &options,
                     std::size_t threads, jobs::Job &job, const std::function<void(std::uint64_t)> &advance)
    : m_text(text.data())
    , m_room(room)
{
    std::vector<Bucket> buckets = dealIntoBuckets(text, room, threads, job.stopToken());
    const std::vector<std::span<const Bucket>> batches = batchesOf(buckets, text.size());
    BucketNodes nodes;
    const auto produce = [&](std::size_t number) {
        return growBatch(batches[number], m_text, room.data(), options, job);
    };
    const auto consume = [&](GrownBatch batch) {
        const auto moved = [this](layout::Node node) { return withBranchMoved(node, m_words.size()); };
        changeChildren(batch.branches, moved);
        for (auto &[pair, bucket] : batch.nodes)
            bucket.node = moved(bucket.node);
        nodes.merge(batch.nodes);
        m_words.insert(m_words.end(), batch.branches.begin(), batch.branches.end());
        m_batchStarts.push_back(m_words.size());
        advance(batch.positions);
    };
    jobs::orderedPipeline(batches.size(), produce, consume, threads);
    m_root = writeTop(nodes, m_words);
    m_batchStarts.push_back(m_words.size());
}

std::span<const std::uint64_t> GrownTree::batch(std::size_t number) const
{
    return std::span(m_words).first(m_batchStarts[number + 1]).subspan(m_batchStarts[number]);
}

std::optional<layout::Node> GrownTree::asBorrower(layout::Node gram, std::uint64_t ratio) const
{
    const GramTree tree(std::span<const std::uint64_t>(m_words), m_root);
    const std::string_view text(m_text + m_room[gram.link].position, m_room[gram.link].spare);
    layout::Node borrower{.count = gram.count, .cellBits = layout::Node::Borrows};
    for (std::uint32_t dropped = 1; ratio > 0 && dropped < text.size(); ++dropped) {
        if (text::isContinuation(text[dropped]))
            continue;
        const layout::Node shorter = tree.gram(text.substr(dropped));
        if (shorter.count == 0)
            break;
        if (shorter.count > ratio * gram.count)
            return std::nullopt;
        borrower.link = dropped;
    }
    return borrower.link > 0 ? std::optional(borrower) : std::nullopt;
}

} // namespace gramscope::substring
