#include "engine/tuning/study.h"

#include "engine/core/tr.h"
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
        m_tried.push_back(bench().current());
        m_observer(bench().current());
    }

    const Bench &bench() const { return *m_bench; }

    const std::vector<Trial> &tried() const { return m_tried; }

    bool hasTried(const settings::Settings &own) const
    {
        return std::ranges::find(m_tried, own, &Trial::settings) != m_tried.end();
    }

    Trial tryOnce(const settings::Settings &candidate)
    {
        const Trial &current = bench().current();
        const settings::Settings own = settingsOfIndex(current.conditions.kind, candidate);
        if (const auto earlier = std::ranges::find(m_tried, own, &Trial::settings);
            earlier != m_tried.end()) {
            --m_stagesLeft;
            return *earlier;
        }
        jobs::Job stage = beginStage(Tr::tr("Trying %1").arg(describeChange(current.settings, own)));
        m_observer(m_tried.emplace_back(bench().run(own, stage)));
        return m_tried.back();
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
    std::vector<Trial> m_tried;
};

/// A smaller difference is within the noise of timing, and not worth a rebuild.
constexpr double ClearLead = 0.97;

/// Settings, with their size and mean latency as factors of the current ones.
struct Forecast
{
    settings::Settings settings;
    double size = 1;
    double latency = 1;
};

/// Runs the sweeps, and foretells each combination of their steps as if the effects multiplied.
std::vector<Forecast> forecastCombinations(Series &series, std::span<const Sweep> sweeps)
{
    const Trial &current = series.bench().current();
    std::vector<Forecast> forecasts{{current.settings}};
    for (const Sweep &sweep : sweeps) {
        const std::size_t earlier = forecasts.size();
        for (const settings::Settings &step : sweep.candidates(current.settings)) {
            const Trial trial = series.tryOnce(step);
            const double size = double(trial.bytes) / double(current.bytes);
            const double latency = trial.latency.mean / current.latency.mean;
            for (std::size_t i = 0; i < earlier && std::min(size, latency) < ClearLead; ++i) {
                if (!sweep.mattersUnder(forecasts[i].settings))
                    continue;
                Forecast combined{forecasts[i].settings, forecasts[i].size * size,
                                  forecasts[i].latency * latency};
                for (const QString &key : sweep.keys)
                    combined.settings.set(key, step.text(key));
                forecasts.push_back(std::move(combined));
            }
        }
    }
    return forecasts;
}

/// Tries the forecasts that promise most within `size`, or else the smallest.
void tryForecasts(Series &series, std::vector<Forecast> forecasts, double size, std::size_t count)
{
    std::erase_if(forecasts, [&](const Forecast &forecast) { return series.hasTried(forecast.settings); });
    for (double error = 1; count > 0 && !forecasts.empty(); --count) {
        const auto next = std::ranges::min_element(forecasts, {}, [&](const Forecast &forecast) {
            return std::pair(std::max(forecast.size * error, size), forecast.latency);
        });
        const Trial trial = series.tryOnce(next->settings);
        error = double(trial.bytes) / double(series.bench().current().bytes) / next->size;
        forecasts.erase(next);
    }
}

bool isBetter(const Recommendation &challenger, const Recommendation &best)
{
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
    constexpr std::size_t Combinations = 4;
    const std::vector<Sweep> allSweeps = sweeps(setup.kind);
    std::size_t candidates = Combinations;
    for (const Sweep &sweep : allSweeps)
        candidates += std::size_t(sweep.steps.size());
    Series series(setup, candidates, job, observer);

    const auto assess = [&](const Trial &trial) {
        const auto foretold =
            std::uint64_t(std::llround(double(trial.bytes) * series.bench().scaleToCorpus()));
        return Recommendation{trial, foretold, foretold <= bytes};
    };
    Recommendation best = assess(series.bench().current());
    tryForecasts(series, forecastCombinations(series, allSweeps),
                 double(bytes) / double(best.corpusIndexBytes), Combinations);
    for (const Trial &trial : series.tried()) {
        if (isBetter(assess(trial), best))
            best = assess(trial);
    }
    return best;
}

} // namespace gramscope::tuning
