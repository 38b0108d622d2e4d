#pragma once

#include <cstdint>
#include <string_view>

/// The sections of a shard of text.
namespace gramscope::documents::layout {

/// Follows each document in Text. No UTF-8 holds it, so no match can span two documents.
inline constexpr char Separator = '\xff';

inline constexpr std::string_view Text = "text";

/// Packed: where each document starts in Text, and then its size.
inline constexpr std::string_view Starts = "starts";

/// Packed: the document that holds the first byte of each page of Text.
inline constexpr std::string_view Pages = "pages";
inline constexpr std::uint64_t PageSize = 512;

/// Names, and metadata as JSON objects, end to end. The packed bounds have one entry more than documents.
inline constexpr std::string_view Names = "names";
inline constexpr std::string_view NameBounds = "name-bounds";
inline constexpr std::string_view Metadata = "metadata";
inline constexpr std::string_view MetadataBounds = "metadata-bounds";

/// The boundaries that the input stated, by document like the names; both are missing if there are none. A
/// boundary is a varint: its distance in bytes from the one before, times two, plus one for a paragraph.
inline constexpr std::string_view Boundaries = "boundaries";
inline constexpr std::string_view BoundaryBounds = "boundary-bounds";

/// The files that runs of documents came from; all are missing if none is known. Each is its source, folder
/// and path, with zeros between them. The packed starts have the first document of each run.
inline constexpr std::string_view Origins = "origins";
inline constexpr std::string_view OriginBounds = "origin-bounds";
inline constexpr std::string_view OriginStarts = "origin-starts";

} // namespace gramscope::documents::layout
