#pragma once

#include <algorithm>
#include <array>
#include <string_view>

namespace gramscope::ingest {

/// Where records keep their text and their name, the likeliest first.
inline constexpr std::array<std::string_view, 3> TextFields{"text", "body", "content"};
inline constexpr std::array<std::string_view, 3> NameFields{"id", "url", "title"};

/// How much a value is like running text: its bytes, with a space counting for much, so that a sentence
/// beats an address.
inline std::size_t wordinessOf(std::string_view value)
{
    return value.size() + 20 * std::size_t(std::ranges::count(value, ' '));
}

} // namespace gramscope::ingest
