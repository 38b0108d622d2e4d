#pragma once

#include <memory>
#include <vector>

namespace gramscope::succinct {

template<typename T, typename Base>
struct UninitialisingAllocator : Base
{
    template<typename U>
    void construct(U *place)
    {
        ::new (static_cast<void *>(place)) U;
    }
};

/// A vector that leaves new numbers unset when it grows: room for a kernel to fill.
template<typename T, typename Allocator = std::allocator<T>>
using RawVector = std::vector<T, UninitialisingAllocator<T, Allocator>>;

} // namespace gramscope::succinct
