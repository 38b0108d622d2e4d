#pragma once

#include "engine/substring/postingswriter.h"

#include <stop_token>

namespace gramscope::substring {

/// The occurrences of one pair of bytes.
struct Bucket
{
    std::uint8_t first = 0;
    std::uint8_t second = 0;
    std::span<Occurrence> occurrences;
};

/// Deals the start of every character of folded text into `room`, as GramGrower takes them, and returns
/// the buckets that are not empty. Eight bytes after the text are read.
std::vector<Bucket> dealIntoBuckets(std::string_view text, std::span<Occurrence> room, std::size_t threads,
                                    const std::stop_token &stop);

} // namespace gramscope::substring
