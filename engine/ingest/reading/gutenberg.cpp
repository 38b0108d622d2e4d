#include "engine/ingest/reading/gutenberg.h"

#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/reading/dates.h"

#include <QChar>

#include <utility>

namespace gramscope::ingest {

namespace {

bool hasMarker(std::string_view text, const RE2 &marker)
{
    return contains(text, "***") && matchesWithin(text, marker);
}

bool hasStartMarker(std::string_view text)
{
    static const RE2 marker(R"((?im)^ *\*\*\* ?START OF TH(?:IS|E) (?:COPYRIGHTED )?PROJECT GUTENBERG)");
    return hasMarker(text, marker);
}

bool hasEndMarker(std::string_view text)
{
    static const RE2 marker(R"((?im)^ *\*\*\* ?END OF TH(?:IS|E) (?:COPYRIGHTED )?PROJECT GUTENBERG)");
    return hasMarker(text, marker);
}

/// What follows the label, with the indented lines that go on from it.
std::string headerValue(std::string_view header, const RE2 &label, std::string_view lineJoint)
{
    std::string value;
    std::string lines;
    matchesWithin(header, label, &lines);
    for (std::string_view rest = lines; !rest.empty();)
        value.append(value.empty() ? "" : lineJoint).append(trimmed(takeUntil(rest, '\n')));
    return value;
}

bool liesInWord(std::string_view line, std::size_t at)
{
    std::size_t after = at + 1;
    return at > 0 && after < line.size() && QChar::isLetterOrNumber(text::previousCharacter(line, at))
           && QChar::isLetterOrNumber(text::nextCharacter(line, after));
}

/// Whether the first word has an underscore.
bool closesInWord(std::string_view text)
{
    const auto end = std::ranges::find_if(text, [](char byte) { return byte == '_' || isBlank(byte); });
    return end != text.end() && *end == '_';
}

} // namespace

bool GutenbergFilter::findsBook(std::string_view head)
{
    return contains(head, "START OF") && hasStartMarker(head);
}

Fields GutenbergFilter::fieldsOf(std::string_view head)
{
    static const RE2 title(R"((?m)^Title ?: *(.+(?:\n +\S.*)*))");
    static const RE2 author(R"((?m)^Authors? ?: *(.+(?:\n +\S.*)*))");
    static const RE2 date(R"((?im)^Release date ?: *([^\[\n]+))");

    std::string_view book = head;
    while (!book.empty() && !hasStartMarker(takeUntil(book, '\n'))) {
    }
    const std::string_view header = head.substr(0, head.size() - book.size());
    Fields fields{{"title", headerValue(header, title, " ")},
                  {"author", headerValue(header, author, "; ")},
                  {"date", isoDate(headerValue(header, date, " "))}};
    std::erase_if(fields, [](const Field &field) { return field.value.empty(); });
    return fields;
}

bool GutenbergFilter::keeps(std::string_view line)
{
    const bool closes = trimmed(line).ends_with("***");
    const bool endsOpenMarker = std::exchange(m_markerIsOpen, false) && closes;
    if (hasStartMarker(line)) {
        m_inBook = true;
        m_markerIsOpen = !closes;
        return false;
    }
    m_inBook &= !hasEndMarker(line);
    return m_inBook && !endsOpenMarker;
}

std::string_view ItalicsFilter::plain(std::string_view line)
{
    m_isInItalics &= !trimmed(line).empty();
    if (!contains(line, "_"))
        return line;
    m_line.clear();
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char before = at > 0 ? line[at - 1] : ' ';
        const char after = at + 1 < line.size() ? line[at + 1] : ' ';
        const bool isMark = line[at] == '_' && before != '_' && after != '_'
                            && !(isBlank(before) && isBlank(after))
                            && (m_isInItalics || !liesInWord(line, at) || closesInWord(line.substr(at + 1)));
        if (isMark)
            m_isInItalics = isBlank(before) || (!m_isInItalics && !isBlank(after));
        else
            m_line += line[at];
    }
    return m_line;
}

} // namespace gramscope::ingest
