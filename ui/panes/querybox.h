#pragma once

#include "engine/corpus/corpus.h"
#include "engine/jobs/runner.h"

#include <QLineEdit>

class QCompleter;
class QStringListModel;

namespace gramscope::ui {

/// The line that queries are typed in. The likeliest completion stands greyed after the text, where it
/// hides no results: Right takes it, and Ctrl+Space lists the others.
class QueryBox : public QLineEdit
{
    Q_OBJECT

public:
    explicit QueryBox(QWidget *parent = nullptr);

    void setCorpus(const corpus::CorpusPtr &corpus);

    /// Underlines the character at fault, counted in code points.
    void markFault(std::optional<std::size_t> position);

    /// What Right would add to the text.
    QString suggestion() const;

    void listCompletions();

    QSize sizeHint() const override;

Q_SIGNALS:
    void downPressed();

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void findCompletions(bool thenList);
    void complete(const QString &completion);
    int xOf(qsizetype position) const;

    corpus::CorpusPtr m_corpus;
    std::optional<std::size_t> m_fault;
    QStringListModel *m_completions;
    QCompleter *m_list;
    jobs::Runner m_completer;
};

} // namespace gramscope::ui
