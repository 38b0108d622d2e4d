#pragma once

#include "ui/shell/session.h"

#include <QScrollArea>

class QVBoxLayout;

namespace gramscope::ui {

/// What the window shows while no corpus is open.
class WelcomePage : public QScrollArea
{
    Q_OBJECT

public:
    explicit WelcomePage(QWidget *parent = nullptr);

    /// Lists them as they were recorded, without looking at the disk.
    void setRecent(const std::vector<Visit> &visits);

Q_SIGNALS:
    void newRequested();
    void pasteRequested();
    void openRequested();
    void libraryRequested();
    void corpusPicked(const QString &path);

private:
    QLayout *makeHeading();
    QLayout *makeWaysIn();

    QWidget *m_recent;
    QVBoxLayout *m_recentList;
};

} // namespace gramscope::ui
