#pragma once

#include "engine/jobs/runner.h"
#include "engine/query/query.h"

#include <QLineEdit>

class QCompleter;

namespace gramscope::ui {

class CompletionModel;

/// The line that queries are typed in. The likeliest completion stands greyed after the text, where it
/// hides no results: Right takes it, and Ctrl+Space lists the others. A formal language lists them at once.
class QueryBox : public QLineEdit
{
    Q_OBJECT

public:
    explicit QueryBox(QWidget *parent = nullptr);

    void setCorpus(const corpus::CorpusPtr &corpus);
    /// Leaves the text alone if it is the query's.
    void setQuery(const query::Query &query);
    /// As if it were typed, so that it can be undone.
    void typeOver(const QString &text);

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
    query::Query m_query;
    CompletionModel *m_completions;
    QCompleter *m_list;
    jobs::Runner m_completer;
};

} // namespace gramscope::ui
