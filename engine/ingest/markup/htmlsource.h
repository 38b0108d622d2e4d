#pragma once

#include <string>
#include <string_view>

namespace gramscope::ingest {

/// A page, rewritten so that Gumbo reads it as a browser would show it.
///
/// Gumbo knows no XHTML, parses what only a browser without scripts shows, and lets an element that is left
/// open in there take in the rest of the page. It also aborts the process on some misplaced SVG and MathML.
struct HtmlSource
{
    /// Throws BadInput if the elements are plainly too deep to parse.
    static HtmlSource from(std::string_view page, bool isXhtml);

    std::string html;
    bool endsHidden = false; ///< Something is never closed, and hides whatever follows it.
};

} // namespace gramscope::ingest
