#pragma once

#include <string_view>

namespace gramscope::ingest {

/// Tells what lies between Project Gutenberg's START and END lines, of any number of books.
class GutenbergFilter
{
public:
    /// A longer line may be judged in pieces.
    static constexpr std::size_t LongestMarker = 4096;

    static bool findsBook(std::string_view head);

    /// Due for each line, in order.
    bool keeps(std::string_view line);
    /// Whether the last book has had no END line so far.
    bool isInBook() const { return m_inBook; }

private:
    bool m_inBook = false;
    bool m_markerIsOpen = false; ///< A long title wraps the START line.
};

} // namespace gramscope::ingest
