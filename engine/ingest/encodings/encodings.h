#pragma once

#include <cstdint>
#include <optional>
#include <string>

// Tells encodings from bytes.

namespace gramscope::ingest {

struct ByteOrderMark
{
    std::string_view bytes;
    const char *encoding;
};
std::optional<ByteOrderMark> byteOrderMark(std::string_view head);

/// Whether there are more control bytes than text of 8 bits has.
bool hasManyControls(std::string_view head);
/// UTF-16 or UTF-32 without a mark; empty if the bytes are text in neither.
std::string wideEncoding(std::string_view head);
/// Whether the bytes are text in this encoding, as against data that starts with its mark by chance.
bool readsAsText(const std::string &encoding, std::string_view head);
/// ISO 2022 or HZ, which pass for ASCII; empty for anything else.
std::string sevenBitEncoding(std::string_view head);
/// What an XML declaration or an HTML meta element names; empty if nothing, or nothing that can be true.
std::string declaredEncoding(std::string_view head);

bool isUtf8(std::string_view bytes);

/// How some bytes fare as UTF-8. ASCII counts for nothing.
struct Utf8Census
{
    explicit Utf8Census(std::string_view bytes);
    /// Other encodings form a valid character now and then, but seldom whole valid words.
    bool favoursUtf8() const { return characters >= badBytes || 2 * goodRuns >= badRuns; }

    std::uint64_t characters = 0;
    std::uint64_t badBytes = 0;
    std::uint64_t goodRuns = 0;
    std::uint64_t badRuns = 0;
};

/// A file's name as UTF-8, whatever system it was written on.
std::string decodedName(std::string_view bytes);

} // namespace gramscope::ingest
