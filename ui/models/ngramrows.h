#pragma once

#include "ui/models/listing.h"

namespace gramscope::ui {

/// The n-grams that a query matches, with the words that filled its wildcards marked.
Listing ngramListing();

} // namespace gramscope::ui
