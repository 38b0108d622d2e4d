#pragma once

#include "engine/tuning/bench.h"

/// Series of trials. Each starts with one of the current settings, has a stage of its job for each
/// trial, and throws Error.
namespace gramscope::tuning {

/// Called on the job's thread as each trial ends.
using TrialObserver = std::function<void(const Trial &)>;

/// Tries each candidate that differs from the current settings and from those before it.
void runTrials(const Bench::Setup &setup, std::span<const settings::Settings> candidates, jobs::Job &job,
               const TrialObserver &observer);

struct Recommendation
{
    Trial trial;
    std::uint64_t corpusIndexBytes = 0; ///< Foretold, if the trial was on a sample.
    bool fits = false; ///< Otherwise it is the smallest that was found.
};

/// Looks for the settings with the least mean latency whose index of the whole corpus takes at most
/// `bytes`. It runs every sweep, and then the few combinations of their steps that promise most, so it
/// finds good settings in two dozen trials rather than the best in hundreds.
Recommendation findBestWithin(const Bench::Setup &setup, std::uint64_t bytes, jobs::Job &job,
                              const TrialObserver &observer);

} // namespace gramscope::tuning
