#include "ui/panes/syntaxcard.h"

#include "engine/query/examples.h"
#include "ui/common/buttons.h"
#include "ui/common/fonts.h"
#include "ui/common/plaintext.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollBar>

namespace gramscope::ui {

SyntaxCard::SyntaxCard(const query::Kind *kind, QWidget *parent)
    : QScrollArea(parent)
    , m_kind(kind)
{
    setAccessibleName(tr("Examples"));
    setBackgroundRole(QPalette::Base);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    showExamples({});
}

void SyntaxCard::setCorpus(const corpus::CorpusPtr &corpus)
{
    m_corpus = corpus;
    m_finder.abandon();
    showExamples({});
    if (isVisible())
        findExamples();
}

void SyntaxCard::showEvent(QShowEvent *)
{
    findExamples();
}

void SyntaxCard::hideEvent(QHideEvent *)
{
    m_finder.abandon();
}

void SyntaxCard::findExamples()
{
    // If it fails, so do the queries, and they say why.
    if (m_corpus)
        m_finder.run([corpus = m_corpus,
                      kind = m_kind](jobs::Job &job) { return query::examplesIn(corpus, *kind, job); },
                     [this](const std::vector<query::Guide::Example> &examples) {
                         m_corpus.reset();
                         showExamples(examples);
                     });
}

void SyntaxCard::showExamples(const std::vector<query::Guide::Example> &examples)
{
    QLabel *purpose = wrappedLabel(m_kind->guide().purpose);
    emphasise(purpose, 1.15);
    auto *column = new QVBoxLayout;
    column->addStretch(1);
    column->addWidget(purpose);
    if (!examples.empty())
        column->addWidget(mutedLabel(tr("Try an example:")));
    for (const query::Guide::Example &example : examples) {
        auto *button = new LinkButton(example.query, example.meaning);
        button->setObjectName("example");
        connect(button, &QPushButton::clicked, this,
                [this, query = example.query] { Q_EMIT examplePicked(query); });
        column->addWidget(button);
    }
    column->addStretch(2);

    auto *page = new QWidget;
    auto *centred = new QHBoxLayout(page);
    centred->addStretch(1);
    centred->addLayout(column, 2);
    centred->addStretch(1);
    setWidget(page);
    updateGeometry();
}

QSize SyntaxCard::sizeHint() const
{
    return {widget()->sizeHint().width() + 2 * frameWidth() + verticalScrollBar()->sizeHint().width(), 0};
}

} // namespace gramscope::ui
