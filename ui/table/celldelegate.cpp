#include "ui/table/celldelegate.h"

#include "ui/common/theme.h"
#include "ui/table/glosslayout.h"
#include "ui/table/stripplot.h"

#include <QPainter>
#include <QTextLayout>

#include <cmath>

namespace gramscope::ui {

namespace {

using CellStyle = ResultColumn::Style;

/// Draws one cell.
class CellPainter
{
public:
    CellPainter(QPainter &painter, const QStyleOptionViewItem &option, const ResultCell &cell,
                bool rightToLeft)
        : m_painter(painter)
        , m_option(option)
        , m_cell(cell)
        , m_rightToLeft(rightToLeft)
        , m_inner(option.rect.adjusted(CellPadding, 0, -CellPadding, 0))
    {
    }

    void paint(CellStyle style)
    {
        const bool muted = (style == CellStyle::Document || style == CellStyle::Label);
        m_painter.setPen(muted ? mutedColour(m_option.palette) : m_option.palette.color(QPalette::Text));
        const Qt::Alignment alignment = QStyle::visualAlignment(m_option.direction, alignmentOf(style));
        switch (style) {
        case CellStyle::Before:
        case CellStyle::After:
            paintContext(alignment);
            break;
        case CellStyle::Match:
            paintMatch(alignment);
            break;
        case CellStyle::Words:
            paintLine(m_inner, m_cell.text, alignment);
            break;
        case CellStyle::Snippet:
            paintSnippet();
            break;
        case CellStyle::Bar:
            paintBar();
            break;
        case CellStyle::Strip:
            paintStrip(m_painter, CellDelegate::stripRect(m_option.rect), *m_cell.strip, StripShape::Ticks,
                       m_option.palette);
            break;
        case CellStyle::Document:
        case CellStyle::Label:
        case CellStyle::Number:
        case CellStyle::Mark:
            paintPlain(m_inner, alignment);
            break;
        }
    }

private:
    void paintPlain(const QRect &rect, Qt::Alignment alignment)
    {
        if (!m_cell.marks.empty())
            m_painter.setPen(seriesColour(m_cell.marks.front().colour, m_option.palette));
        // The end of a path says most, and the start of any other name.
        const Qt::TextElideMode cut = m_cell.text.contains(u'/') ? Qt::ElideLeft : Qt::ElideRight;
        m_painter.drawText(rect, int(alignment | Qt::AlignVCenter | Qt::TextSingleLine),
                           m_option.fontMetrics.elidedText(m_cell.text, cut, rect.width()));
    }

    /// One that is too long keeps both its ends.
    void paintMatch(Qt::Alignment alignment)
    {
        QFont font = m_option.font;
        font.setWeight(QFont::DemiBold);
        const QString shown =
            QFontMetrics(font).elidedText(m_cell.text, Qt::ElideMiddle, m_option.rect.width() + 2);
        if (shown == m_cell.text || m_cell.marks.empty() || !m_cell.glosses.empty()) {
            paintLine(m_option.rect, m_cell.text, alignment);
            return;
        }
        const ResultCell cut{.text = shown, .marks = {{0, shown.size(), m_cell.marks.front().colour}}};
        CellPainter(m_painter, m_option, cut, m_rightToLeft).paintLine(m_option.rect, shown, alignment);
    }

    /// The text touches the match, and fades out where it is cut.
    void paintContext(Qt::Alignment alignment)
    {
        const bool atRight = alignment.testFlag(Qt::AlignRight);
        const QRect rect = m_option.rect;
        if (paintLine(rect, m_cell.text, alignment) <= rect.width())
            return;
        const int length = 2 * m_option.fontMetrics.height();
        QLinearGradient fade(atRight ? rect.left() : rect.right(), 0,
                             atRight ? rect.left() + length : rect.right() - length, 0);
        QColor ground = m_option.backgroundBrush.color();
        fade.setColorAt(0, ground);
        ground.setAlpha(0);
        fade.setColorAt(1, ground);
        m_painter.fillRect(rect, fade);
    }

