#pragma once

#include "engine/jobs/job.h"
#include "engine/substring/postingswriter.h"
#include "engine/substring/treewriter.h"

namespace gramscope::substring {

/// Splits occurrences by their next byte, again and again, until each group is a gram: a radix sort in
/// place that writes the tree as it goes. A gram's node links to its occurrences, and the `spare` of the
/// first is its length.
class GramGrower
{
public:
    /// The bytes that occurrences share when they come. Their `spare` holds the four after those.
    static constexpr unsigned SharedBytes = 2;

    /// `text` is folded and followed by separators, and links count from `first`. Grams grow no more once the
    /// tree has `maxWords`.
    GramGrower(const char *text, const Occurrence *first, const Options &options, std::size_t maxWords,
               jobs::Job &job);

    /// Makes a node of occurrences that share `depth` bytes, up to `last`, and offers its first positions.
    layout::Node grow(std::span<Occurrence> occurrences, unsigned depth, char last,
                      EarliestPositions &parent);

    std::vector<std::uint64_t> takeTree() { return std::move(m_tree); }

private:
    bool isGram(std::size_t count, unsigned depth, char last) const;
    void loadBytes(std::span<Occurrence> occurrences, unsigned depth) const;

    const char *m_text;
    const Occurrence *m_first;
    const Options &m_options;
    std::size_t m_maxWords;
    jobs::Job &m_job;
    std::vector<std::uint64_t> m_tree;
};

} // namespace gramscope::substring
