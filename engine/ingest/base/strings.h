#pragma once

#include "engine/text/utf8.h"

#include <algorithm>
#include <charconv>
#include <optional>
#include <vector>

// The small steps of parsing that the readers share.

namespace gramscope::ingest {

inline constexpr std::string_view Blanks = " \t\n\r\f\v";

constexpr bool isBlank(char byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

constexpr bool isDigit(char byte)
{
    return byte >= '0' && byte <= '9';
}

constexpr bool isAsciiLetter(char byte)
{
    return text::asciiLower(byte) >= 'a' && text::asciiLower(byte) <= 'z';
}

constexpr bool contains(std::string_view text, std::string_view part)
{
    return text.find(part) != text.npos;
}

constexpr std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && isBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

inline std::string lowered(std::string_view text)
{
    std::string lower(text);
    std::ranges::transform(lower, lower.begin(), text::asciiLower);
    return lower;
}

/// Whether `word` is among `words`, which have a space between each two.
constexpr bool isOneOf(std::string_view word, std::string_view words)
{
    if (word.empty() || contains(word, " "))
        return false;
    for (std::size_t at = 0; (at = words.find(word, at)) != words.npos; ++at) {
        const std::size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
            return true;
    }
    return false;
}

/// Takes what precedes the first `separator` off the text, with the separator.
constexpr std::string_view takeUntil(std::string_view &text, char separator)
{
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return taken;
}

inline void split(std::string_view text, char separator, std::vector<std::string_view> &parts)
{
    parts.clear();
    for (std::size_t at = 0; at <= text.size(); at += parts.back().size() + 1)
        parts.push_back(text.substr(at, text.find(separator, at) - at));
}

/// Digits alone.
inline std::optional<std::uint64_t> wholeNumber(std::string_view text)
{
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

constexpr std::string_view baseName(std::string_view path)
{
    return path.substr(path.rfind('/') + 1);
}

/// Without the dot; empty if there is none.
constexpr std::string_view suffixOf(std::string_view name)
{
    return contains(name, ".") ? name.substr(name.rfind('.') + 1) : std::string_view();
}

/// The last part but one of a path.
constexpr std::optional<std::string_view> folderOf(std::string_view path)
{
    const std::size_t slash = path.rfind('/');
    return slash == path.npos ? std::nullopt : std::optional(baseName(path.substr(0, slash)));
}

} // namespace gramscope::ingest
