#pragma once

#include "engine/lexicon/pattern.h"

/// The quick ways of matching take I for i, and İ for nothing else. So the letters that
/// text::foldsSpecially() are folded before they see them.
namespace gramscope::lexicon {

std::string withSpecialLettersFolded(std::string_view text, text::Folding folding);
void foldSpecialLetters(Sequence &elements, text::Folding folding);

} // namespace gramscope::lexicon
