#pragma once

#include "engine/core/structure.h"

#include <string>
#include <string_view>

namespace gramscope::ingest {

/// Tells what lies between Project Gutenberg's START and END lines, of any number of books.
class GutenbergFilter
{
public:
    /// A longer line may be judged in pieces.
    static constexpr std::size_t LongestMarker = 4096;

    static bool findsBook(std::string_view head);
    /// The title, the author and the date of release, from the lines before the first book.
    static Fields fieldsOf(std::string_view head);

    /// Due for each line, in order.
    bool keeps(std::string_view line);
    /// Whether the last book has had no END line so far.
    bool isInBook() const { return m_inBook; }

private:
    bool m_inBook = false;
    bool m_markerIsOpen = false; ///< A long title wraps the START line.
};

/// Drops the underscores that stand for _italics_ in the plain text of a book. Those that make a rule, stand
/// alone or join two halves, as in file_name, are kept.
class ItalicsFilter
{
public:
    /// Due for each line, in order. The view lasts until the next call.
    std::string_view plain(std::string_view line);

private:
    bool m_isInItalics = false;
    std::string m_line;
};

} // namespace gramscope::ingest
