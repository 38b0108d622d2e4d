#include "engine/ingest/reading/gutenberg.h"

#include "engine/ingest/base/strings.h"

#include <re2/re2.h>
#include <utility>

namespace gramscope::ingest {

namespace {

bool hasMarker(std::string_view text, const RE2 &marker)
{
    return contains(text, "***") && RE2::PartialMatch(text, marker);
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

} // namespace

bool GutenbergFilter::findsBook(std::string_view head)
{
    return contains(head, "START OF") && hasStartMarker(head);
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

} // namespace gramscope::ingest
