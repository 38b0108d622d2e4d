#pragma once

#include "ui/models/rowsource.h"

namespace gramscope::ui {

/// The documents that a query finds, each with a snippet and a note on why it scored as it did.
Result listDocuments(const corpus::CorpusPtr &corpus, const phrase::Query &query, jobs::Job &job);

} // namespace gramscope::ui
