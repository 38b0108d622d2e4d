#pragma once

#include <gumbo.h>

#include <chrono>
#include <memory_resource>
#include <optional>
#include <stop_token>
#include <string>

namespace gramscope::ingest {

/// A page parsed by Gumbo, within the limits on time and memory. Throws BadInput past one.
///
/// Tangled markup takes Gumbo quadratic time and memory, and it has no way to be stopped. But it allocates
/// for every tag, so the allocator keeps watch and throws. All that Gumbo holds lies in one pool, which also
/// saves freeing a deep tree by recursion.
class HtmlTree
{
public:
    explicit HtmlTree(std::string html, std::stop_token stop = {});

    const GumboNode &root() const { return *m_root; }

private:
    static void *allocate(void *self, std::size_t size);
    static void release(void *self, void *memory);
    void checkLimits();

    std::string m_html; ///< The tree points into it.
    std::stop_token m_stop;
    std::pmr::unsynchronized_pool_resource m_pool;
    std::size_t m_heldBytes = 0;
    std::size_t m_uncheckedBytes = 0;
    std::optional<std::chrono::nanoseconds> m_started; ///< On the thread's own clock.
    const GumboNode *m_root = nullptr;
};

} // namespace gramscope::ingest
