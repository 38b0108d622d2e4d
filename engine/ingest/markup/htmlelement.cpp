#include "engine/ingest/markup/htmlelement.h"

#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

namespace {

/// Of an element.
std::span<const GumboNode *const> childrenOf(const GumboNode &node)
{
    const GumboVector &children = node.v.element.children;
    return {reinterpret_cast<const GumboNode *const *>(children.data), children.length};
}

bool isLink(const GumboNode *node)
{
    return node->type == GUMBO_NODE_ELEMENT && node->v.element.tag == GUMBO_TAG_A
           && gumbo_get_attribute(&node->v.element.attributes, "href");
}

} // namespace

HtmlElement::HtmlElement(const GumboNode &node)
    : m_node(&node)
    , m_name(gumbo_normalized_tagname(node.v.element.tag))
{
    // Gumbo has no names for the elements of MathML, nor for the newest of HTML.
    if (const GumboStringPiece &source = node.v.element.original_tag; m_name.empty() && source.length > 0) {
        std::string_view name = std::string_view(source.data, source.length).substr(1);
        name = name.substr(0, name.find_first_of(" \t\n\f/>"));
        m_name = lowered(name.substr(name.find(':') + 1));
    }
}

std::string_view HtmlElement::attribute(const char *name) const
{
    const GumboAttribute *found = gumbo_get_attribute(&m_node->v.element.attributes, name);
    return found ? found->value : "";
}

bool HtmlElement::lists(const char *attributeName, std::string_view words) const
{
    for (std::string_view rest = attribute(attributeName); !rest.empty();) {
        if (isOneOf(lowered(takeUntil(rest, ' ')), words))
            return true;
    }
    return false;
}

std::span<const GumboNode *const> HtmlElement::children() const
{
    return childrenOf(*m_node);
}

std::optional<std::string> HtmlElement::shortText(std::size_t limit) const
{
    constexpr std::size_t MostNodes = 32;
    std::string text;
    std::size_t nodes = 0;
    for (std::vector<const GumboNode *> due{m_node}; !due.empty();) {
        const GumboNode &node = *due.back();
        due.pop_back();
        if (node.type == GUMBO_NODE_ELEMENT) {
            const auto children = childrenOf(node);
            if ((nodes += children.size()) > MostNodes)
                return std::nullopt;
            due.insert(due.end(), children.rbegin(), children.rend());
        } else if (text.append(textOf(node).value_or("").substr(0, limit + 1)).size() > limit) {
            return std::nullopt;
        }
    }
    return text;
}

std::string_view HtmlElement::followingText() const
{
    const auto siblings = childrenOf(*m_node->parent);
    const std::size_t next = m_node->index_within_parent + 1;
    return next < siblings.size() ? textOf(*siblings[next]).value_or("") : "";
}

bool HtmlElement::isLinked() const
{
    return isLink(m_node) || isLink(m_node->parent) || std::ranges::any_of(children(), isLink);
}

std::optional<std::string_view> textOf(const GumboNode &node)
{
    if (node.type == GUMBO_NODE_TEXT || node.type == GUMBO_NODE_WHITESPACE || node.type == GUMBO_NODE_CDATA)
        return node.v.text.text;
    return std::nullopt;
}

} // namespace gramscope::ingest
