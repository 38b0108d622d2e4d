#include "engine/ingest/markup/fieldfinder.h"

#include "engine/core/qstrings.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/reading/dates.h"

namespace gramscope::ingest {

FieldFinder::FieldFinder(const FieldPaths &paths, Prose &prose)
    : m_header(paths.header)
    , m_prose(prose)
{
    for (auto [field, path] : paths.rows) {
        Search &search = m_searches.emplace_back(Search{field});
        for (bool isChild = false; !path.empty();) {
            std::string_view step = takeUntil(path, '/');
            const bool followsStep = std::exchange(isChild, !step.empty());
            if (!step.empty())
                search.steps.push_back(
                    {takeUntil(step, '['), takeUntil(step, '='), takeUntil(step, ']'), followsStep});
        }
    }
}

bool FieldFinder::Search::advances(const XmlElement &element, std::size_t depth)
{
    if (depths.size() == steps.size())
        return false;
    const Step &step = steps[depths.size()];
    if (step.name != element.name || (step.isChild && depths.back() + 1 != depth)
        || (!step.attribute.empty() && element.attribute(step.attribute) != step.value))
        return false;
    depths.push_back(depth);
    return true;
}

void FieldFinder::Value::enter(const XmlElement &element, std::size_t depth)
{
    if (isOneOf(element.name, "note fn footnote xref idno affiliation email address birth death"))
        hiddenBelow = std::min(hiddenBelow, depth - 1);
    else if (isOneOf(element.name, "year month day"))
        part = element.name;
    else if (isOneOf(element.name, "forename given-names firstname") && followsSurname)
        parts[""] = parts[""].trimmed() + QLatin1StringView(parts[""].contains(u',') ? " " : ", ");
    else if (isOneOf(element.name,
                     "forename given-names firstname othername surname nameLink suffix lb break"))
        parts[""] += u' ';
    followsSurname = element.name == "surname";
}

QString FieldFinder::Value::text() const
{
    if (!stated.isEmpty())
        return stated;
    QStringList date;
    for (const char *name : {"year", "month", "day"}) {
        if (!parts.contains(name))
            break;
        date << parts.at(name).trimmed();
    }
    return date.isEmpty() ? parts.at("").simplified() : date.join(u'-');
}

void FieldFinder::enter(const XmlElement &element)
{
    ++m_depth;
    if (m_value && m_value->parts[""].size() < LongestFieldValue)
        m_value->enter(element, m_depth);
    for (Search &search : m_searches) {
        if (!search.advances(element, m_depth) || search.depths.size() < search.steps.size() || m_value)
            continue;
        m_value = Value();
        m_valueDepth = m_depth;
        for (const char *name : {"when", "when-iso", "date"}) {
            if (search.field == "date" && m_value->stated.isEmpty())
                m_value->stated = toQString(element.attribute(name));
        }
    }
}

void FieldFinder::takeText(QStringView text)
{
    if (m_value && m_depth <= m_value->hiddenBelow) {
        QString &part = m_value->parts[m_value->part];
        part += text.left(std::max<qsizetype>(LongestFieldValue - part.size(), 0));
    }
}

void FieldFinder::leave(std::string_view name)
{
    const bool endsValue = m_value && m_depth == m_valueDepth;
    for (Search &search : m_searches) {
        if (search.depths.empty() || search.depths.back() != m_depth)
            continue;
        if (endsValue && search.depths.size() == search.steps.size())
            keep(search, m_value->text().toStdString());
        search.depths.pop_back();
    }
    --m_depth;
    if (endsValue) {
        m_value.reset();
    } else if (m_value) {
        m_value->part.clear();
        if (m_depth <= m_value->hiddenBelow)
            m_value->hiddenBelow = std::size_t(-1);
    }
    if (!m_searches.empty() && isOneOf(name, m_header))
        m_searches.clear();
}

void FieldFinder::keep(Search &search, const std::string &value)
{
    // The BNC gives an unknown year as 0000.
    if (value.empty() || value.starts_with("0000"))
        return;
    if (search.found.empty())
        search.found = search.field == "date" ? isoDate(value) : value;
    else if (search.field == "author" && qsizetype(search.found.size()) < LongestFieldValue)
        search.found += "; " + value;
    const auto hasField = [&](const Search &other) {
        return other.field == search.field && !other.found.empty();
    };
    m_prose.setField(search.field, std::ranges::find_if(m_searches, hasField)->found);
}

} // namespace gramscope::ingest
