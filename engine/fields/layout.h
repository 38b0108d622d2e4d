#pragma once

#include <cstdint>
#include <string_view>

/// The one file of the component "fields", which is made from the shards of text and any tables of fields.
namespace gramscope::fields::layout {

inline constexpr std::string_view File = "fields";

/// The name of a field that is none of the documents' own: it has what tells namesakes apart.
inline constexpr std::string_view Distinctions = ""; // NOLINT(readability-redundant-string-init)

/// One Entry for each field, in the byte order of their names.
inline constexpr std::string_view Entries = "entries";
/// Bytes: for each field its name, and then its distinct values in the order of its type.
inline constexpr std::string_view Strings = "strings";
inline constexpr std::string_view StringBounds = "string-bounds"; ///< Packed.
/// 64-bit words: packed arrays, end to end.
inline constexpr std::string_view Cells = "field-cells";

/// A field that most documents have is dense: it has a cell for each document, which is 0 or the number of
/// its value plus one. Another has cells only for the documents that it lists.
struct Entry
{
    std::uint64_t type = 0;
    std::uint64_t name = 0; ///< Among the strings. Its values follow it.
    std::uint64_t valueCount = 0;
    // Places in Cells.
    std::uint64_t documents = 0; ///< Rising. The same as `cells` if the field is dense.
    std::uint64_t cells = 0;
    std::uint64_t end = 0;
};

} // namespace gramscope::fields::layout
