#pragma once

#include "engine/vocabulary/buildinput.h"

namespace gramscope::vocabulary {

/// Writes the vocabulary of a counted collection again, under another folding. Returns its n-grams, which
/// may be none, with the new numbers of their spellings.
CountedNgrams refold(const Vocabulary &vocabulary, CountedNgrams ngrams, text::Folding folding,
                     store::Output &output, jobs::Job &job);

} // namespace gramscope::vocabulary
