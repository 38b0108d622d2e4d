#pragma once

#include "ui/models/listing.h"

namespace gramscope::ui {

/// The documents that a query finds, each with a snippet and a note on why it scored as it did.
Listing documentListing();

} // namespace gramscope::ui
