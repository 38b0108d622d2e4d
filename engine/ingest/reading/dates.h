#pragma once

#include <string>
#include <string_view>

namespace gramscope::ingest {

/// The day, month or year of a date as ISO 8601 writes it, such as "1998-06" for "June, 1998". A time of day
/// is dropped. What cannot be understood stays as it is.
std::string isoDate(std::string_view date);

} // namespace gramscope::ingest
