#pragma once

#include <chrono>
#include <cstdint>

// docs/inputs.md states these. Past one, the file is reported as damaged and the build goes on.

namespace gramscope::ingest {

/// Archives and compressed files, one inside the other.
inline constexpr int MaxNesting = 12;
/// What any file may unpack to, on top of its size times the setting input.expansion.
inline constexpr std::uint64_t FreeExpansionBytes = 256 << 20;
/// This much of a large packed file is unpacked on trial before any of it is read, and all of it if that is
/// not ordinary.
inline constexpr std::uint64_t TrialBytes = 512 << 10;
/// What must be held whole: a record, a run of XML text, a PDF, a DOCX, a 7z inside another archive.
inline constexpr std::size_t MaxRecordBytes = 512 << 20;
inline constexpr std::size_t MaxHtmlBytes = 64 << 20;
/// What parsing an HTML page or reading a PDF may take. The tree of a page is some thirty times its size.
inline constexpr std::size_t MaxParserBytes = std::size_t(2048) << 20;
/// How many times its own size the tree of an HTML page may be, on top of MaxHtmlBytes.
inline constexpr std::size_t MaxHtmlTreeGrowth = 200;
/// The processor time for an HTML page, which gets one more second for each megabyte.
inline constexpr std::chrono::seconds FreeHtmlTime{2};
inline constexpr std::chrono::seconds MaxPdfPageTime{30};
inline constexpr std::size_t MaxXmlDepth = 4096;
/// More than in XML, as old pages leave elements open by the thousand.
inline constexpr std::size_t MaxHtmlDepth = 16384;
inline constexpr std::size_t MaxJsonDepth = 1024;
inline constexpr std::size_t MaxXmlAttributes = 4096;
/// The entity declarations of one XML file, together.
inline constexpr std::size_t MaxDeclaredBytes = 16 << 20;
/// How many times its own size an XML file may grow through entities, after the first megabyte.
inline constexpr std::uint64_t MaxEntityGrowth = 10;
/// Formats are told from this much of a file's start.
inline constexpr std::size_t HeadBytes = 64 << 10;

} // namespace gramscope::ingest
