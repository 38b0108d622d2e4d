#include "engine/ingest/pdf/flow.h"

#include "engine/ingest/pdf/letters.h"

namespace gramscope::ingest::pdf {

void Flow::addPage(Lines lines)
{
    constexpr std::size_t HeldPages = 40;
    m_hyphens.learn(lines);
    m_bodySize.add(lines);
    Margins margins(lines, m_pageCount++);
    m_pages.push_back({std::move(lines), std::move(margins)});
    if (m_pages.size() - m_next > HeldPages)
        writeNextPage();
}

void Flow::finish()
{
    while (m_next < m_pages.size())
        writeNextPage();
    endParagraph();
}

void Flow::writeNextPage()
{
    std::vector<const Margins *> nearby;
    for (std::size_t at = 0; at < std::min(m_pages.size(), m_next + Margins::Reach + 1); ++at) {
        if (at != m_next)
            nearby.push_back(&m_pages[at].margins);
    }
    Page &page = m_pages[m_next];
    const std::size_t all = page.lines.size();
    Lines body = page.margins.body(std::move(page.lines), nearby);
    m_hasLeftOutMargins |= body.size() < all;
    if (m_next < Margins::Reach)
        ++m_next;
    else
        m_pages.pop_front();

    // A plate may stand between two pages of a paragraph, but no more.
    if (++m_pagesSinceOpen > 2)
        endParagraph();
    for (Block &block : blocksOf(std::move(body)))
        place(std::move(block));
}

void Flow::place(Block block)
{
    if (m_open) {
        const bool isBrokenOff = Hyphens::breaksOff(m_lastLine)
                                 || (m_open->fillsLastLine && !endsSentence(m_lastLine)
                                     && !isSmaller(m_bodySize.value(), m_open->size));
        const bool isAside =
            isSmaller(block.size, m_open->size) || block.quarterTurns != m_open->quarterTurns;
        if (isBrokenOff && isAside)
            return m_asides.push_back(std::move(block));
        if (!goesOnWith(block))
            endParagraph();
    }
    append(block.lines);
    m_open = std::move(block);
    m_pagesSinceOpen = 0;
}

bool Flow::goesOnWith(const Block &block) const
{
    const QString &line = block.lines.front();
    if (block.startsItem || endsSentence(m_lastLine))
        return false;
    const bool isAlike = !isSmaller(m_open->size, block.size) && !isSmaller(block.size, m_open->size);
    if (Hyphens::breaksOff(m_lastLine))
        return line.front().isLower() || (isAlike && line.front().isLetter());
    // Within a page, short lines that stand apart are cells or labels.
    const bool isProse = m_pagesSinceOpen > 0 || m_lastLine.count(u' ') >= 4;
    const bool startsInMiddle =
        line.front().isLower() || (m_pagesSinceOpen > 0 && joinWithoutSpace(m_lastLine, line));
    return isAlike
           && (startsInMiddle ? isProse || m_open->fillsLastLine
                              : m_open->fillsLastLine && (m_pagesSinceOpen > 0 || block.lines.size() > 1));
}

void Flow::endParagraph()
{
    const auto endLine = [this] {
        m_prose.write(std::exchange(m_lastLine, {}).toStdString());
        m_prose.addGap(Prose::Gap::Paragraph);
    };
    endLine();
    for (const Block &aside : std::exchange(m_asides, {})) {
        append(aside.lines);
        endLine();
    }
    m_open.reset();
}

void Flow::append(const QStringList &lines)
{
    for (const QString &line : lines) {
        QString before = std::exchange(m_lastLine, line);
        bool isJoined = joinWithoutSpace(before, line);
        if (Hyphens::breaksOff(before)) {
            const Hyphens::Role role = m_hyphens.roleOf(before, line);
            isJoined = role != Hyphens::Role::Suspended;
            before.chop(role == Hyphens::Role::Break ? 1 : 0);
        }
        m_prose.write(before.toStdString());
        if (!isJoined)
            m_prose.addGap(Prose::Gap::Line);
    }
}

} // namespace gramscope::ingest::pdf
