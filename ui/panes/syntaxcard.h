#pragma once

#include "engine/jobs/runner.h"
#include "engine/query/kind.h"

#include <QScrollArea>

namespace gramscope::ui {

/// Teaches a pane's queries by examples from the open corpus, which can be clicked.
class SyntaxCard : public QScrollArea
{
    Q_OBJECT

public:
    explicit SyntaxCard(const query::Kind *kind, QWidget *parent = nullptr);

    /// Null for none. It is looked at only once the card is seen.
    void setCorpus(const corpus::CorpusPtr &corpus);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

Q_SIGNALS:
    void examplePicked(const QString &query);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void findExamples();
    void showExamples(const std::vector<query::Guide::Example> &examples);

    const query::Kind *m_kind;
    corpus::CorpusPtr m_corpus; ///< Until its examples are shown.
    jobs::Runner m_finder;
};

} // namespace gramscope::ui
