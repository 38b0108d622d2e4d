#pragma once

#include <functional>
#include <string>

namespace gramscope::ingest {

/// Passes on only what lies between Project Gutenberg's START and END lines, of any number of books.
class GutenbergFilter
{
public:
    static bool findsBook(std::string_view head);

    explicit GutenbergFilter(std::function<void(std::string_view)> pass);

    void write(std::string_view text);
    /// False if the last book had no END line.
    bool finish();

private:
    void takeLine();

    std::function<void(std::string_view)> m_pass;
    std::string m_line;
    bool m_inBook = false;
    bool m_markerIsOpen = false; ///< A long title wraps the START line.
};

} // namespace gramscope::ingest
