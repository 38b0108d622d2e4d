#include "ui/tuning/latencypage.h"

#include "engine/core/qstrings.h"
#include "engine/tuning/measurement.h"
#include "engine/tuning/querydrawer.h"
#include "ui/charts/chart.h"
#include "ui/charts/relay.h"
#include "ui/common/fonts.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/common/texttable.h"
#include "ui/tuning/latencyplots.h"

#include <QComboBox>
#include <QElapsedTimer>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace gramscope::ui {

namespace {

using TimedQueries = std::vector<tuning::TimedQuery>;

constexpr std::size_t DrawnQueryCount = 1000;

/// Times each query once, as if it were typed, and hands the times over as they gather.
void timeQueries(const corpus::Corpus &corpus, const std::vector<query::Query> &queries,
                 const std::stop_token &stop, const std::function<void(const TimedQueries &)> &take)
{
    TimedQueries batch;
    QElapsedTimer timer;
    timer.start();
    for (const query::Query &query : queries) {
        throwIfStopped(stop);
        if (const auto measurement = tuning::measure(corpus, query, stop))
            batch.push_back({query, measurement->micros});
        if (timer.hasExpired(200) || &query == &queries.back()) {
            take(std::exchange(batch, {}));
            timer.restart();
        }
    }
}

} // namespace

LatencyPage::LatencyPage(QWidget *parent)
    : InsightPage(parent)
    , m_kind(new QComboBox)
    , m_draw(new QPushButton)
    , m_timeline(new Chart)
    , m_curves(new Chart)
    , m_slowest(new TextTable(tr("Slowest queries"), {{tr("Slowest queries")}, {tr("Latency"), true}}))
{
    for (const IndexKind kind : AllIndexKinds)
        m_kind->addItem(indexTitle(kind));
    m_kind->setAccessibleName(tr("Index"));
    m_draw->setObjectName("runDrawn");
    m_draw->setToolTip(tr("Time queries that are drawn from the corpus."));
    m_draw->setAccessibleName(m_draw->toolTip());
    m_timeline->setObjectName("timeline");
    m_curves->setObjectName("curves");
    m_slowest->setObjectName("slowest");
    m_slowest->setMinimumHeight(9 * fontMetrics().height());
    m_kind->setMinimumWidth(4 * fontMetrics().height());

    auto *head = new QHBoxLayout;
    head->addWidget(m_kind, 1);
    head->addWidget(m_draw);
    column()->addLayout(head);
    column()->addLayout(makeFigures());
    column()->addWidget(m_timeline, 2);
    column()->addWidget(m_curves, 2);
    column()->addWidget(m_slowest, 1);

    connect(m_kind, &QComboBox::activated, this, &LatencyPage::invalidate);
    connect(m_draw, &QPushButton::clicked, this, &LatencyPage::runDrawnQueries);
    connect(&m_drawn, &jobs::Runner::runningChanged, this, &LatencyPage::invalidate);
    connect(&m_drawn, &jobs::Runner::failed, this, &LatencyPage::showFailure);
    connect(m_slowest, &TextTable::picked, this, [this](int row) {
        // A copy, since running it changes the log.
        Q_EMIT queryRequested(query::Query(logOf(kind()).slowest().at(std::size_t(row)).query));
    });
}

QLayout *LatencyPage::makeFigures()
{
    auto *grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    for (int i = 0; QLabel * &figure : m_figures) {
        const QString name = percentileName(tuning::NamedPercentiles.at(std::size_t(i)));
        figure = plainLabel();
        figure->setObjectName(name);
        grid->addWidget(mutedLabel(name), 0, i, Qt::AlignCenter);
        grid->addWidget(figure, 1, i, Qt::AlignCenter);
        grid->setColumnStretch(i++, 1);
    }
    return grid;
}

void LatencyPage::setCorpus(const corpus::CorpusPtr &next)
{
    if (!next || !corpus() || next->path() != corpus()->path()) {
        m_drawn.abandon();
        m_logs = {};
    }
    InsightPage::setCorpus(next);
}

void LatencyPage::addQuery(const tuning::TimedQuery &timed)
{
    logOf(timed.query.kind->traits().index).add(timed);
    m_kind->setCurrentIndex(int(timed.query.kind->traits().index));
    invalidate();
}

IndexKind LatencyPage::kind() const
{
    return IndexKind(m_kind->currentIndex());
}

void LatencyPage::refresh()
{
    m_draw->setText(m_drawn.isRunning() ? tr("Stop")
                                        : tr("Run %1 queries").arg(formatCount(DrawnQueryCount)));
    m_draw->setEnabled(m_drawn.isRunning() || (corpus() && !kinds::searching(kind())->fault(*corpus())));

    const tuning::LatencyLog &log = logOf(kind());
    const tuning::Latency latency = log.latency();
    for (std::size_t i = 0; i < m_figures.size(); ++i) {
        const double share = tuning::NamedPercentiles[i];
        const bool sound = latency.hasSamplesFor(share);
        m_figures[i]->setText(sound ? formatDuration(latency.named[i] / 1e6) : tr("too few"));
        m_figures[i]->setToolTip(sound ? QString() : tooFewSamples(share));
        m_figures[i]->setEnabled(sound);
        emphasise(m_figures[i], sound ? 1 : 0.85, sound ? QFont::Bold : QFont::Normal);
    }
    m_timeline->setPlot(timelinePlot(log));

    Plot curves = percentilePlot();
    for (const IndexKind each : AllIndexKinds) {
        curves.series.push_back(percentileCurve(indexTitle(each), int(each), logOf(each).latency()));
        curves.series.back().stressed = each == kind();
    }
    m_curves->setPlot(std::move(curves));

    std::vector<TextTable::Row> rows;
    for (const auto &[query, micros] : log.slowest())
        rows.push_back(
            {{toQString(query.text), formatDuration(micros / 1e6)}, {}, {std::uint64_t(micros * 1000)}});
    m_slowest->setRows(rows);
    m_slowest->setVisible(!rows.empty());
}

void LatencyPage::runDrawnQueries()
{
    if (m_drawn.isRunning())
        return m_drawn.abandon();
    const auto take = relay<TimedQueries>(this, [this, seed = ++m_seed](const TimedQueries &batch) {
        if (seed != m_seed || !m_drawn.isRunning())
            return;
        for (const tuning::TimedQuery &timed : batch)
            logOf(timed.query.kind->traits().index).add(timed);
        invalidate();
    });
    m_drawn.run(
        [corpus = corpus(), kind = kind(), seed = m_seed, take](jobs::Job &job) {
            const std::stop_token &stop = job.stopToken();
            timeQueries(*corpus, tuning::drawQueries(*corpus, kind, seed, DrawnQueryCount, stop), stop, take);
        },
        [] {});
}

} // namespace gramscope::ui