    void paintBar()
    {
        const int numberWidth =
            std::max(m_inner.width() * 2 / 5, m_option.fontMetrics.horizontalAdvance(m_cell.text) + 2);
        const QRect number(m_inner.topLeft(), QSize(numberWidth, m_inner.height()));
        paintPlain(QStyle::visualRect(m_option.direction, m_inner, number),
                   QStyle::visualAlignment(m_option.direction, Qt::AlignTrailing));

        QRect bar = m_inner.adjusted(numberWidth + CellPadding, m_inner.height() / 4 + 1, 0,
                                     -m_inner.height() / 4 - 1);
        bar.setWidth(int(std::ceil(std::max(0, bar.width()) * std::min(m_cell.bar, 1.0))));
        m_painter.fillRect(QStyle::visualRect(m_option.direction, m_inner, bar),
                           blend(m_option.backgroundBrush.color(), seriesColour(0, m_option.palette), 0.6F));
    }

    /// Returns the text's width.
    qreal paintLine(const QRect &rect, const QString &text, Qt::Alignment alignment)
    {
        if (!m_cell.glosses.empty())
            return paintGlossed(rect, alignment);
        QTextLayout layout(text, m_option.font);
        prepare(layout, QTextOption::NoWrap);
        layout.beginLayout();
        QTextLine line = layout.createLine();
        line.setNumColumns(int(text.size()));
        layout.endLayout();

        const QRectF extent = line.naturalTextRect();
        const qreal spare = rect.width() - extent.width();
        const qreal x = alignment.testFlag(Qt::AlignRight)     ? spare
                        : alignment.testFlag(Qt::AlignHCenter) ? std::max(0.0, spare / 2)
                                                               : 0;
        // The baseline is that of the table's font, whichever fonts the scripts of a cell fall back on.
        const QFontMetrics &metrics = m_option.fontMetrics;
        const int baseline = rect.top() + (rect.height() - metrics.height()) / 2 + metrics.ascent();
        layout.draw(&m_painter, {rect.left() + x - extent.left(), baseline - line.ascent()});
        return extent.width();
    }

    int paintGlossed(const QRect &rect, Qt::Alignment alignment)
    {
        const GlossLayout layout(m_cell, m_option.font);
        const int spare = rect.width() - layout.width;
        const int left = rect.left()
                         + (alignment.testFlag(Qt::AlignRight)     ? spare
                            : alignment.testFlag(Qt::AlignHCenter) ? std::max(0, spare / 2)
                                                                   : 0);
        const int middle = rect.top() + rect.height() * 5 / 9;
        for (const auto &[gloss, x, width] : layout.boxes) {
            const QRect box(left + (m_rightToLeft ? layout.width - x - width : x), rect.top(), width,
                            rect.height());
            if (!box.intersects(rect))
                continue;
            const auto mark =
                std::ranges::find_if(m_cell.marks, [start = gloss.start](const ResultCell::Mark &each) {
                    return each.start <= start && start < each.start + each.length;
                });
            QFont font = m_option.font;
            font.setWeight(mark == m_cell.marks.end() ? font.weight() : QFont::DemiBold);
            m_painter.setFont(font);
            m_painter.setPen(mark == m_cell.marks.end() ? m_option.palette.color(QPalette::Text)
                                                        : seriesColour(mark->colour, m_option.palette));
            m_painter.drawText(QRect(box.topLeft(), QPoint(box.right(), middle)),
                               Qt::AlignHCenter | Qt::AlignBottom,
                               m_cell.text.mid(gloss.start, gloss.length));
            m_painter.setFont(GlossLayout::glossFont(m_option.font));
            m_painter.setPen(mutedColour(m_option.palette));
            m_painter.drawText(QRect(QPoint(box.left(), middle), box.bottomRight()),
                               Qt::AlignHCenter | Qt::AlignTop, gloss.value);
        }
        return layout.width;
    }

    void paintSnippet()
    {
        QTextLayout layout(m_cell.text, m_option.font);
        prepare(layout, QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine())
            line.setLineWidth(m_inner.width());
        layout.endLayout();

        // Where not all lines fit, the first highlight is among those shown.
        const int shown = std::min(SnippetLines, layout.lineCount());
        const QTextLine marked =
            layout.lineForTextPosition(m_cell.marks.empty() ? 0 : int(m_cell.marks.front().start));
        const int markedLine = marked.isValid() ? marked.lineNumber() : 0;
        const int first = markedLine < shown ? 0 : std::min(markedLine, layout.lineCount() - shown);
        const QFontMetrics &metrics = m_option.fontMetrics;
        const int pitch = metrics.height() + 2;
        for (int i = 0; i < shown; ++i) {
            const QTextLine line = layout.lineAt(first + i);
            const int baseline =
                m_inner.top() + (m_inner.height() - shown * pitch) / 2 + i * pitch + 1 + metrics.ascent();
            const qreal x = m_rightToLeft ? m_inner.right() - line.naturalTextWidth() : m_inner.left();
            line.draw(&m_painter, {x - line.naturalTextRect().left(), baseline - line.ascent()});
        }
    }

