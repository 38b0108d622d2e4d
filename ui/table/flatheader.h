#pragma once

#include <QHeaderView>

namespace gramscope::ui {

/// Column titles and row numbers in muted text, without boxes. An arrow marks the column that is sorted on.
class FlatHeader : public QHeaderView
{
public:
    explicit FlatHeader(Qt::Orientation orientation, QWidget *parent = nullptr);

    bool isPressed() const { return m_isPressed; }
    /// Also of one that is hidden.
    QSize sectionSizeFromContents(int section) const override;

protected:
    void mousePressEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void paintSection(QPainter *painter, const QRect &rect, int section) const override;

private:
    bool m_isPressed = false;
};

} // namespace gramscope::ui
