#include "ui/common/flowlayout.h"

#include <QLabel>
#include <QStyle>

namespace gramscope::ui {

namespace {

constexpr int GapBetweenLines = 4;

} // namespace

FlowLayout::FlowLayout(QWidget *parent)
    : QLayout(parent)
{
    setContentsMargins({});
    setSpacing(12);
}

QWidget *FlowLayout::addLabelled(const QString &label, QWidget *control)
{
    auto *pair = new QWidget;
    auto *caption = new QLabel(label);
    auto *layout = new QHBoxLayout(pair);
    layout->setContentsMargins({});
    layout->addWidget(caption);
    layout->addWidget(control);
    caption->setBuddy(control);
    control->setAccessibleName(label);
    addWidget(pair);
    return pair;
}

void FlowLayout::addItem(QLayoutItem *item)
{
    m_items.emplace_back(item);
}

QLayoutItem *FlowLayout::itemAt(int index) const
{
    return index >= 0 && index < count() ? m_items[std::size_t(index)].get() : nullptr;
}

QLayoutItem *FlowLayout::takeAt(int index)
{
    if (!itemAt(index))
        return nullptr;
    QLayoutItem *item = m_items[std::size_t(index)].release();
    m_items.erase(m_items.begin() + index);
    return item;
}

int FlowLayout::heightForWidth(int width) const
{
    int height = 0;
    for (const Line &line : breakLines(width))
        height += line.size.height() + GapBetweenLines;
    return std::max(0, height - GapBetweenLines);
}

QSize FlowLayout::minimumSize() const
{
    QSize size(0, 0);
    for (const auto &item : m_items)
        size = size.expandedTo(item->minimumSize());
    return size;
}

QSize FlowLayout::sizeHint() const
{
    const std::vector<Line> lines = breakLines(QWIDGETSIZE_MAX);
    return lines.empty() ? QSize(0, 0) : lines.front().size;
}

void FlowLayout::setGeometry(const QRect &rect)
{
    QLayout::setGeometry(rect);
    int y = rect.top();
    for (const Line &line : breakLines(rect.width())) {
        int x = rect.left();
        int spare = std::max(0, rect.width() - line.size.width());
        for (QLayoutItem *item : line.items) {
            QSize size = item->sizeHint();
            if (item->expandingDirections().testFlag(Qt::Horizontal))
                size.rwidth() += std::exchange(spare, 0);
            const QRect place({x, y + (line.size.height() - size.height()) / 2}, size);
            item->setGeometry(QStyle::visualRect(parentWidget()->layoutDirection(), rect, place));
            x += size.width() + spacing();
        }
        y += line.size.height() + GapBetweenLines;
    }
}

std::vector<FlowLayout::Line> FlowLayout::breakLines(int width) const
{
    std::vector<Line> lines;
    for (const auto &item : m_items) {
        if (item->isEmpty())
            continue;
        const QSize size = item->sizeHint();
        if (lines.empty() || lines.back().size.width() + spacing() + size.width() > width)
            lines.emplace_back();
        Line &line = lines.back();
        line.size.rwidth() += size.width() + (line.items.empty() ? 0 : spacing());
        line.size.setHeight(std::max(line.size.height(), size.height()));
        line.items.push_back(item.get());
    }
    return lines;
}

} // namespace gramscope::ui
