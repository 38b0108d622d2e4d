#pragma once

#include <QTabBar>

namespace gramscope::ui {

/// Flat tabs, of which the current one is underlined.
class TabStrip : public QTabBar
{
public:
    explicit TabStrip(QWidget *parent = nullptr);

    void setShowsIcons(bool shows);

protected:
    QSize tabSizeHint(int index) const override;
    void paintEvent(QPaintEvent *event) override;

private:
    bool m_showsIcons = true;
};

} // namespace gramscope::ui
