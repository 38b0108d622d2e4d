#pragma once

#include "engine/corpus/corpus.h"
#include "engine/jobs/job.h"
#include "engine/kinds/kinds.h"

#include <span>

namespace gramscope::tuning {

/// One query's first page, timed on one thread from its text to its finished rows.
struct Measurement
{
    double micros = 0;
    std::uint64_t digest = 0; ///< Of the total and the rows: equal answers have equal digests.
};

/// Absent if the query is malformed or too large. Other failures throw Error.
std::optional<Measurement> measure(const corpus::Corpus &corpus, const query::Query &query,
                                   const std::stop_token &stop = {});

using Measurements = std::vector<std::optional<Measurement>>;

/// Runs the whole list again and again for a second, and gives each query its best time. That leaves
/// out the first reading from disk, and most of what else the machine is doing.
Measurements measureAll(const corpus::Corpus &corpus, std::span<const query::Query> queries, jobs::Job &job);

} // namespace gramscope::tuning
