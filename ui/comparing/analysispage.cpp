#include "ui/comparing/analysispage.h"

#include "ui/common/buttons.h"
#include "ui/common/icons.h"
#include "ui/panes/statusline.h"
#include "ui/views/columnmenu.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QSplitter>
#include <QToolButton>

namespace gramscope::ui {

AnalysisPage::AnalysisPage(ResultView *view, QWidget *aside)
    : m_place{kinds::Lexicon->suggested()}
    , m_view(view)
    , m_status(new StatusLine)
    , m_export(new QAction(icon("export"), tr("Export…"), this))
{
    m_export->setObjectName("export");
    m_export->setEnabled(false);
    auto *top = new QHBoxLayout;
    top->addWidget(m_status, 1);
    QToolButton *columns = ColumnMenu::makeButton();
    columns->setEnabled(false);
    top->addWidget(columns);
    top->addWidget(flatButton(m_export));
    auto *body = new QSplitter;
    body->setChildrenCollapsible(false);
    if (aside)
        body->addWidget(aside);
    body->addWidget(view);
    body->setStretchFactor(body->count() - 1, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 4, 12, 4);
    layout->addLayout(top);
    layout->addWidget(body, 1);

    m_status->watch(view->runner());
    connect(view, &ResultView::edited, this, &AnalysisPage::setPlace);
    connect(view, &ResultView::statusChanged, this, [this] {
        m_status->showStatus(m_view->status());
        m_export->setEnabled(m_view->hasAnswer());
    });
    connect(m_export, &QAction::triggered, this,
            [this] { m_view->exportRows(m_corpus->info().about.title); });
    connect(m_export, &QAction::enabledChanged, columns, &QWidget::setEnabled);
    connect(columns, &QToolButton::clicked, this,
            [this, columns] { m_view->showColumnMenu(columns->mapToGlobal(columns->rect().bottomLeft())); });
}

void AnalysisPage::setCorpus(const corpus::CorpusPtr &corpus, const Scope &scope)
{
    m_corpus = corpus;
    m_view->clear();
    m_export->setEnabled(false);
    if (!corpus)
        m_place = {m_place.search};
    setScope(scope);
}

void AnalysisPage::setScope(const Scope &scope)
{
    m_scope = scope;
    setPlace(m_place);
}

Place AnalysisPage::place() const
{
    Place place = m_place;
    place.row = m_view->table()->selectedNumber();
    return place;
}

void AnalysisPage::setPlace(const Place &place)
{
    m_place = place.in(m_scope);
    if (m_corpus && isVisible())
        m_view->present(m_corpus, m_place);
    m_place.row.reset();
}

void AnalysisPage::showEvent(QShowEvent *)
{
    setPlace(m_place);
}

void AnalysisPage::hideEvent(QHideEvent *event)
{
    if (!event->spontaneous())
        m_view->suspend();
}

} // namespace gramscope::ui
