#pragma once

#include "ui/models/chartedresult.h"

namespace gramscope::ui {

struct FrequencyResult : ChartedResult
{
    analysis::Breakdown breakdown; ///< The one that was used.
    QStringList fields; ///< All that the corpus has.
    QStringList attributes;
    bool hasNumbers = false; ///< Its values can be grouped.
    bool hasDates = false;
};

/// Of the place's hits, and of the queries alongside.
FrequencyResult listFrequency(const corpus::CorpusPtr &corpus, const Place &place, jobs::Job &job);

/// Of Breakdown::by.
QString breakdownTitle(const QString &by);

} // namespace gramscope::ui
