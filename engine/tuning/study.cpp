#include "engine/tuning/study.h"

#include "engine/core/tr.h"
#include "engine/tuning/presets.h"
#include "engine/tuning/sweeps.h"

#include <algorithm>
#include <cmath>

namespace gramscope::tuning {

namespace {

/// Spends one stage of a job on each candidate, and tries none twice.
class Series
{
public:
    Series(const Bench::Setup &setup, std::size_t candidates, jobs::Job &job, const TrialObserver &observer)
        : m_job(job)
        , m_observer(observer)
        , m_stagesLeft(candidates + 1)
    {
        jobs::Job stage = beginStage(Tr::tr("Timing the current settings"));
        m_bench.emplace(setup, stage);
        m_tried.push_back(bench().current().settings);
        m_observer(bench().current());
    }

    const Bench &bench() const { return *m_bench; }

    std::optional<Trial> tryOnce(const settings::Settings &candidate)
    {
        const Trial &current = bench().current();
        const settings::Settings own = settingsOfIndex(current.conditions.kind, candidate);
        if (std::ranges::find(m_tried, own) != m_tried.end()) {
            --m_stagesLeft;
            return std::nullopt;
        }
        m_tried.push_back(own);
        jobs::Job stage = beginStage(Tr::tr("Trying %1").arg(describeChange(current.settings, own)));
        Trial trial = bench().run(own, stage);
        m_observer(trial);
        return trial;
    }

private:
    jobs::Job beginStage(const QString &title)
    {
        m_job.plan(std::vector<jobs::Job::Stage>(m_stagesLeft--, {title}));
        m_job.nextStage();
        return m_job.nested();
    }

    jobs::Job &m_job;
    const TrialObserver &m_observer;
    std::size_t m_stagesLeft;
    std::optional<Bench> m_bench;
    std::vector<settings::Settings> m_tried;
};

bool isBetter(const Recommendation &challenger, const Recommendation &best)
{
    // A smaller lead is within the noise of timing, and not worth a rebuild.
    constexpr double ClearLead = 0.97;
    if (challenger.trial.changedAnswers > 0)
        return false;
    if (!best.fits)
        return challenger.corpusIndexBytes < best.corpusIndexBytes;
    return challenger.fits && challenger.trial.latency.mean < ClearLead * best.trial.latency.mean;
}

} // namespace

void runTrials(const Bench::Setup &setup, std::span<const settings::Settings> candidates, jobs::Job &job,
               const TrialObserver &observer)
{
    Series series(setup, candidates.size(), job, observer);
    for (const settings::Settings &candidate : candidates)
        series.tryOnce(candidate);
}

Recommendation findBestWithin(const Bench::Setup &setup, std::uint64_t bytes, jobs::Job &job,
                              const TrialObserver &observer)
{
    const std::vector<Sweep> allSweeps = sweeps(setup.kind);
    std::size_t candidates = AllPresets.size();
    for (const Sweep &sweep : allSweeps)
        candidates += std::size_t(sweep.steps.size());
    Series series(setup, candidates, job, observer);

    const auto assess = [&](const Trial &trial) {
        const auto foretold =
            std::uint64_t(std::llround(double(trial.bytes) * series.bench().scaleToCorpus()));
        return Recommendation{trial, foretold, foretold <= bytes};
    };
    Recommendation best = assess(series.bench().current());
    const auto challenge = [&](const settings::Settings &candidate) {
        if (const std::optional<Trial> trial = series.tryOnce(candidate);
            trial && isBetter(assess(*trial), best))
            best = assess(*trial);
    };

    for (const Preset preset : AllPresets)
        challenge(withPreset(series.bench().current().settings, setup.kind, preset));
    for (const Sweep &sweep : allSweeps)
        std::ranges::for_each(sweep.candidates(best.trial.settings), challenge);
    return best;
}

} // namespace gramscope::tuning
