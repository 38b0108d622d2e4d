#pragma once

#include "engine/store/spool.h"
#include "engine/vocabulary/numbering.h"

namespace gramscope::columns {

/// Writes the spellings of a column in some layout.
class ColumnEncoder
{
public:
    virtual ~ColumnEncoder() = default;

    /// So many will follow, in corpus order.
    virtual void begin(const vocabulary::Numbering &numbering, std::uint64_t size) = 0;
    virtual void add(std::span<const SpellingId> spellings) = 0;
    virtual void finish() = 0;
};

} // namespace gramscope::columns
