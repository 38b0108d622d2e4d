#pragma once

#include <cstdint>
#include <span>

namespace gramscope::succinct {

/// Sorts with vector code, chosen at run time.
void vectorSort(std::span<std::uint64_t> numbers);

} // namespace gramscope::succinct
