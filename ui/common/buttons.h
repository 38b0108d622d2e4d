#pragma once

#include <QPushButton>

class QToolButton;

namespace gramscope::ui {

/// A flat button for an action, which the Tab key reaches.
QToolButton *flatButton(QAction *action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);

/// A button that looks like a link or, given a detail, like a card with two lines. Its text is plain.
class LinkButton : public QPushButton
{
public:
    explicit LinkButton(const QString &text, QString detail = {}, QWidget *parent = nullptr);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    int iconRoom() const;

    QString m_text;
    QString m_detail;
};

} // namespace gramscope::ui
