#pragma once

#include <memory>

namespace gramscope::ui {

/// Drops the reference on another thread.
void releaseInBackground(std::shared_ptr<const void> reference);

/// A pointer to the same object, of which the GUI thread may drop the last copy: unmapping a corpus or
/// freeing millions of hits then happens on another thread.
template<typename T>
std::shared_ptr<const T> releasedInBackground(std::shared_ptr<T> owner)
{
    const T *object = owner.get();
    if (!object)
        return nullptr;
    return {object, [owner = std::move(owner)](const T *) mutable { releaseInBackground(std::move(owner)); }};
}

} // namespace gramscope::ui
