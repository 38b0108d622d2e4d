#pragma once

#include "engine/ngram/table.h"
#include "engine/query/subcorpus.h"

namespace gramscope::analysis {

/// A corpus, or some of its documents.
struct Side
{
    corpus::CorpusPtr corpus;
    query::SubcorpusPtr within;
};

/// Counts words or n-grams on two sides, whatever their case. A word has its number in the target's
/// vocabulary or, if only another corpus has it, a higher one.
class Comparison
{
public:
    /// The target's, and the reference's.
    using Pair = std::array<std::uint64_t, 2>;

    struct Entry
    {
        ngram::Gram words{};
        Pair counts{};
        Pair documents{}; ///< 0 in a counted collection.
    };

    using Visitor = std::function<void(std::span<const Entry>)>;

    /// Without a corpus of its own, the reference is the rest of the target's. Throws Error::Kind::Usage if a
    /// side has no words.
    Comparison(const Side &target, const Side &reference, jobs::Job &job);

    Pair runningWords() const { return m_runningWords; }
    std::string_view text(std::uint32_t word) const;

    /// Visits all that either side has, in batches and in no order, one call at a time.
    void forEach(std::size_t length, const Visitor &visit, jobs::Job &job) const;

private:
    void forEachWord(const Visitor &visit, const jobs::Job &job) const;
    void forEachNgram(std::size_t length, const Visitor &visit, jobs::Job &job) const;

    std::array<Side, 2> m_sides;
    bool m_isAgainstRest;
    vocabulary::Frequencies m_target;
    vocabulary::Frequencies m_reference; ///< Against the rest, those of the whole corpus.
    Pair m_runningWords;
    std::vector<std::uint32_t> m_numbers; ///< For each word of another corpus.
};

} // namespace gramscope::analysis
