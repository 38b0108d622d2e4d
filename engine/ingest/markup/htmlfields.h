#pragma once

#include "engine/ingest/reading/prose.h"

#include <gumbo.h>

namespace gramscope::ingest {

/// Sets the title, author and date that the `title` and `meta` elements in a page's head give.
void setPageFields(const GumboNode &root, Prose &prose);

} // namespace gramscope::ingest