    void prepare(QTextLayout &layout, QTextOption::WrapMode wrapping) const
    {
        QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
        option.setWrapMode(wrapping);
        option.setFlags(QTextOption::IncludeTrailingSpaces);
        option.setTextDirection(m_rightToLeft ? Qt::RightToLeft : Qt::LeftToRight);
        layout.setTextOption(option);
        layout.setCacheEnabled(true);

        QList<QTextLayout::FormatRange> ranges;
        for (const ResultCell::Mark &mark : m_cell.marks) {
            QTextCharFormat format;
            if (mark.colour == ResultCell::Mark::Highlighted) {
                format.setBackground(markColour(m_option.palette));
            } else {
                format.setForeground(seriesColour(mark.colour, m_option.palette));
                format.setFontWeight(QFont::DemiBold);
            }
            ranges.append({int(mark.start), int(mark.length), format});
        }
        layout.setFormats(ranges);
    }

    QPainter &m_painter;
    const QStyleOptionViewItem &m_option;
    const ResultCell &m_cell;
    bool m_rightToLeft;
    QRect m_inner;
};

/// A selection is only a tint, so that marked words keep their colours on it.
QColor groundOf(const QStyleOptionViewItem &option, std::uint64_t row)
{
    const QColor base = option.palette.color(QPalette::Active, QPalette::Base);
    if (option.state.testFlag(QStyle::State_Selected)) {
        const bool focused = option.widget && option.widget->hasFocus();
        return blend(base, option.palette.color(QPalette::Active, QPalette::Link), focused ? 0.22F : 0.13F);
    }
    return row % 2 == 0 ? base : blend(base, option.palette.color(QPalette::Text), 0.03F);
}

} // namespace

CellDelegate::CellDelegate(const PagedModel *model, QObject *parent)
    : QStyledItemDelegate(parent)
    , m_model(model)
{
}

void CellDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                         const QModelIndex &index) const
{
    QStyleOptionViewItem grounded = option;
    grounded.backgroundBrush = groundOf(option, m_model->base() + std::uint64_t(index.row()));
    painter->fillRect(option.rect, grounded.backgroundBrush);
    const ResultRow *row = m_model->rowAt(index.row());
    if (!row)
        return;

    const std::vector<ResultColumn> &columns = m_model->columns();
    const ResultCell &cell =
        row->cells[std::size_t(shownColumn(columns, *row, index.column(), option.direction))];
    painter->save();
    painter->setClipRect(option.rect, Qt::IntersectClip);
    painter->setFont(option.font);
    if (!option.state.testFlag(QStyle::State_Enabled) || row->isStruckOut)
        painter->setOpacity(0.5);
    CellPainter(*painter, grounded, cell, row->rightToLeft).paint(columns[std::size_t(index.column())].style);
    if (row->isStruckOut && columns[std::size_t(index.column())].style != CellStyle::Mark)
        painter->fillRect(QRect(option.rect.left(), option.rect.center().y() + 1, option.rect.width(), 1),
                          option.palette.text());
    painter->restore();
}

int CellDelegate::shownColumn(const std::vector<ResultColumn> &columns, const ResultRow &row, int column,
                              Qt::LayoutDirection tableDirection)
{
    if (row.rightToLeft == (tableDirection == Qt::RightToLeft))
        return column;
    // The match stands between them.
    const CellStyle style = columns[std::size_t(column)].style;
    return style == CellStyle::Before ? column + 2 : style == CellStyle::After ? column - 2 : column;
}

QRect CellDelegate::stripRect(const QRect &cell)
{
    return cell.adjusted(CellPadding, 3, -CellPadding, -3);
}

} // namespace gramscope::ui
