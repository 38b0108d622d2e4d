#pragma once

#include "engine/core/structure.h"

#include <cstdint>
#include <span>
#include <variant>

namespace gramscope {

/// One value of a row, as a view: UTF-8 text, a count, a score, some words, or a document's fields.
using Cell = std::variant<std::string_view, std::uint64_t, double, std::span<const std::string_view>,
                          std::span<const Field>>;

} // namespace gramscope
