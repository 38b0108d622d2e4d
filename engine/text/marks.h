#pragma once

#include <string_view>
#include <vector>

/// The tokens of plain text that are no words: punctuation, symbols and emoji.
namespace gramscope::text {

/// Appends the marks of a text that has no words. Each visible character is one, together with the accents
/// and modifiers that it carries and whatever a joiner ties to it.
void splitMarks(std::string_view text, std::vector<std::string_view> &marks);

/// Whether a mark can open a bracket, a quotation or a Spanish question.
bool canOpen(std::string_view mark);

} // namespace gramscope::text
