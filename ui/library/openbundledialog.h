#pragma once

#include "ui/library/corpusdialog.h"

class QFormLayout;

namespace gramscope::ui {

class PathEdit;

/// Shows what a bundle says of itself, and unpacks it.
class OpenBundleDialog : public CorpusDialog
{
    Q_OBJECT

public:
    explicit OpenBundleDialog(QString bundlePath, QWidget *parent = nullptr);

private:
    void showInfo(const corpus::Info &info);
    void unpack();

    QString m_bundlePath;
    QString m_title;
    QFormLayout *m_form;
    PathEdit *m_folder;
    QPushButton *m_unpack;
};

} // namespace gramscope::ui
