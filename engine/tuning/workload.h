#pragma once

#include "engine/corpus/corpus.h"
#include "engine/kinds/kinds.h"

#include <QStringList>

#include <stop_token>

namespace gramscope::tuning {

/// Where the queries of a trial come from.
struct Workload
{
    enum class Source { Drawn, History, File };

    /// Throws Error if there are none, or the file cannot be read.
    std::vector<query::Query> queries(const corpus::Corpus &corpus, IndexKind kind,
                                      const std::stop_token &stop = {}) const;

    Source source = Source::Drawn;
    std::uint32_t seed = 1; ///< The same seed and corpus draw the same queries on every machine.
    std::uint32_t size = 2000; ///< How many to draw.
    QStringList history;
    QString file; ///< UTF-8, one query a line.
};

} // namespace gramscope::tuning
