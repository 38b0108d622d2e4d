#pragma once

#include "engine/analysis/comparison.h"
#include "engine/analysis/keyness.h"
#include "engine/query/stopwords.h"

namespace gramscope::analysis {

struct KeywordOptions
{
    friend bool operator==(const KeywordOptions &, const KeywordOptions &) = default;

    Keyness measure = Keyness::LogLikelihood;
    bool negative = false; ///< Swaps the sides for choosing and scoring.
    int length = 1; ///< In words.
    std::uint64_t minCount = 1;
    query::StopWords stopWords;
    std::string
        of; ///< An attribute to count instead of words. A counted reference is taken to list its values.
};

struct Keyword
{
    std::string joined() const;

    std::vector<std::string_view> words; ///< They live as long as both corpora.
    Comparison::Pair counts{};
    Comparison::Pair documents{};
    double score = 0;
};

struct Keywords
{
    std::uint64_t total = 0;
    Comparison::Pair runningWords{};
    std::vector<Keyword> rows; ///< By falling score.
};

/// The words or n-grams that are commoner in the target than in the reference; see Comparison.
Keywords findKeywords(const Side &target, const Side &reference, const KeywordOptions &options, Page page,
                      jobs::Job &job);

/// Opens a corpus, or reads a file such as a word list into one that lasts as long as it is held. What was
/// wrong with that file is in its report.
corpus::CorpusPtr openReference(const QString &path, jobs::Job &job);

/// Says in translated words how the two cut or fold their words differently. Empty if they do not.
QString differenceInCutting(const corpus::Corpus &target, const corpus::Corpus &reference);

} // namespace gramscope::analysis
