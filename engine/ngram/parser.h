#pragma once

#include "engine/ngram/answer.h"
#include "engine/ngram/slots.h"

namespace gramscope::text {
class Tokenizer;
}
namespace gramscope::vocabulary {
class Vocabulary;
}

namespace gramscope::ngram {

/// The most distinct words and patterns in a query.
inline constexpr std::size_t MaxSlots = 4096;

/// The most sequences of slots that a query may stand for.
inline constexpr std::size_t MaxShapes = 1024;

/// Cuts words as the tokenizer does, but leaves whole what the vocabulary has as one word. Throws
/// Error::Kind::Query; the patterns inside slots are not checked.
SlotQuery parseSlots(const Query &query, const text::Tokenizer &tokenizer,
                     const vocabulary::Vocabulary &vocabulary);

} // namespace gramscope::ngram
