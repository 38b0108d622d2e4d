#pragma once

#include "engine/corpus/corpus.h"
#include "engine/jobs/runner.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QPushButton;

namespace gramscope::ui {

/// Writes CQL a token at a time, from lists of the corpus's attributes and their values.
class TokenBuilder : public QWidget
{
    Q_OBJECT

public:
    explicit TokenBuilder(QWidget *parent = nullptr);

    void setCorpus(const corpus::CorpusPtr &corpus);
    /// The query that it adds to.
    void setQuery(const QString &query);

Q_SIGNALS:
    void queryEdited(const QString &query);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void offerValues();
    void showControls();
    QString condition() const;
    void addToken();
    void addCondition();
    void keepToSentence(bool keeps);

    corpus::CorpusPtr m_corpus;
    // The query, cut after its last token.
    QString m_pattern;
    QString m_clauses;

    QComboBox *m_attribute;
    QComboBox *m_relation;
    QComboBox *m_value;
    QComboBox *m_flags;
    QComboBox *m_times;
    QPushButton *m_add;
    QPushButton *m_narrow;
    QCheckBox *m_inSentence;
    jobs::Runner m_lister;
};

} // namespace gramscope::ui
