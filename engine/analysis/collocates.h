#pragma once

#include "engine/query/hits.h"
#include "engine/query/stopwords.h"

namespace gramscope::analysis {

enum class Measure { LogDice, MutualInformation, TScore, LogLikelihood };

/// From "logdice", "mi", "t" or "ll". Throws Error::Kind::Usage.
Measure parseMeasure(const QString &name);

/// What a measure is computed from.
struct Contingency
{
    double together = 0; ///< O: how often the collocate stands in the node's windows.
    double node = 0; ///< f1: the node's hits.
    double collocate = 0; ///< f2: the collocate's count in the corpus.
    double words = 0; ///< N: running words.
    double window = 1; ///< w: words in a window, on both sides together.
};

/// E is w·f1·f2/N. Log-likelihood has four cells, with w·f1 as the first row's sum, and is negative
/// where O is below E. logDice does not depend on w.
double associate(Measure measure, const Contingency &counts);

struct CollocateOptions
{
    friend bool operator==(const CollocateOptions &, const CollocateOptions &) = default;

    int left = 5;
    int right = 5;
    std::uint64_t minCount = 1;
    Measure measure = Measure::LogDice;
    bool keepCase = false; ///< Counts the spellings of a word apart.
    query::StopWords stopWords;
    std::string of; ///< An attribute to count instead of words. The window is then one of tokens.
};

inline constexpr int MaxCollocateWindow = 50;

struct Collocate
{
    std::string_view word; ///< Lives as long as the corpus.
    std::uint64_t count = 0;
    std::uint64_t countBefore = 0; ///< The part of `count` that stood before the node.
    std::uint64_t corpusCount = 0;
    double score = 0;
};

struct Collocates
{
    std::uint64_t nodeHits = 0;
    std::uint64_t total = 0;
    std::vector<Collocate> rows; ///< By falling score.
};

/// Windows cross sentences but not documents. Counts are those of the node's subcorpus, if it has one.
Collocates findCollocates(const query::Hits &node, const CollocateOptions &options, Page page,
                          jobs::Job &job);

} // namespace gramscope::analysis
