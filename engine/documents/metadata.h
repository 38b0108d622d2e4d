#pragma once

#include "engine/core/structure.h"

/// A shard keeps each document's fields as they were read: as a JSON object with plain values.
namespace gramscope::documents {

/// Empty if there are no fields.
std::string toMetadata(const Fields &fields);
/// By name. Numbers keep their digits. Throws Error::Kind::Damaged if it is no such object.
Fields fieldsOf(std::string_view metadata);

} // namespace gramscope::documents
