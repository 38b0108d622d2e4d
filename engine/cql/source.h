#pragma once

#include "engine/columns/tokens.h"
#include "engine/cql/attributeindex.h"
#include "engine/fields/table.h"

#include <functional>

namespace gramscope::cql {

/// Visits each place of a running word, as its document and its corpus position.
using WordFinder = std::function<void(
    WordId word, const std::function<void(DocumentId, std::uint64_t)> &visit, const std::stop_token &stop)>;

/// What queries are answered from. Immutable, for any thread.
struct Source
{
    /// Throws Error::Kind::Usage, with the known ones.
    const AttributeIndex &indexOf(std::string_view attribute) const
    {
        return attributes[std::size_t(&tokens.attribute(attribute) - tokens.attributes().data())];
    }

    const columns::Tokens &tokens;
    std::vector<AttributeIndex> attributes;
    /// Few queries need them, and the others are answered even if they are damaged.
    std::function<const fields::Table &()> fields;
    WordFinder findWord; ///< Empty unless another index has the places.
};

} // namespace gramscope::cql
