#pragma once

#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

class SourceList;

/// Reads more files into a corpus, with the corpus's own settings, and then shows the report on them.
class AddDocumentsDialog : public CorpusDialog
{
    Q_OBJECT

public:
    AddDocumentsDialog(const corpus::CorpusPtr &corpus, const QStringList &inputs, QWidget *parent = nullptr);

private:
    void add();

    QString m_corpusPath;
    QLabel *m_summary;
    SourceList *m_sources;
    QPushButton *m_add;
};

} // namespace gramscope::ui
