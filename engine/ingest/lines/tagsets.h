#pragma once

#include <span>
#include <string_view>

// What tells parts of speech from other short strings.

namespace gramscope::ingest {

/// One of the seventeen of Universal Dependencies.
bool isUniversalTag(std::string_view tag);
/// Whether it could be a tag of any set: short, and neither a number nor a file's name.
bool isShapedAsTag(std::string_view tag);
/// Whether a token is a mark of running text, such as a comma or a full stop.
bool isClauseMark(std::string_view word);
/// Whether these are mostly tags of the common sets, of several kinds, and with a noun among them.
bool areCommonTags(std::span<const std::string_view> tags);

} // namespace gramscope::ingest
