#pragma once

#include "engine/analysis/hits.h"

namespace gramscope::analysis {

struct SortKey
{
    enum class Field { Word, Match, Document };

    Field field = Field::Word;
    int distance = 1; ///< For a word: -5 to -1 before the match, or 1 to 5 after it.

    friend bool operator==(const SortKey &, const SortKey &) = default;
};

/// Which hits a concordance holds, and in what order. They are filtered, then sampled, then sorted.
struct Arrangement
{
    /// Terms that must all hold, whatever their case: `text` is part of the document's name or of a
    /// value of its metadata, and `field:text` of that field. A leading minus negates a term.
    QString filter;
    std::uint64_t sampleSize = 0; ///< 0 for all.
    std::uint64_t sampleSeed = 1;
    std::vector<SortKey> keys; ///< At most three. Ties stay in corpus order.

    friend bool operator==(const Arrangement &, const Arrangement &) = default;
};

/// A hit in its context: copies, with each line break and tab shown as a space.
struct Line
{
    /// The word that a sort key looks at, in UTF-16 units of `before` or `after`.
    struct SortWord
    {
        int key = 0; ///< Its index in Arrangement::keys.
        bool before = false;
        qsizetype start = 0;
        qsizetype length = 0;
    };

    Match place;
    QString document;
    QString before;
    QString match;
    QString after;
    bool rightToLeft = false;
    std::vector<SortWord> sortWords;
};

/// `context` is in characters on each side.
Line makeLine(const corpus::Corpus &corpus, const Match &hit, int context,
              std::span<const SortKey> keys = {});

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
