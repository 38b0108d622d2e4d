#include "ui/charts/wordgraph.h"

#include "engine/analysis/tablewriter.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/common/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

using namespace Qt::StringLiterals;

namespace gramscope::ui {

namespace {

bool standsBefore(const WordGraph::Companion &companion)
{
    return companion.before > companion.after;
}

} // namespace

WordGraph::WordGraph(QWidget *parent)
    : Figure(parent)
    , m_canvas(new QWidget)
{
    m_canvas->setObjectName("graphCanvas");
    m_canvas->setAccessibleName(tr("Graph of collocates"));
    m_canvas->setFocusPolicy(Qt::StrongFocus);
    m_canvas->setMouseTracking(true);
    m_canvas->setMinimumHeight(14 * fontMetrics().height());
    m_canvas->installEventFilter(this);
    setBody(m_canvas);
}

void WordGraph::setWords(const QString &centre, std::vector<Companion> companions)
{
    m_centre = centre;
    m_companions = std::move(companions);
    setTitle(tr("The nearer, the stronger. Choose a word to go on from it."));
    setExportable(!m_companions.empty());
    pointAt({});
}

QPoint WordGraph::placeOf(std::size_t companion) const
{
    return m_canvas->mapToParent(placeIn(m_canvas->rect(), companion).toPoint());
}

/// From 0 for the weakest that is shown to 1.
double WordGraph::strengthOf(const Companion &companion) const
{
    const double range = m_companions.front().score - m_companions.back().score;
    return range > 0 ? (companion.score - m_companions.back().score) / range : 1;
}

/// Each has a line of its own on its side, from the middle outwards, so that no two words overlap.
QPointF WordGraph::placeIn(const QRect &area, std::size_t companion) const
{
    const Companion &own = m_companions[companion];
    const auto sharesSide = [&](const Companion &other) { return standsBefore(other) == standsBefore(own); };
    const auto rank =
        std::count_if(m_companions.begin(), m_companions.begin() + std::ptrdiff_t(companion), sharesSide);
    const auto lines = std::ranges::count_if(m_companions, sharesSide) | 1;
    const auto line = rank % 2 == 0 ? rank / 2 : -(rank + 1) / 2;
    const double across = area.width() * (0.34 - 0.2 * strengthOf(own));
    const double down = double(line) * (area.height() - fontMetrics().height()) / double(lines);
    return QRectF(area).center() + QPointF(standsBefore(own) ? -across : across, down);
}

void WordGraph::paintBody(QPainter &painter, const QRect &area) const
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(area, palette().base());
    painter.setPen(mutedColour(palette()));
    painter.drawText(area.adjusted(6, 2, -6, -2), Qt::AlignLeft | Qt::AlignAbsolute | Qt::AlignTop,
                     tr("Before"));
    painter.drawText(area.adjusted(6, 2, -6, -2), Qt::AlignRight | Qt::AlignAbsolute | Qt::AlignTop,
                     tr("After"));
    const QPointF centre = QRectF(area).center();
    const double em = fontMetrics().height();
    std::uint64_t most = 1;
    for (std::size_t at = 0; at < m_companions.size(); ++at) {
        most = std::max(most, m_companions[at].before + m_companions[at].after);
        painter.setPen(QPen(ruleColour(palette()), 1 + 3 * strengthOf(m_companions[at])));
        painter.drawLine(centre, placeIn(area, at));
    }
    for (std::size_t at = 0; at < m_companions.size(); ++at) {
        const Companion &companion = m_companions[at];
        const QPointF place = placeIn(area, at);
        const auto count = double(companion.before + companion.after);
        const double radius = em * (0.2 + 0.3 * std::sqrt(count / double(most)));
        const QRectF disc(place - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
        constexpr int Turn = 360 * 16;
        painter.setPen(Qt::NoPen);
        painter.setBrush(seriesColour(1, palette()));
        painter.drawEllipse(disc);
        painter.setBrush(seriesColour(0, palette()));
        painter.drawPie(disc, Turn / 4, int(Turn * double(companion.before) / std::max(count, 1.0)));

        const QString word =
            fontMetrics().elidedText(companion.word, Qt::ElideRight, int(area.width() * 0.16));
        const double width = fontMetrics().horizontalAdvance(word) + 6;
        const QRectF label(standsBefore(companion) ? disc.left() - width : disc.right(), place.y() - em / 2,
                           width, em);
        painter.fillRect(label, m_pointed == at ? markColour(palette()) : palette().color(QPalette::Base));
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(label, Qt::AlignCenter, word);
    }
    const QString word = fontMetrics().elidedText(m_centre, Qt::ElideRight, int(area.width() * 0.2));
    QRectF plate(0, 0, fontMetrics().horizontalAdvance(word) + em, 1.6 * em);
    plate.moveCenter(centre);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().highlight());
    painter.drawRoundedRect(plate, em / 2, em / 2);
    painter.setPen(palette().color(QPalette::HighlightedText));
    painter.drawText(plate, Qt::AlignCenter, word);
}

