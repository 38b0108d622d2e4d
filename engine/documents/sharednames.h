#pragma once

#include "engine/documents/collection.h"

namespace gramscope::documents {

/// The bytes that all names start with, up to a slash, and that all end with, from a full stop on. Each name
/// keeps something.
std::pair<std::size_t, std::size_t> sharedInNames(const Collection &documents);

} // namespace gramscope::documents
