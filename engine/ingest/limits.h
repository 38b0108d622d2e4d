#pragma once

#include <cstdint>

// docs/inputs.md states these. Past one, the file is reported as damaged and the build goes on.

namespace gramscope::ingest {

/// Archives and compressed files, one inside the other.
inline constexpr int MaxNesting = 12;
/// What any file may unpack to, on top of its size times the setting input.expansion.
inline constexpr std::uint64_t FreeExpansionBytes = 256 << 20;
/// What must be held whole: a record, a run of XML text, a PDF, a DOCX, a 7z inside another archive.
inline constexpr std::size_t MaxRecordBytes = 512 << 20;
/// The tree of a page takes some twenty times its size.
inline constexpr std::size_t MaxHtmlBytes = 64 << 20;
inline constexpr std::size_t MaxElementDepth = 4096;
/// How many times its own size an XML file may grow through entities, after the first megabyte.
inline constexpr std::uint64_t MaxEntityGrowth = 10;
/// Formats are told from this much of a file's start.
inline constexpr std::size_t HeadBytes = 64 << 10;

} // namespace gramscope::ingest
