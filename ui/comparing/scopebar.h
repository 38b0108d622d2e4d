#pragma once

#include "engine/fields/filter.h"
#include "engine/jobs/runner.h"
#include "ui/models/place.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QMenu;
class QToolButton;

namespace gramscope::ui {

/// Shows and changes what holds for every pane: the chosen documents, with their size, and the stop words.
class ScopeBar : public QWidget
{
    Q_OBJECT

public:
    explicit ScopeBar(QWidget *parent = nullptr);

    /// Null for none. The filter stays, and nothing is emitted.
    void setCorpus(const corpus::CorpusPtr &corpus);

    const Scope &scope() const { return m_scope; }
    QString filter() const;
    void setFilter(const QString &filter);
    void setStopWords(const query::StopWords &stopWords);
    void setStopWordsVisible(bool visible);

    /// Puts the keyboard on the filter.
    void takeFocus();

Q_SIGNALS:
    /// The user is about to choose other documents, and the present choice is worth coming back to.
    void leaving();
    void scopeChanged();
    void overviewRequested();
    void corpusChanged(const gramscope::corpus::CorpusPtr &corpus);

private:
    void applyFilter();
    void fillSavedMenu();
    void fillStopMenu();
    void askForName();
    void askForStopWords();
    void save(const QString &name, const QString &filter);

    corpus::CorpusPtr m_corpus;
    Scope m_scope;
    fields::SavedFilters m_saved;
    bool m_isTyping = false;

    QWidget *m_documents;
    QLineEdit *m_filter;
    QLabel *m_size;
    QLabel *m_fault;
    QToolButton *m_savedButton;
    QToolButton *m_stopButton;
    jobs::Runner m_measurer;
    jobs::Runner m_loader;
};

} // namespace gramscope::ui
