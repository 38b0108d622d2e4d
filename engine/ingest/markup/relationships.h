#pragma once

#include "engine/ingest/markup/package.h"

/// How the parts of a DOCX or XLSX file refer to each other.
namespace gramscope::ingest {

struct Relationship
{
    std::string type; ///< The last part of its address, such as "footnotes".
    std::string part;
};

using Relationships = std::map<std::string, Relationship>; ///< By their ids.

/// Of a part, or of the package if the name is empty.
Relationships relationshipsOf(const Package &package, const std::string &part);

} // namespace gramscope::ingest
