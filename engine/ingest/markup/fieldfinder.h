#pragma once

#include "engine/ingest/markup/xmlelement.h"
#include "engine/ingest/reading/prose.h"

namespace gramscope::ingest {

/// Where a vocabulary keeps its title, author and date.
struct FieldPaths
{
    struct Row
    {
        std::string_view field;
        /// As in XPath, and starting anywhere: "a/b", "a//b" or "a/b[id=c]".
        std::string_view path;
    };

    std::string_view header; ///< Nothing counts after the first element with one of these names has ended.
    std::vector<Row> rows; ///< Of those for one field, the first that has a value counts.
};

/// Follows the elements of an XML file and sets the fields that they hold. A field takes the first value at
/// its path, and "author" all of them.
class FieldFinder
{
public:
    FieldFinder(const FieldPaths &paths, Prose &prose);

    void enter(const XmlElement &element);
    void takeText(QStringView text);
    void leave(std::string_view name);

private:
    struct Step
    {
        std::string_view name;
        std::string_view attribute;
        std::string_view value;
        bool isChild = false; ///< And not just any descendant.
    };

    struct Search
    {
        bool advances(const XmlElement &element, std::size_t depth);

        std::string_view field;
        std::vector<Step> steps;
        std::vector<std::size_t> depths; ///< Of the open elements that match the first steps.
        std::string found;
    };

    /// The element whose text is being read.
    struct Value
    {
        void enter(const XmlElement &element, std::size_t depth);
        QString text() const;

        std::size_t hiddenBelow = std::size_t(-1);
        QString stated; ///< By an attribute.
        std::map<std::string, QString> parts{{"", {}}}; ///< Such as "year". Other text is under "".
        std::string part;
        bool followsSurname = false;
    };

    void keep(Search &search, const std::string &value);

    std::string_view m_header;
    Prose &m_prose;
    std::vector<Search> m_searches;
    std::optional<Value> m_value;
    std::size_t m_valueDepth = 0;
    std::size_t m_depth = 0;
};

/// A longer value is cut.
inline constexpr qsizetype LongestFieldValue = 2000;

} // namespace gramscope::ingest
