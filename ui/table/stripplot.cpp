#include "ui/table/stripplot.h"

#include "ui/common/format.h"
#include "ui/common/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace gramscope::ui {

namespace {

std::uint64_t mostHitsIn(const analysis::Strip &strip)
{
    return strip.bins.empty() ? 0 : std::ranges::max(strip.bins, {}, &analysis::Strip::Bin::hits).hits;
}

QRect binRect(const analysis::Strip &strip, const QRect &rect, std::size_t bin)
{
    const auto edge = [&](std::size_t at) {
        return rect.left() + int(at * std::size_t(rect.width()) / strip.bins.size());
    };
    return {edge(bin), rect.top(), std::max(1, edge(bin + 1) - edge(bin)), rect.height()};
}

} // namespace

void paintStrip(QPainter &painter, const QRect &rect, const analysis::Strip &strip, StripShape shape,
                const QPalette &palette)
{
    if (rect.isEmpty())
        return;
    const QColor colour = seriesColour(0, palette);
    const QColor ground = blend(palette.color(QPalette::Base), colour, 0.07F);
    painter.fillRect(rect, ground);
    const std::uint64_t most = mostHitsIn(strip);
    for (std::size_t bin = 0; bin < strip.bins.size(); ++bin) {
        if (strip.bins[bin].hits == 0)
            continue;
        const float share = float(strip.bins[bin].hits) / float(most);
        QRect bar = binRect(strip, rect, bin);
        if (shape == StripShape::Columns)
            bar.setTop(rect.bottom() + 1 - std::max(2, int(std::lround(share * float(rect.height())))));
        painter.fillRect(bar, shape == StripShape::Columns ? colour
                                                           : blend(ground, colour, 0.35F + 0.65F * share));
    }
}

std::optional<std::size_t> binNearest(const analysis::Strip &strip, const QRect &rect, int x)
{
    const auto distance = [&](std::size_t bin) {
        return std::abs(binRect(strip, rect, bin).center().x() - x);
    };
    std::optional<std::size_t> nearest;
    for (std::size_t bin = 0; bin < strip.bins.size(); ++bin) {
        if (strip.bins[bin].hits > 0 && (!nearest || distance(bin) < distance(*nearest)))
            nearest = bin;
    }
    return nearest;
}

StripPlot::StripPlot(QWidget *parent)
    : QWidget(parent)
{
    setAccessibleName(tr("Hits across the corpus"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void StripPlot::setStrip(std::shared_ptr<const analysis::Strip> strip)
{
    m_strip = std::move(strip);
    choose({});
}

QSize StripPlot::sizeHint() const
{
    return {200, 8 * fontMetrics().height()};
}

QRect StripPlot::plotRect() const
{
    const int line = fontMetrics().height() + 4;
    return rect().adjusted(1, line, -1, -line);
}

QString StripPlot::caption() const
{
    if (!m_chosen)
        return tr("Click to read at that place");
    return tr("%1 at %2 of the text")
        .arg(formatHits(m_strip->bins[*m_chosen].hits),
             formatPercent(double(*m_chosen) / double(m_strip->bins.size())));
}

void StripPlot::choose(std::optional<std::size_t> bin)
{
    m_chosen = bin;
    setAccessibleDescription(caption());
    update();
}

void StripPlot::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setLayoutDirection(Qt::LeftToRight);
    const QRect plot = plotRect();
    paintStrip(painter, plot, *m_strip, StripShape::Columns, palette());
    if (m_chosen) {
        QColor pointer = seriesColour(1, palette());
        pointer.setAlphaF(0.7F);
        painter.fillRect(binRect(*m_strip, plot, *m_chosen), pointer);
    }
    painter.setPen(hasFocus() ? palette().color(QPalette::Link) : ruleColour(palette()));
    painter.drawRect(plot.adjusted(-1, -1, 0, 0));

    painter.setPen(mutedColour(palette()));
    painter.drawText(rect(), Qt::AlignTop | Qt::AlignLeft,
                     tr("From start to end; the tallest column is %1").arg(formatHits(mostHitsIn(*m_strip))));
    painter.drawText(rect(), Qt::AlignTop | Qt::AlignRight, caption());
    for (int quarter = 0; quarter <= 4; ++quarter) {
        const QString label = formatPercent(quarter / 4.0, 0);
        const int x = plot.left() + (plot.width() - fontMetrics().horizontalAdvance(label)) * quarter / 4;
        painter.drawText(x, height() - fontMetrics().descent(), label);
    }
}

void StripPlot::mouseMoveEvent(QMouseEvent *event)
{
    choose(binNearest(*m_strip, plotRect(), event->pos().x()));
}

void StripPlot::mouseReleaseEvent(QMouseEvent *event)
{
    mouseMoveEvent(event);
    if (m_chosen && event->button() == Qt::LeftButton)
        Q_EMIT hitActivated(m_strip->bins[*m_chosen].first);
}

void StripPlot::leaveEvent(QEvent *)
{
    if (!hasFocus())
        choose({});
}

void StripPlot::keyPressEvent(QKeyEvent *event)
{
    const std::vector<analysis::Strip::Bin> &bins = m_strip->bins;
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const std::ptrdiff_t step = key == Qt::Key_Left ? -1 : 1;
        std::ptrdiff_t bin = m_chosen   ? std::ptrdiff_t(*m_chosen) + step
                             : step > 0 ? 0
                                        : std::ssize(bins) - 1;
        for (; bin >= 0 && bin < std::ssize(bins); bin += step) {
            if (bins[std::size_t(bin)].hits > 0)
                return choose(std::size_t(bin));
        }
    } else if (m_chosen && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        Q_EMIT hitActivated(bins[*m_chosen].first);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace gramscope::ui
