#pragma once

#include <cstdint>
#include <span>

/// Sorting with vector code, chosen at run time.
namespace gramscope::succinct {

void vectorSort(std::span<std::uint32_t> numbers);
void vectorSort(std::span<std::uint64_t> numbers);

} // namespace gramscope::succinct
