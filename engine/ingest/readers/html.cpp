#include "engine/core/tr.h"
#include "engine/ingest/limits.h"
#include "engine/ingest/readers/markup.h"
#include "engine/ingest/readers/readers.h"
#include "engine/ingest/strings.h"

#include <gumbo.h>
#include <re2/re2.h>

#include <cstddef>
#include <memory_resource>

namespace gramscope::ingest {

namespace {

/// A parsed page. It lives in a pool, since Gumbo would free a deep tree by recursion.
class HtmlTree
{
public:
    explicit HtmlTree(std::string_view html)
    {
        GumboOptions options = kGumboDefaultOptions;
        options.allocator = allocate;
        options.deallocator = release;
        options.userdata = &m_pool;
        options.max_errors = 0;
        m_root = gumbo_parse_with_options(&options, html.data(), html.size())->root;
    }

    const GumboNode &root() const { return *m_root; }

private:
    using Pool = std::pmr::unsynchronized_pool_resource;

    // A block starts with its size, which the pool wants back.
    static void *allocate(void *pool, std::size_t size)
    {
        size += sizeof(std::size_t);
        auto *block =
            static_cast<std::size_t *>(static_cast<Pool *>(pool)->allocate(size, alignof(std::size_t)));
        *block = size;
        return block + 1;
    }

    static void release(void *pool, void *memory)
    {
        if (!memory)
            return;
        std::size_t *block = static_cast<std::size_t *>(memory) - 1;
        static_cast<Pool *>(pool)->deallocate(block, *block, alignof(std::size_t));
    }

