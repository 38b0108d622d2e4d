#pragma once

#include "ui/models/listing.h"

namespace gramscope::ui {

/// The words that a pattern matches, with their counts and dispersion.
Listing wordListing();

} // namespace gramscope::ui
