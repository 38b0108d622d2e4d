#pragma once

#include "engine/query/kind.h"

namespace gramscope::query {

/// The kind's examples, with their blanks filled from the corpus. Those that find nothing there are left out.
///
/// <1> to <5> are running words, and <lemma> and <tag> those of a token. <start>, <middle> and <end> are
/// parts of a long word, which is also <first> <second> <rest>. <other> is another such ending.
std::vector<Guide::Example> examplesIn(const corpus::CorpusPtr &corpus, const Kind &kind, jobs::Job &job);

} // namespace gramscope::query
