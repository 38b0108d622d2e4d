#pragma once

#include "engine/corpus/corpus.h"
#include "engine/kinds/kinds.h"
#include "engine/ngram/trace.h"
#include "engine/substring/explanation.h"
#include "ui/charts/plot.h"

#include <stop_token>

namespace gramscope::ui {

/// How an index answered a query, in words and charts.
struct QueryAccount
{
    static constexpr std::size_t MostPlots = 2;

    /// Asks the index, so it belongs on a background thread. Throws Error.
    static QueryAccount of(const corpus::Corpus &corpus, const query::Query &query,
                           const std::stop_token &stop);

    QStringList sentences;
    std::vector<Plot> plots;
    substring::Explanation fingerprints;
    std::vector<ngram::Descent> descents; ///< One for each row of the first plot.
};

} // namespace gramscope::ui
