#pragma once

#include "engine/ingest/markup/flow.h"
#include "engine/ingest/markup/htmlelement.h"

namespace gramscope::ingest {

/// What an inline element holds, if it is a number or sign that is no part of the running text.
enum class HtmlMark {
    None,
    Note, ///< The mark of a note or the number of a verse, as a link, a class or a role shows.
    LikelyNote, ///< The same, by its place alone.
    Page, ///< The number of a page or a line, which may fall within a word.

};

/// `flow` has the text before the element.
HtmlMark markOf(const HtmlElement &element, const Flow &flow);

} // namespace gramscope::ingest
