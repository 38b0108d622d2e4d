#pragma once

#include <algorithm>
#include <cstring>
#include <string>
#include <string_view>

/// Steps through UTF-8. Stored text is valid, but these stay within bounds on any bytes.
namespace gramscope::text {

inline constexpr char32_t ReplacementCharacter = 0xfffd;

constexpr bool isAscii(char byte)
{
    return static_cast<unsigned char>(byte) < 0x80;
}

constexpr bool isContinuation(char byte)
{
    return (static_cast<unsigned char>(byte) & 0xc0) == 0x80;
}

/// The length of the leading run of ASCII.
inline std::size_t asciiPrefix(std::string_view text)
{
    std::size_t at = 0;
    for (std::uint64_t eight = 0; at + 8 <= text.size(); at += 8) {
        std::memcpy(&eight, text.data() + at, 8);
        if (eight & 0x8080808080808080)
            break;
    }
    while (at < text.size() && isAscii(text[at]))
        ++at;
    return at;
}

inline bool isAscii(std::string_view text)
{
    return asciiPrefix(text) == text.size();
}

constexpr char asciiLower(char byte)
{
    return byte >= 'A' && byte <= 'Z' ? char(byte + ('a' - 'A')) : byte;
}

/// The character at `at`, which is moved past it. A byte that starts none reads as U+FFFD.
inline char32_t nextCharacter(std::string_view text, std::size_t &at)
{
    const auto lead = static_cast<unsigned char>(text[at++]);
    if (lead < 0x80)
        return lead;
    const unsigned more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    if (lead < 0xc2 || lead > 0xf4 || text.size() - at < more)
        return ReplacementCharacter;
    char32_t character = lead & (0x3f >> more);
    for (unsigned i = 0; i < more; ++i) {
        if (!isContinuation(text[at + i]))
            return ReplacementCharacter;
        character = character << 6 | (text[at + i] & 0x3f);
    }
    const bool overlong = character < (more == 3 ? 0x10000U : more == 2 ? 0x800U : 0x80U);
    if (overlong || character > 0x10ffff || (character >= 0xd800 && character < 0xe000))
        return ReplacementCharacter;
    at += more;
    return character;
}

/// The start of the character that holds the byte at `at`; the end of the text stays where it is.
inline std::size_t characterStart(std::string_view text, std::size_t at)
{
    for (int steps = 0; steps < 3 && at > 0 && at < text.size() && isContinuation(text[at]); ++steps)
        --at;
    return at;
}

/// The character before `at`, which is moved to its start.
inline char32_t previousCharacter(std::string_view text, std::size_t &at)
{
    at = characterStart(text, at - 1);
    std::size_t reading = at;
    return nextCharacter(text, reading);
}

inline std::size_t characterCount(std::string_view text)
{
    const std::string_view rest = text.substr(asciiPrefix(text));
    return text.size() - std::size_t(std::ranges::count_if(rest, isContinuation));
}

inline std::u32string charactersOf(std::string_view text)
{
    std::u32string characters;
    for (std::size_t at = 0; at < text.size();)
        characters += nextCharacter(text, at);
    return characters;
}

inline void appendCharacter(std::string &out, char32_t character)
{
    if (character < 0x80) {
        out.push_back(char(character));
        return;
    }
    const int more = character >= 0x10000 ? 3 : character >= 0x800 ? 2 : 1;
    out.push_back(char(0xff80 >> more | character >> 6 * more));
    for (int shift = 6 * (more - 1); shift >= 0; shift -= 6)
        out.push_back(char(0x80 | (character >> shift & 0x3f)));
}

} // namespace gramscope::text
