#pragma once

#include "engine/analysis/line.h"
#include "engine/query/hits.h"

namespace gramscope::analysis {

/// A word that must stand in the window around a hit.
struct Neighbour
{
    std::string word; ///< Empty for no such condition.
    int left = 5;
    int right = 5;
    bool matchCase = false;
    std::string of; ///< An attribute that the word is a value of. The window is then one of tokens.

    friend bool operator==(const Neighbour &, const Neighbour &) = default;
};

/// Which hits a concordance holds, and in what order. They are filtered, then sampled, then sorted.
struct Arrangement
{
    Neighbour near;
    std::uint64_t sampleSize = 0; ///< 0 for all.
    std::uint64_t sampleSeed = 1;
    std::vector<SortKey> keys; ///< Ties stay in corpus order.
    bool isReversed = false; ///< The last line comes first.

    friend bool operator==(const Arrangement &, const Arrangement &) = default;
};

/// All hits of a query, arranged. They lie in a scratch file, so their number is bounded by the disk.
/// Immutable, for any thread.
class Concordance
{
public:
    Concordance(const query::Hits &hits, Arrangement arrangement, jobs::Job &job);
    ~Concordance();

    std::uint64_t size() const;
    /// The number of hits before sampling.
    std::uint64_t passed() const;
    /// The number of hits before filtering and sampling.
    std::uint64_t total() const;

    /// The row is below size().
    Match operator[](std::uint64_t row) const;
    std::vector<Match> hits(Page page = {0, Page::All}) const;
    std::vector<Line> lines(Page page, int context) const;

private:
    struct Private;
    std::unique_ptr<Private> d;
};

} // namespace gramscope::analysis
