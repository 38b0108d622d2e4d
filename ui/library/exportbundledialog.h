#pragma once

#include "ui/library/corpusdialog.h"

class QLineEdit;
class QPlainTextEdit;

namespace gramscope::ui {

class PathEdit;

/// Packs a corpus into a bundle. The corpus itself keeps its title, description and licence.
class ExportBundleDialog : public CorpusDialog
{
    Q_OBJECT

public:
    explicit ExportBundleDialog(const corpus::CorpusPtr &corpus, QWidget *parent = nullptr);

private:
    void checkPlace();
    void pack(const QString &bundlePath);

    QString m_corpusPath;
    QLineEdit *m_title;
    QPlainTextEdit *m_description;
    QLineEdit *m_licence;
    PathEdit *m_place;
};

} // namespace gramscope::ui
