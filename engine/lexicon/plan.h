#pragma once

#include "engine/lexicon/gramtable.h"
#include "engine/lexicon/pattern.h"

namespace gramscope::lexicon {

/// What a block must hold if a word in it is to match.
struct Need
{
    enum class Kind {
        Gram,
        Fragment, ///< Fewer than n characters.
        All, ///< Of no parts, it is met by any block.
        Any,
    };

    bool isTrivial() const { return kind == Kind::All && parts.empty(); }

    Kind kind = Kind::All;
    std::u32string text; ///< Of a gram or a fragment.
    std::optional<std::uint64_t> gram; ///< Its number, if any word has it.
    std::vector<Need> parts; ///< The cheapest first.
    std::uint64_t cost = 0; ///< About how many entries must be read to get any use from it.
};

/// The folded literal that every match starts with; it may be empty.
std::string literalPrefix(const Sequence &elements, text::Folding folding);

/// With `prefixIsKnown`, leaves out the grams that all words with the literal prefix have.
Need planFor(const Sequence &elements, text::Folding folding, const GramTable &grams,
             std::uint32_t blockCount, bool prefixIsKnown);

} // namespace gramscope::lexicon
