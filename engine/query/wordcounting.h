#pragma once

#include "engine/query/subcorpus.h"

namespace gramscope::query {

/// Counts the words or spellings of some documents, as a corpus built from them alone would. It reads them or
/// the others, whichever are shorter, on several threads.
vocabulary::Frequencies::Counted countWords(const corpus::Corpus &corpus, const Subcorpus::Members &members,
                                            bool keepCase, jobs::Job &job);

} // namespace gramscope::query
