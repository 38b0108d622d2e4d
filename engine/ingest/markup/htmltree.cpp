#include "engine/ingest/markup/htmltree.h"

#include "engine/core/query.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/stream.h"

#include <re2/re2.h>

#include <ctime>

namespace gramscope::ingest {

namespace {

/// Unlike the wall's clock, it does not depend on what else the machine is doing.
std::chrono::nanoseconds threadTime()
{
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return std::chrono::seconds(now.tv_sec) + std::chrono::nanoseconds(now.tv_nsec);
}

} // namespace

HtmlTree::HtmlTree(std::string html, std::stop_token stop)
    : m_html(std::move(html))
    , m_stop(std::move(stop))
{
    // Gumbo lets a long number overflow into any byte, even the zero that ends its strings.
    static const RE2 overlong(R"((?i)&#(?:0*[1-9]\d{7,}|x0*[1-9a-f][\da-f]{6,});?)");
    RE2::GlobalReplace(&m_html, overlong, "&#xfffd;");

    GumboOptions options = kGumboDefaultOptions;
    options.allocator = allocate;
    options.deallocator = release;
    options.userdata = this;
    options.max_errors = 0;
    try {
        m_root = gumbo_parse_with_options(&options, m_html.data(), m_html.size())->root;
    } catch (const std::bad_alloc &) {
        m_pool.release();
        throw BadInput::noMemory();
    }
}

// A block starts with its size, which the pool wants back.
void *HtmlTree::allocate(void *self, std::size_t size)
{
    constexpr std::size_t BytesPerCheck = 16 << 10;
    HtmlTree &tree = *static_cast<HtmlTree *>(self);
    size += sizeof(std::size_t);
    tree.m_heldBytes += size;
    if ((tree.m_uncheckedBytes += size) > BytesPerCheck)
        tree.checkLimits();
    auto *block = static_cast<std::size_t *>(tree.m_pool.allocate(size, alignof(std::size_t)));
    *block = size;
    return block + 1;
}

void HtmlTree::release(void *self, void *memory)
{
    if (!memory)
        return;
    HtmlTree &tree = *static_cast<HtmlTree *>(self);
    std::size_t *block = static_cast<std::size_t *>(memory) - 1;
    tree.m_heldBytes -= *block;
    tree.m_pool.deallocate(block, *block, alignof(std::size_t));
}

void HtmlTree::checkLimits()
{
    m_uncheckedBytes = 0;
    throwIfStopped(m_stop);

    const std::size_t maxBytes = std::min(MaxParserBytes, MaxHtmlBytes + MaxHtmlTreeGrowth * m_html.size());
    if (m_heldBytes > maxBytes)
        throw BadInput(Tr::tr("Its markup takes more than %1 MB of memory to parse.").arg(maxBytes >> 20));

    const std::chrono::seconds maxTime = FreeHtmlTime + std::chrono::seconds(m_html.size() >> 20);
    const std::chrono::nanoseconds now = threadTime();
    if (!m_started)
        m_started = now;
    if (now - *m_started > maxTime)
        throw BadInput(Tr::tr("Its markup takes more than %1 s to parse.").arg(maxTime.count()));
}

} // namespace gramscope::ingest
