#pragma once

#include <QVarLengthArray>

#include <cstdint>
#include <span>
#include <string_view>

/// Vector code, chosen at run time, for reading text. Each may touch succinct::KernelSlack items past
/// the end of what it reads or writes.
namespace gramscope::substring {

/// Copies text with spaces for line breaks and tabs, and returns how much. With `lower` it also lowers
/// ASCII letters, and stops at the first character beyond ASCII.
std::size_t foldAscii(std::string_view text, bool lower, char *out);

/// Lists the offsets in `text` that have `first`, and `second` at `distance` from it. Returns how many.
std::size_t findPairs(std::string_view text, char first, char second, std::size_t distance,
                      std::uint32_t *out);

/// Bytes to compare text with, some of whose bits do not matter. A line break or a tab counts as a space.
struct Probe
{
    static constexpr std::size_t Step = 16;

    explicit Probe(std::string_view sought);

    void ignore(std::size_t at, char bits)
    {
        ignored[qsizetype(at)] = bits;
        bytes[qsizetype(at)] = char(bytes[qsizetype(at)] | bits);
    }

    QVarLengthArray<char, 2 * Step> ignored; ///< Padded to whole steps.
    QVarLengthArray<char, 2 * Step> bytes; ///< With the ignored bits set.
};

/// Keeps the offsets at which the text passes the probe, in their order, and returns how many.
std::size_t keepPassing(const char *text, const Probe &probe, std::span<std::uint32_t> offsets);

} // namespace gramscope::substring
