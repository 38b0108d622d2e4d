#pragma once

#include <string>
#include <string_view>
#include <vector>

// The columns of vertical text.

namespace gramscope::ingest {

/// The values of some tokens.
using Column = std::vector<std::string_view>;
/// All are of one length.
using ColumnSample = std::vector<Column>;

bool holdsNumbers(const Column &values);

/// The usual number of columns of these lines, from those that have it.
ColumnSample sampleColumns(const std::vector<std::string_view> &lines);

/// The names in a "#vrt positional-attributes" comment; none if the line is anything else.
std::vector<std::string> declaredColumns(std::string_view line);

/// A different name for each column, from what it holds. One of them is WordAttribute.
std::vector<std::string> guessColumns(const ColumnSample &columns);

} // namespace gramscope::ingest
