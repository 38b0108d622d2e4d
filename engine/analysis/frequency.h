#pragma once

#include "engine/query/hits.h"

namespace gramscope::analysis {

/// What hits are counted by.
struct Breakdown
{
    static constexpr QLatin1StringView ByDocument{"document"};
    static constexpr QLatin1StringView ByMatch{"match."}; ///< With an attribute after it.
    static constexpr int Months = -1;

    bool isOfMatches() const { return by.startsWith(ByMatch); }

    friend bool operator==(const Breakdown &, const Breakdown &) = default;

    QString by; ///< One of those two, or a field.
    /// Groups numbers by so many, and dates by so many years or by Months. With 0 each value has a row.
    int step = 0;
};

struct FrequencyRow
{
    double perMillion() const { return words == 0 ? 0 : 1e6 * double(hits) / double(words); }

    /// Empty for the documents that lack the field. A group is written as a range, such as 1900..1909.
    std::string value;
    std::uint64_t hits = 0;
    std::uint64_t words = 0; ///< Of its documents; of all, for a row of matches.
    std::uint64_t documents = 0;
    std::optional<double> x; ///< Its number or year, with months and days as a fraction.
    /// It has under 1,000 words or a tenth of the median row's, so that one hit sways it.
    bool isUncertain = false;
    std::array<std::string_view, 2> span; ///< The least and the greatest value of its documents.
    DocumentId document{}; ///< Of a row by document.
};

struct Frequency
{
    std::uint64_t hits = 0;
    /// By value, numbers as numbers, with a row for each value that the subcorpus has. Documents come in
    /// corpus order, and matches by falling hits. Its views live as long as the corpus.
    std::vector<FrequencyRow> rows;
};

/// An unknown field or attribute throws Error::Kind::Usage, with the known ones.
Frequency findFrequency(const query::Hits &hits, const Breakdown &breakdown, jobs::Job &job);

/// The term of a filter that keeps the documents of a row that is not of matches.
QString termOf(const FrequencyRow &row, const Breakdown &breakdown, const corpus::Corpus &corpus);

/// From a number or "month". Throws Error::Kind::Usage.
int parseStep(const QString &step);

} // namespace gramscope::analysis
