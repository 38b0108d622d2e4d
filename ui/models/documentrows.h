#pragma once

#include "ui/models/place.h"
#include "ui/models/rowsource.h"

namespace gramscope::ui {

/// The chosen documents, in the place's order.
Result listDocuments(const corpus::CorpusPtr &corpus, const Place &place, jobs::Job &job);

} // namespace gramscope::ui