Figure::Table WordGraph::table() const
{
    return {
        {u"word"_s, u"score"_s, u"before"_s, u"after"_s},
        [companions = m_companions](analysis::TableWriter &writer) {
            for (const Companion &companion : companions) {
                const std::string word = companion.word.toStdString();
                writer.addRow(std::array<Cell, 4>{word, companion.score, companion.before, companion.after});
            }
        }};
}

std::optional<std::size_t> WordGraph::companionAt(QPointF point) const
{
    const double em = fontMetrics().height();
    for (std::size_t at = 0; at < m_companions.size(); ++at) {
        const QPointF offset = point - placeIn(m_canvas->rect(), at);
        const double outwards = standsBefore(m_companions[at]) ? -offset.x() : offset.x();
        if (std::abs(offset.y()) <= em / 2 && outwards >= -em / 2
            && outwards <= em + fontMetrics().horizontalAdvance(m_companions[at].word))
            return at;
    }
    return std::nullopt;
}

void WordGraph::pointAt(std::optional<std::size_t> companion)
{
    m_pointed = companion;
    const QString description =
        !companion ? QString()
                   : tr("%1: score %2, %3 before, %4 after")
                         .arg(m_companions[*companion].word, formatDecimal(m_companions[*companion].score, 2),
                              formatCount(m_companions[*companion].before),
                              formatCount(m_companions[*companion].after));
    m_canvas->setToolTip(companion ? plainToolTip(description) : QString());
    m_canvas->setAccessibleDescription(description);
    m_canvas->setCursor(companion ? Qt::PointingHandCursor : Qt::ArrowCursor);
    m_canvas->update();
}

bool WordGraph::pressKey(int key)
{
    const std::size_t count = m_companions.size();
    if (count > 0 && (key == Qt::Key_Down || key == Qt::Key_Right))
        pointAt(m_pointed ? (*m_pointed + 1) % count : 0);
    else if (count > 0 && (key == Qt::Key_Up || key == Qt::Key_Left))
        pointAt((m_pointed.value_or(0) + count - 1) % count);
    else if (m_pointed && (key == Qt::Key_Return || key == Qt::Key_Enter))
        Q_EMIT wordActivated(QString(m_companions[*m_pointed].word));
    else
        return false;
    return true;
}

bool WordGraph::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::Paint) {
        QPainter painter(m_canvas);
        paintBody(painter, m_canvas->rect());
    } else if (event->type() == QEvent::MouseMove || event->type() == QEvent::MouseButtonRelease) {
        const auto *mouse = static_cast<QMouseEvent *>(event);
        pointAt(companionAt(mouse->position()));
        if (mouse->button() == Qt::LeftButton)
            pressKey(Qt::Key_Return);
    } else if (event->type() == QEvent::KeyPress) {
        return pressKey(static_cast<QKeyEvent *>(event)->key());
    }
    return Figure::eventFilter(watched, event);
}

} // namespace gramscope::ui
