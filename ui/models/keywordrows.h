#pragma once

#include "ui/models/chartedresult.h"

namespace gramscope::ui {

struct KeywordResult : ChartedResult
{
    analysis::Side reference; ///< Worth keeping while only the options change.
    QString warning;
};

/// `reference` is that of an earlier result with the same path and filter, or has no corpus.
KeywordResult listKeywords(const corpus::CorpusPtr &corpus, const Place &place, analysis::Side reference,
                           jobs::Job &job);

QString keynessTitle(analysis::Keyness measure);

} // namespace gramscope::ui
