#pragma once

#include <array>
#include <string_view>

namespace gramscope::ingest {

/// Where records keep their text and their name, the likeliest first.
inline constexpr std::array<std::string_view, 3> TextFields{"text", "body", "content"};
inline constexpr std::array<std::string_view, 3> NameFields{"id", "url", "title"};

} // namespace gramscope::ingest
