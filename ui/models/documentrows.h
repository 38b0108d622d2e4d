#pragma once

#include "ui/models/place.h"
#include "ui/models/rowsource.h"

namespace gramscope::ui {

/// The chosen documents, in the place's order.
Result listDocuments(const corpus::CorpusPtr &corpus, const Place &place, jobs::Job &job);

/// The order after a click on the title of a column. A second click turns it round.
analysis::DocumentOrder orderByColumn(const analysis::DocumentOrder &present,
                                      const std::vector<ResultColumn> &columns, int column);

} // namespace gramscope::ui
