#pragma once

#include "engine/substring/easedneedle.h"
#include "engine/substring/shardindex.h"

namespace gramscope::substring {

/// A text as it may stand in a shard, which counts as some of a needle's characters.
struct Spelling
{
    std::string text; ///< Folded, unless case matters.
    std::size_t begin = 0; ///< In the needle, like the next.
    std::size_t end = 0;
    std::size_t beforeAnchor = 0; ///< In characters of its text.
    std::size_t anchorInImage = 0;
    // Whether it ends in more white space than the needle has. Its lengths are tried only while it is very
    // common.
    bool endsInRun = false;
    bool startsInRun = false;
    std::uint64_t mostPlaces = 0;
};

/// The ways in which a shard may spell an eased needle. Each hit holds just one of them at its anchor.
///
/// They grow from one of the needle's words, a character at a time, as long as the index has them often.
struct Spellings
{
    /// The needle has more than a space.
    Spellings(const EasedNeedle &needle, const ShardIndex &shard, text::Folding folding);

    std::size_t anchor = 0; ///< In the needle.
    std::vector<Spelling> whole; ///< Each of their places is a hit. The commonest is the first.
    std::vector<Spelling> partial;
    bool hitsReachFurther = false; ///< Than a whole one's text, by white space or accents.
};

} // namespace gramscope::substring