    Pool m_pool;
    const GumboNode *m_root = nullptr;
};

Role htmlRole(const GumboElement &element)
{
    const std::string_view tag = gumbo_normalized_tagname(element.tag);
    if (isOneOf(tag, "head title script style template noscript noframes noembed iframe canvas rt rp"))
        return Role::Hidden;
    if (tag == "br")
        return Role::Line;
    if (isOneOf(tag, "td th option button select textarea img input"))
        return Role::Space;
    return isOneOf(
               tag,
               "p div h1 h2 h3 h4 h5 h6 li ul ol dl dt dd tr table caption pre blockquote hr section article "
               "aside nav header footer main figure figcaption address form fieldset legend center details "
               "summary menu hgroup listing xmp plaintext")
               ? Role::Block
               : Role::Inline;
}

void simplifyMarkup(std::string &html)
{
    // XHTML and SVG may write these as empty elements, which to HTML would take in the rest of the page.
    static const RE2 selfClosed(R"((?i)<(?:title|script|style|textarea|iframe|noscript|canvas|svg|math|path|)"
                                R"(rect|circle|ellipse|line|polyline|polygon|use|stop|g)(?:\s[^<>]*)?/>)");
    RE2::GlobalReplace(&html, selfClosed, "");

    // Gumbo aborts the process on some misplaced SVG and MathML, so it gets to see neither.
    static const RE2 drawing(R"((?i)<(/?)svg([\s/>]))");
    static const RE2 formula(R"((?i)<(/?)math([\s/>]))");
    RE2::GlobalReplace(&html, drawing, R"(<\1canvas\2)");
    RE2::GlobalReplace(&html, formula, R"(<\1span\2)");
}

/// Parsing takes time in proportion to length times depth, so the depth is judged beforehand.
void refuseDeepNesting(std::string_view html)
{
    std::map<std::string, std::size_t> open;
    std::size_t depth = 0;
    for (std::size_t at = 0; (at = html.find('<', at)) != html.npos;) {
        const bool closes = html.substr(++at).starts_with('/');
        const std::string_view tag = html.substr(at + closes, 24);
        const std::string name = lowered(tag.substr(0, tag.find_first_of(" \t\n/<>")));
        // These are empty, or end where the next one starts.
        if (name.empty() || !isAsciiLetter(name.front())
            || isOneOf(name,
                       "p br a li td tr th img hr dd dt option input meta link wbr col area source param"))
            continue;
        std::size_t &count = open[name];
        if (!closes) {
            ++count;
            if (++depth > 4 * MaxElementDepth)
                throw nestedTooDeeply();
        } else if (count > 0) {
            --count;
            --depth;
        }
    }
}

/// Whether the page ends inside something that hides whatever follows it.
bool endsHidden(std::string_view html)
{
    const std::string page = lowered(html);
    static constexpr std::pair<std::string_view, std::string_view> Hiders[] = {{"<!--", "-->"},
                                                                               {"<script", "</script"},
                                                                               {"<style", "</style"},
                                                                               {"<title", "</title"},
                                                                               {"<canvas", "</canvas"}};
    for (std::size_t at = 0; (at = page.find('<', at)) != page.npos; ++at) {
        for (const auto &[opening, closing] : Hiders) {
            if (std::string_view(page).substr(at).starts_with(opening)
                && (at = page.find(closing, at + 2)) == page.npos)
                return true;
        }
    }
    return false;
}

void addGapOf(Role role, Prose &prose)
{
    prose.addGap(role == Role::Block   ? Prose::Gap::Paragraph
                 : role == Role::Line  ? Prose::Gap::Line
                 : role == Role::Space ? Prose::Gap::Space
                                       : Prose::Gap::None);
}

} // namespace

BadInput nestedTooDeeply()
{
    return BadInput(Tr::tr("Elements are nested more than %1 deep.").arg(MaxElementDepth));
}

void extractHtml(Stream &text, Prose &prose)
{
    std::string html(text.head(MaxHtmlBytes + 1));
    if (html.size() > MaxHtmlBytes)
        throw BadInput::tooLarge(MaxHtmlBytes);
    simplifyMarkup(html);
    refuseDeepNesting(html);

    struct Frame
    {
        const GumboElement *element;
        Role role;
        bool preformatted;
        unsigned nextChild = 0;
    };
    const HtmlTree tree(html);
    for (std::vector<Frame> path{{&tree.root().v.element, Role::Block, false}}; !path.empty();) {
        Frame &frame = path.back();
        if (frame.nextChild == frame.element->children.length) {
            addGapOf(frame.role, prose);
            path.pop_back();
            continue;
        }
        const auto &node = *static_cast<const GumboNode *>(frame.element->children.data[frame.nextChild++]);
        if (node.type == GUMBO_NODE_ELEMENT) {
            const Role role = htmlRole(node.v.element);
            addGapOf(role, prose);
            if (role != Role::Hidden)
                path.push_back(
                    {&node.v.element, role, frame.preformatted || node.v.element.tag == GUMBO_TAG_PRE});
        } else if (node.type == GUMBO_NODE_TEXT || node.type == GUMBO_NODE_WHITESPACE
                   || node.type == GUMBO_NODE_CDATA) {
            if (frame.preformatted)
                prose.write(node.v.text.text);
            else
                prose.writeCollapsed(node.v.text.text);
        }
    }
    text.throwIfBroken();
    if (endsHidden(html))
        throw BadInput(
            Tr::tr("A comment, script, style or title is never closed, and hides the rest of the page."));
}

std::string decodeEntities(std::string_view text)
{
    if (!contains(text, "&") || !contains(text, ";") || text.find_first_of("<>") != text.npos)
        return std::string(text);
    const std::string page = "<body>" + std::string(text);
    const HtmlTree tree(page);
    const auto lastChild = [](const GumboNode &node) {
        const GumboVector &children = node.v.element.children;
        return children.length > 0 ? static_cast<const GumboNode *>(children.data[children.length - 1])
                                   : nullptr;
    };
    const GumboNode *content = lastChild(*lastChild(tree.root()));
    return content ? content->v.text.text : "";
}

void readHtml(Stream &text, Reading &reading)
{
    writeProse(reading, [&](Prose &prose) { extractHtml(text, prose); });
}

} // namespace gramscope::ingest
