#pragma once

#include "engine/settings/settings.h"
#include "engine/substring/density.h"
#include "engine/substring/layout.h"

namespace gramscope::substring {

/// The settings, with the automatic ones chosen for one part of the text.
struct Options
{
    /// A part has at most `partLimit` bytes, and this one `foldedBytes`.
    Options(const settings::Settings &settings, std::uint64_t foldedBytes, std::uint64_t partLimit,
            bool mayBorrow = true);

    layout::Mode mode;
    unsigned cellBits;
    unsigned columnBits;
    std::uint64_t growAbove;
    unsigned maxGramBytes;
    std::uint64_t borrowRatio; ///< With 0, no gram borrows.
    Folding folding;
    bool dictionary;
};

} // namespace gramscope::substring
