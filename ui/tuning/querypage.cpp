#include "ui/tuning/querypage.h"

#include "engine/core/qstrings.h"
#include "ui/charts/chart.h"
#include "ui/charts/fingerprintfigure.h"
#include "ui/common/plaintext.h"
#include "ui/tuning/wordorderview.h"

#include <QLabel>
#include <QVBoxLayout>

namespace gramscope::ui {

QueryPage::QueryPage(QWidget *parent)
    : InsightPage(parent)
    , m_heading(plainLabel())
    , m_sentences(wrappedLabel())
    , m_fingerprints(new FingerprintFigure)
    , m_wordOrder(new WordOrderView)
{
    QFont bold;
    bold.setBold(true);
    m_heading->setFont(bold);
    m_heading->setObjectName("queryHeading");
    m_sentences->setObjectName("account");
    for (QLabel *label : {m_heading, m_sentences}) {
        QSizePolicy policy = label->sizePolicy();
        policy.setHorizontalPolicy(QSizePolicy::Ignored);
        label->setSizePolicy(policy);
        column()->addWidget(label);
    }
    column()->addWidget(m_fingerprints);
    column()->addWidget(m_wordOrder);
    for (Chart *&chart : m_charts) {
        chart = new Chart;
        column()->addWidget(chart);
    }
    column()->addStretch(1);
    connect(m_charts[0], &Chart::pointActivated, this, &QueryPage::showDescent);
    connect(&runner(), &jobs::Runner::failed, this, [this] { showAccount({}, {}); });
    showAccount({}, {});
}

void QueryPage::setQuery(std::optional<query::Query> query)
{
    m_query = std::move(query);
    invalidate();
}

void QueryPage::refresh()
{
    if (!corpus() || !m_query)
        return showAccount({}, {.sentences = {tr("Run a query to see how its index answers it.")}});
    const QString heading =
        tr("%1: %2").arg(m_query->kind->guide().title, toQString(m_query->text).simplified());
    runner().run([corpus = corpus(), query = *m_query](
                     jobs::Job &job) { return QueryAccount::of(*corpus, query, job.stopToken()); },
                 [this, heading](QueryAccount account) { showAccount(heading, std::move(account)); });
}

void QueryPage::showAccount(const QString &heading, QueryAccount account)
{
    m_heading->setText(fontMetrics().elidedText(heading, Qt::ElideRight, viewport()->width() * 3 / 4));
    m_heading->setHidden(heading.isEmpty());
    m_sentences->setText(account.sentences.join(u' '));
    m_fingerprints->setVisible(m_fingerprints->setExplanation(std::move(account.fingerprints)));

    m_descents = std::move(account.descents);
    m_wordOrder->setHidden(m_descents.empty());
    if (!m_descents.empty())
        m_wordOrder->setDescent(m_descents.front());

    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        m_charts[i]->setPlot(i < account.plots.size() ? std::move(account.plots[i]) : Plot());
        m_charts[i]->setVisible(i < account.plots.size());
    }
}

void QueryPage::showDescent(std::size_t series, std::size_t point)
{
    const auto row = std::size_t(m_charts[0]->plot().series[series].points[point].y);
    if (row < m_descents.size())
        m_wordOrder->setDescent(m_descents[row]);
}

} // namespace gramscope::ui
