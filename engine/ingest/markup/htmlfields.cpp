#include "engine/ingest/markup/htmlfields.h"

#include "engine/core/qstrings.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/fieldfinder.h"
#include "engine/ingest/markup/htmlelement.h"
#include "engine/ingest/reading/dates.h"

namespace gramscope::ingest {

namespace {

/// The values of `meta` elements by their names in lower case, and of the `title` element by its own.
std::map<std::string, QStringList, std::less<>> valuesOfHead(const HtmlElement &head)
{
    std::map<std::string, QStringList, std::less<>> values;
    for (const GumboNode *node : head.children()) {
        if (node->type != GUMBO_NODE_ELEMENT)
            continue;
        const HtmlElement element(*node);
        const bool isTitle = element.name() == "title";
        const std::string_view name =
            element.attribute(element.attribute("name").empty() ? "property" : "name");
        const std::string text = isTitle ? element.shortText(LongestFieldValue).value_or("")
                                         : std::string(element.attribute("content"));
        if (const QString value = toQString(text).simplified(); !value.isEmpty())
            values[isTitle ? "title" : lowered(name)] << value;
    }
    return values;
}

} // namespace

void setPageFields(const GumboNode &root, Prose &prose)
{
    // For each field, the first of its names that the page has.
    static constexpr std::pair<std::string_view, std::string_view> Names[] = {
        {"title", "dc.title dcterms.title citation_title title og:title"},
        {"author", "author citation_author dc.creator dcterms.creator"},
        {"date", "citation_publication_date citation_date article:published_time dcterms.issued dcterms.date "
                 "dc.date date dcterms.created"}};

    // The parser always makes a head, before any other element.
    const auto parts = HtmlElement(root).children();
    const auto head = std::ranges::find(parts, GUMBO_NODE_ELEMENT, &GumboNode::type);
    if (head == parts.end())
        return;
    auto values = valuesOfHead(HtmlElement(**head));
    for (auto [field, names] : Names) {
        auto found = values.end();
        while (!names.empty() && found == values.end())
            found = values.find(takeUntil(names, ' '));
        if (found == values.end())
            continue;
        found->second.removeDuplicates();
        const QString all = field == "author" ? found->second.join(u"; ") : found->second.first();
        const std::string value = all.left(LongestFieldValue).toStdString();
        prose.setField(field, field == "date" ? isoDate(value) : value);
    }
}

} // namespace gramscope::ingest
