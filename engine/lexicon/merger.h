#pragma once

#include "engine/lexicon/explanation.h"
#include "engine/lexicon/plan.h"

#include <stop_token>

namespace gramscope::lexicon {

/// Merges lists, the shortest first, for as long as that is better than checking the words that are left.
class Merger
{
public:
    /// Looks at the blocks from `begin` up to `end`. The steps go to `explanation`, if there is one.
    Merger(const GramTable &grams, std::uint32_t begin, std::uint32_t end, std::uint64_t costOfWord,
           const std::stop_token &stop, Explanation *explanation);

    /// Blocks that include all that meet the need, rising; nothing stands for every block.
    using Candidates = std::optional<Blocks>;

    /// With the words that are known to include the matches, which may be fewer than the blocks hold.
    Candidates candidates(const Need &need, std::uint64_t words);

private:
    bool isWorthMerging(const Need &need, std::uint64_t words, bool isFirst) const;
    Candidates blocksOf(const Need &need, std::uint64_t words);
    Candidates unite(const Need &any, std::uint64_t words);
    Candidates uniteLists(const std::vector<std::uint64_t> &grams);
    Blocks readList(std::uint64_t gram);
    void intersect(Blocks &blocks, const Blocks &others) const;
    void note(const Need &need, bool merged, std::uint64_t length, const Candidates &left);

    const GramTable &m_grams;
    std::uint32_t m_begin;
    std::uint32_t m_end;
    std::uint64_t m_costOfWord;
    const std::stop_token &m_stop;
    Explanation *m_explanation;
};

} // namespace gramscope::lexicon
