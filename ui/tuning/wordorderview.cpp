#include "ui/tuning/wordorderview.h"

#include "engine/core/qstrings.h"
#include "ui/common/format.h"
#include "ui/common/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace gramscope::ui {

namespace {

QString describeOrder(const ngram::Descent &descent)
{
    QStringList slotNumbers;
    for (const std::uint8_t slot : descent.order)
        slotNumbers << formatCount(slot + 1U);
    return WordOrderView::tr("In the trie of word order %1").arg(slotNumbers.join(u'-'));
}

} // namespace

WordOrderView::WordOrderView(QWidget *parent)
    : QWidget(parent)
{
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void WordOrderView::setDescent(const ngram::Descent &descent)
{
    m_descent = descent;
    setAccessibleName(describeOrder(descent));
    update();
}

QSize WordOrderView::sizeHint() const
{
    return {16 * fontMetrics().height(), 9 * fontMetrics().height()};
}

void WordOrderView::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(mutedColour(palette()));
    painter.drawText(rect(), Qt::AlignTop | Qt::AlignHCenter, tr("As typed"));
    painter.drawText(rect(), Qt::AlignBottom | Qt::AlignHCenter, describeOrder(m_descent));

    const double line = fontMetrics().height();
    const double step = width() / double(std::max<std::size_t>(m_descent.order.size(), 1));
    const auto boxAt = [&](std::size_t place, double top) {
        return QRectF(double(place) * step + 3, top, step - 6, 1.6 * line);
    };
    for (std::size_t place = 0; place < m_descent.order.size(); ++place) {
        const std::size_t slot = m_descent.order[place];
        const bool followed = place < m_descent.depth;
        const QColor colour = followed ? seriesColour(0, palette()) : mutedColour(palette());
        const QRectF typed = boxAt(slot, 1.3 * line);
        const QRectF stored = boxAt(place, height() - 2.9 * line);

        const QPointF from(typed.center().x(), typed.bottom());
        const QPointF to(stored.center().x(), stored.top());
        const QPointF bend(0, (to.y() - from.y()) / 2);
        QPainterPath link(from);
        link.cubicTo(from + bend, to - bend, to);
        painter.strokePath(link, QPen(colour, followed ? 2 : 1, followed ? Qt::SolidLine : Qt::DotLine));

        const QString label =
            fontMetrics().elidedText(toQString(m_descent.labels[slot]), Qt::ElideRight, int(step) - 10);
        for (const QRectF &box : {typed, stored}) {
            painter.setPen(colour);
            painter.setBrush(blend(palette().color(QPalette::Base), colour, followed ? 0.18F : 0.0F));
            painter.drawRoundedRect(box, 5, 5);
            painter.setPen(palette().color(QPalette::Text));
            painter.drawText(box, Qt::AlignCenter, label);
        }
    }
}

} // namespace gramscope::ui
