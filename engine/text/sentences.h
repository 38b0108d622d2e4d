#pragma once

#include <string_view>

namespace gramscope::text {

/// Whether a sentence or a paragraph ends just before the word at `wordStart`.
///
/// One ends at an empty line, and at a question mark, exclamation mark or full stop of any script,
/// unless the word starts in lower case. A full stop must have a space after it, and does not count
/// after an initial or a title such as "Mr". A single line break ends nothing, as lines may be wrapped.
/// `rules` are those of an Edition.
bool followsSentenceEnd(std::string_view document, std::size_t wordStart, int rules);

/// Whether the white space before a token holds an empty line or a paragraph separator.
bool followsParagraphEnd(std::string_view document, std::size_t tokenStart);

} // namespace gramscope::text
