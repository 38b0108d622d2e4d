#pragma once

#include <gumbo.h>

#include <optional>
#include <span>
#include <string>

namespace gramscope::ingest {

/// A view of an element of an HtmlTree.
class HtmlElement
{
public:
    explicit HtmlElement(const GumboNode &node);

    /// In lower case, and without a prefix.
    const std::string &name() const { return m_name; }
    /// Empty if there is none.
    std::string_view attribute(const char *name) const;
    /// Whether an attribute that lists words has one of these, in any case.
    bool lists(const char *attributeName, std::string_view words) const;

    std::span<const GumboNode *const> children() const;
    /// All the text in it, unless that is more than `limit` bytes or lies in many elements.
    std::optional<std::string> shortText(std::size_t limit) const;
    /// The text that follows it before any other tag.
    std::string_view followingText() const;
    /// Whether it is a link, or its parent or a child is.
    bool isLinked() const;

private:
    const GumboNode *m_node;
    std::string m_name;
};

/// Nothing for an element or a comment.
std::optional<std::string_view> textOf(const GumboNode &node);

} // namespace gramscope::ingest
