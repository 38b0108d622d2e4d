#pragma once

#include "engine/jobs/job.h"
#include "engine/substring/buckets.h"
#include "engine/substring/gramtree.h"

namespace gramscope::substring {

/// The tree of a part before it has postings: its grams link to their occurrences.
class GrownTree
{
public:
    /// Sorts the starts of all characters into `room`. The text is folded and followed by separators, and
    /// both must outlive the tree. `advance` is told how many positions each step took.
    GrownTree(std::string_view text, std::span<Occurrence> room, const Options &options, std::size_t threads,
              jobs::Job &job, const std::function<void(std::uint64_t)> &advance);

    layout::Node root() const { return m_root; }

    /// The branches, in runs whose grams are about equal work.
    std::size_t batchCount() const { return m_batchStarts.size() - 1; }
    std::span<const std::uint64_t> batch(std::size_t number) const;

    std::span<Occurrence> occurrencesOf(layout::Node gram) const
    {
        return m_room.subspan(gram.link, gram.count);
    }

    /// Starts to fetch what asBorrower() reads first.
    void prefetch(layout::Node gram) const { succinct::prefetch(m_text + m_room[gram.link].position); }

    /// The node with which a gram borrows, if the shortest gram that ends it is at most `ratio` times as
    /// common. It must be asked before its occurrences are changed.
    std::optional<layout::Node> asBorrower(layout::Node gram, std::uint64_t ratio) const;

private:
    const char *m_text;
    std::span<Occurrence> m_room;
    std::vector<std::uint64_t> m_words;
    std::vector<std::size_t> m_batchStarts{0};
    layout::Node m_root;
};

} // namespace gramscope::substring
