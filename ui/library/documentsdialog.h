#pragma once

#include "engine/core/ids.h"
#include "ui/library/corpusdialog.h"

class QLineEdit;

namespace gramscope::ui {

class TextTable;

/// Lists a corpus's documents by name, and removes the chosen ones.
class DocumentsDialog : public CorpusDialog
{
    Q_OBJECT

public:
    explicit DocumentsDialog(corpus::CorpusPtr corpus, QWidget *parent = nullptr);

private:
    void load();
    void askToRemove();

    corpus::CorpusPtr m_corpus;
    std::vector<DocumentId> m_shown;
    QLineEdit *m_filter;
    TextTable *m_table;
    QLabel *m_count;
};

} // namespace gramscope::ui
