#pragma once

#include "engine/ingest/pdf/lines.h"

#include <QSet>

#include <array>

namespace gramscope::ingest::pdf {

/// The outermost rows at the top and the bottom of a page. They are its header and footer if nearby pages
/// repeat them, or count on from them.
class Margins
{
public:
    /// How many pages before and after a page are nearby.
    static constexpr std::size_t Reach = 4;

    /// `page` counts from 0.
    Margins(const Lines &lines, int page);

    /// `lines` without header, footer and page number. They are those that this was made from.
    Lines body(Lines lines, std::span<const Margins *const> nearby) const;

private:
    struct Row
    {
        std::vector<std::size_t> lines;
        QSet<QString> signs; ///< The rows of other pages that share one are the same row.
        bool isSetOff = false; ///< By more than the space between lines, from what lies further in.
        bool isBareNumber = false;
    };
    using Edge = std::vector<Row>; ///< From the outside in.

    static Edge edgeOf(const Lines &lines, int page, bool isBottom);
    bool recurs(std::size_t side, std::size_t depth, std::span<const Margins *const> nearby) const;

    std::array<Edge, 2> m_edges;
    std::size_t m_content = 0; ///< A hash of the page's text.
};

} // namespace gramscope::ingest::pdf
