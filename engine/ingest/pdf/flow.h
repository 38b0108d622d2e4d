#pragma once

#include "engine/ingest/pdf/blocks.h"
#include "engine/ingest/pdf/hyphens.h"
#include "engine/ingest/pdf/margins.h"
#include "engine/ingest/reading/prose.h"

#include <deque>

namespace gramscope::ingest::pdf {

/// Makes running text of pages. A paragraph goes on from column to column and from page to page, and the
/// footnotes and captions that stand in its way follow it.
///
/// A page is held until some later ones have shown how the document spells its words.
class Flow
{
public:
    explicit Flow(Prose &prose)
        : m_prose(prose)
    {
    }

    void addPage(Lines lines);
    /// Writes what is held.
    void finish();

    bool hasLeftOutMargins() const { return m_hasLeftOutMargins; }

private:
    struct Page
    {
        Lines lines; ///< Empty once it is written.
        Margins margins;
    };

    void writeNextPage();
    void place(Block block);
    bool goesOnWith(const Block &block) const;
    void endParagraph();
    void append(const QStringList &lines);

    Prose &m_prose;
    Hyphens m_hyphens;
    UsualSize m_bodySize;
    std::deque<Page> m_pages;
    std::size_t m_next = 0; ///< In m_pages, the first that is not written.
    int m_pageCount = 0;
    bool m_hasLeftOutMargins = false;

    std::optional<Block> m_open; ///< The last block of a paragraph that may go on.
    QString m_lastLine; ///< Held until the next shows what to make of its end.
    std::vector<Block> m_asides;
    int m_pagesSinceOpen = 0;
};

} // namespace gramscope::ingest::pdf
