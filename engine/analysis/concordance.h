#pragma once

#include "engine/analysis/hits.h"
#include "engine/analysis/line.h"

namespace gramscope::analysis {

/// A word that must stand in the window around a hit, in whatever case.
struct Neighbour
{
    std::string word; ///< Empty for no such condition.
    int left = 5;
    int right = 5;

    friend bool operator==(const Neighbour &, const Neighbour &) = default;
};

/// Which hits a concordance holds, and in what order. They are filtered, then sampled, then sorted.
struct Arrangement
{
    /// Terms that must all hold, whatever their case: `text` is part of the document's name or of a
    /// value of its metadata, and `field:text` of that field. A leading minus negates a term.
    QString filter;
    Neighbour near;
    std::uint64_t sampleSize = 0; ///< 0 for all.
    std::uint64_t sampleSeed = 1;
    std::vector<SortKey> keys; ///< At most three. Ties stay in corpus order.

    friend bool operator==(const Arrangement &, const Arrangement &) = default;
};

/// All hits of a target, arranged. They lie in a scratch file, so their number is bounded by the disk.
/// Immutable, for any thread.
class Concordance
{
public:
    Concordance(corpus::CorpusPtr corpus, const Target &target, Arrangement arrangement, jobs::Job &job);
    ~Concordance();

    std::uint64_t size() const { return hits().size(); }

    /// The number of hits before filtering and sampling.
    std::uint64_t total() const;

    std::span<const Match> hits() const;
    std::vector<Line> lines(Page page, int context) const;

private:
    struct Private;
    std::unique_ptr<Private> d;
};

} // namespace gramscope::analysis
