#pragma once

#include <optional>
#include <string_view>

namespace gramscope::fields {

/// What all values of a field are. Numbers are ordered by value, and the others by their bytes.
enum class Type { Text, Number, Date };

/// Of a finite decimal number such as -1.5e3, with nothing around it.
std::optional<double> numberOf(std::string_view value);

/// Whether it is a year, a month or a day as ISO 8601 writes them; a day may have a time after it.
bool isDate(std::string_view value);

} // namespace gramscope::fields
