#pragma once

#include <QDialog>

class QTextBrowser;

namespace gramscope::ui {

/// Shows the guide and the pages that it links to, all from the program's own resources.
class HelpBrowser : public QDialog
{
    Q_OBJECT

public:
    explicit HelpBrowser(QWidget *parent = nullptr);

private:
    QTextBrowser *m_page;
};

} // namespace gramscope::ui
