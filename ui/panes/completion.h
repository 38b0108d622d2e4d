#pragma once

#include "engine/corpus/corpus.h"
#include "engine/jobs/job.h"

namespace gramscope::ui {

/// The commonest words that the last word of a query may become, each as the whole query with that word.
/// Empty if the query does not end in a plain word. It reads the corpus.
QStringList completionsOf(const corpus::Corpus &corpus, const QString &query, jobs::Job &job);

} // namespace gramscope::ui
