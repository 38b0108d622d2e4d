#pragma once

#include "engine/lexicon/pattern.h"

/// Automata that ignore case take I for i, and İ for nothing else. So the letters that
/// text::foldsSpecially() are folded before they see them, in patterns and in words alike.
namespace gramscope::lexicon {

std::string withSpecialLettersFolded(std::string_view text, text::Folding folding);
void foldSpecialLetters(Sequence &elements, text::Folding folding);

/// The letters within a range of a regular expression's class stay as they are.
std::string expressionWithSpecialLettersFolded(std::string_view expression, text::Folding folding);

} // namespace gramscope::lexicon
