#pragma once

#include "ui/library/corpusdialog.h"

class QPlainTextEdit;

namespace gramscope::ui {

/// Verifies a corpus at once, and offers to repair what can be made again.
class VerifyDialog : public CorpusDialog
{
    Q_OBJECT

public:
    explicit VerifyDialog(QString corpusPath, QWidget *parent = nullptr);

private:
    void verify();
    void repair();

    QString m_corpusPath;
    QLabel *m_verdict;
    QPlainTextEdit *m_damage;
    QPushButton *m_repair;
};

} // namespace gramscope::ui
