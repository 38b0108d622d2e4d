#pragma once

#include "engine/ingest/base/options.h"
#include "engine/settings/settings.h"

namespace gramscope::ingest {

/// Throws Error::Kind::Usage for an unknown encoding, faulty names of columns, or an empty range of years.
Options optionsFrom(const settings::Settings &settings);

} // namespace gramscope::ingest
