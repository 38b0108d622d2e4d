#pragma once

#include "engine/core/indexkind.h"
#include "engine/settings/settings.h"
#include "engine/tuning/percentiles.h"
#include "engine/tuning/workload.h"

namespace gramscope::tuning {

/// What a trial was run on. Only trials under equal conditions can be compared.
struct Conditions
{
    friend bool operator==(const Conditions &, const Conditions &) = default;

    IndexKind kind{};
    Workload::Source source{};
    QString sourceName; ///< The seed of drawn queries, or the name of the file.
    std::uint64_t queries = 0;
    QString queriesDigest;
    std::uint64_t corpusBytes = 0; ///< The stored text of the whole corpus.
    std::uint64_t sampleBytes = 0; ///< That of the sample; 0 for the whole corpus.
};

/// One index, built under some settings and timed.
struct Trial
{
    friend bool operator==(const Trial &, const Trial &) = default;

    Conditions conditions;
    settings::Settings settings; ///< As settingsOfIndex() gives them.
    std::uint64_t bytes = 0;
    std::optional<double> buildSeconds; ///< Absent if the corpus's own index was timed.
    Latency latency; ///< Of the queries that are well formed.
    std::uint64_t changedAnswers = 0; ///< Queries that the current index answers otherwise.
};

/// One index's settings alone, with all others at their defaults.
settings::Settings settingsOfIndex(IndexKind kind, const settings::Settings &settings);

/// Where two settings of an index differ, such as "n=4, block=8"; empty if nowhere.
QString describeChange(const settings::Settings &from, const settings::Settings &to);

/// Whether a trial changes no answer, and no other such trial is both as small and as fast on
/// average, and better in one of the two.
bool isBestTradeOff(const Trial &trial, std::span<const Trial> trials);

} // namespace gramscope::tuning
