#pragma once

#include <QHeaderView>

namespace gramscope::ui {

/// Column titles and row numbers in muted text, without boxes.
class FlatHeader : public QHeaderView
{
public:
    explicit FlatHeader(Qt::Orientation orientation, QWidget *parent = nullptr);

protected:
    void paintSection(QPainter *painter, const QRect &rect, int section) const override;
    QSize sectionSizeFromContents(int section) const override;
};

} // namespace gramscope::ui
