#pragma once

#include "engine/tuning/measurement.h"
#include "engine/tuning/trial.h"

namespace gramscope::tuning {

/// Runs trials of one index under fixed conditions. It changes nothing on disk, and holds one trial's
/// index at a time. Each call takes a job of its own, and throws Error.
class Bench
{
public:
    struct Setup
    {
        corpus::CorpusPtr corpus;
        IndexKind kind{};
        Workload workload;
        std::uint64_t sampleBytes = 0; ///< 0, or more than there is, for the whole corpus.

        /// Builds the current index afresh even where the corpus's own would serve, to time its build.
        bool rebuildCurrent = false;
    };

    /// Makes the sample and the queries, and times the index under the corpus's own settings.
    Bench(Setup setup, jobs::Job &job);

    const Trial &current() const { return m_current; }

    /// Builds the index under other settings, times it, and compares its answers with the current ones.
    Trial run(const settings::Settings &settings, jobs::Job &job) const;

    /// What a trial's size is multiplied by to foretell the index of the whole corpus.
    double scaleToCorpus() const;

private:
    std::pair<Trial, Measurements> timeIndex(const settings::Settings &settings, bool build,
                                             jobs::Job &job) const;

    Setup m_setup;
    corpus::CorpusPtr m_subject; ///< The corpus or its sample.
    std::vector<query::Query> m_queries;
    Conditions m_conditions;
    Trial m_current;
    Measurements m_currentAnswers;
};

} // namespace gramscope::tuning
