#pragma once

#include <memory>
#include <vector>

namespace gramscope::succinct {

template<typename T>
struct UninitialisingAllocator : std::allocator<T>
{
    template<typename U>
    void construct(U *place)
    {
        ::new (static_cast<void *>(place)) U;
    }
};

/// A vector that leaves new numbers unset when it grows: room for a kernel to fill.
template<typename T>
using RawVector = std::vector<T, UninitialisingAllocator<T>>;

} // namespace gramscope::succinct
