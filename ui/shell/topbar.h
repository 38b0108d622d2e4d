#pragma once

#include <QWidget>

class QToolButton;

namespace gramscope::ui {

class TabStrip;

/// The way back and forward, a tab for each pane and page, and the switches of the side panel. Where room is
/// short the switches lose their titles, and then the tabs their icons.
class TopBar : public QWidget
{
    Q_OBJECT

public:
    struct Actions
    {
        QAction *back;
        QAction *forward;
        QAction *reader;
        QAction *insight;
    };

    explicit TopBar(QWidget *parent = nullptr);

    TabStrip *tabs() const { return m_tabs; }
    const Actions &commands() const { return m_actions; }

    /// Due after tabs or switches came or went.
    void fit();

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    TabStrip *m_tabs;
    Actions m_actions{};
    QList<QToolButton *> m_sideButtons;
};

} // namespace gramscope::ui
