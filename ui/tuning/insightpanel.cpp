#include "ui/tuning/insightpanel.h"

#include "ui/common/buttons.h"
#include "ui/common/icons.h"
#include "ui/tuning/bytespage.h"
#include "ui/tuning/densitypage.h"
#include "ui/tuning/latencypage.h"
#include "ui/tuning/querypage.h"

#include <QAction>
#include <QTabWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace gramscope::ui {

InsightPanel::InsightPanel(QWidget *parent)
    : QWidget(parent)
    , m_query(new QueryPage)
    , m_latency(new LatencyPage)
{
    auto *density = new DensityPage;
    auto *tabs = new QTabWidget;
    tabs->setObjectName("insightTabs");
    tabs->setDocumentMode(true);
    tabs->addTab(m_query, tr("Query"));
    tabs->addTab(m_latency, tr("Latency"));
    tabs->addTab(density, tr("Density"));
    tabs->addTab(new BytesPage, tr("Size"));

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(tabs);
    auto *tune = new QAction(icon("tune"), tr("Tune the indexes…"), this);
    tune->setObjectName("tune");
    layout->addWidget(flatButton(tune), 0, Qt::AlignTrailing);
    connect(tune, &QAction::triggered, this, &InsightPanel::tuningRequested);
    setMinimumWidth(19 * fontMetrics().height());

    connect(m_latency, &LatencyPage::queryRequested, this, &InsightPanel::queryRequested);
    connect(density, &DensityPage::queryRequested, this, &InsightPanel::queryRequested);
    connect(density, &DensityPage::trialRequested, this, [this](const settings::Settings &settings) {
        Q_EMIT trialRequested(IndexKind::Substring, settings);
    });
}

void InsightPanel::setCorpus(const corpus::CorpusPtr &corpus)
{
    const QString path = corpus ? corpus->path() : QString();
    if (std::exchange(m_path, path) != path) {
        m_latest = {};
        m_query->setQuery(std::nullopt);
    }
    for (InsightPage *page : findChildren<InsightPage *>())
        page->setCorpus(corpus);
}

void InsightPanel::addQuery(const query::Query &query, double micros)
{
    showQuery(query);
    m_latency->addQuery({query, micros});
}

void InsightPanel::showQuery(const query::Query &query)
{
    m_latest[query.kind] = query;
    m_query->setQuery(query);
}

void InsightPanel::showLatest(const query::Kind *kind)
{
    m_query->setQuery(m_latest[kind]);
}

void InsightPanel::forgetLatest(const query::Kind *kind)
{
    if (std::exchange(m_latest[kind], std::nullopt))
        showLatest(kind);
}

QSize InsightPanel::sizeHint() const
{
    return QSize(25, 36) * fontMetrics().height();
}

} // namespace gramscope::ui
