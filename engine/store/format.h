#pragma once

#include <array>
#include <cstdint>

/// The frame of every file in a corpus but the manifest; see docs/format.md.
///
///     Header | section … | ReadAhead zeros | SectionEntry … | Trailer
namespace gramscope::store {

/// The version of the whole corpus format, which its manifest states: that of new corpora.
inline constexpr int FormatVersion = 2;
/// The version of this frame, which formats 1 and 2 share.
inline constexpr int FrameVersion = 1;

/// Sections start at multiples of this.
inline constexpr std::size_t SectionAlignment = 64;

/// This many bytes past the end of any section can be read, so vector loads need no special last step.
inline constexpr std::size_t ReadAhead = 256;

struct Header
{
    std::array<char, 8> magic{'G', 'R', 'A', 'M', 'S', 'C', 'O', 'P'};
    std::uint64_t version = FrameVersion;
};

struct SectionEntry
{
    std::array<char, 32> name{}; ///< Padded with zeros.
    std::uint64_t offset = 0;
    std::uint64_t size = 0;
};

struct Trailer
{
    std::uint64_t sectionCount = 0;
    std::uint64_t tableChecksum = 0; ///< Of the section entries; checked on opening.
    std::uint64_t fileSize = 0;
    std::uint64_t checksum = 0; ///< Of every byte before this field; checked by verifying.
};

} // namespace gramscope::store
