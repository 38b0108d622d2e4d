#include "ui/tuning/tuningpane.h"

#include "engine/corpus/build.h"
#include "ui/charts/relay.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/common/progressview.h"
#include "ui/common/settingnames.h"
#include "ui/tuning/comparisonview.h"
#include "ui/tuning/conditionsbar.h"
#include "ui/tuning/experimentpanel.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace gramscope::ui {

TuningPane::TuningPane(QWidget *parent)
    : QWidget(parent)
    , m_conditions(new ConditionsBar)
    , m_experiments(new ExperimentPanel)
    , m_comparison(new ComparisonView)
    , m_progress(new ProgressView)
    , m_status(wrappedLabel())
    , m_failure(errorLabel())
    , m_apply(new QPushButton(tr("Apply")))
{
    m_status->setObjectName("tuningStatus");
    m_failure->setObjectName("tuningFailure");
    m_apply->setObjectName("applyTrial");
    m_apply->setToolTip(
        tr("Rebuild the index with the selected trial's settings. You can go on searching meanwhile."));
    arrange();
    connectParts();
    updateControls();
}

void TuningPane::arrange()
{
    auto *foot = new QHBoxLayout;
    foot->addWidget(m_status, 1);
    foot->addWidget(m_progress, 1);
    foot->addWidget(m_apply);

    auto *results = new QVBoxLayout;
    results->addWidget(m_comparison, 1);
    results->addWidget(m_failure);
    results->addLayout(foot);

    auto *body = new QHBoxLayout;
    body->addWidget(m_experiments);
    body->addLayout(results, 1);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_conditions);
    layout->addLayout(body, 1);
}

void TuningPane::connectParts()
{
    connect(m_conditions, &ConditionsBar::kindChanged, this, &TuningPane::showKind);
    connect(m_experiments, &ExperimentPanel::trialsRequested, this, &TuningPane::runTrials);
    connect(m_experiments, &ExperimentPanel::bestRequested, this, &TuningPane::findBestWithin);
    connect(m_comparison, &ComparisonView::selectionChanged, this, &TuningPane::updateControls);
    connect(m_comparison, &ComparisonView::forgetRequested, this, &TuningPane::forgetTrials);
    connect(m_comparison, &ComparisonView::picked, this,
            [this](const tuning::Trial &trial) { m_experiments->showSettings(trial.settings); });
    connect(m_apply, &QPushButton::clicked, this, &TuningPane::askToApply);

    m_runner.giveWay();
    connect(m_progress, &ProgressView::cancelRequested, &m_runner, &jobs::Runner::requestStop);
    connect(&m_runner, &jobs::Runner::progressed, this, &TuningPane::showProgress);
    connect(&m_runner, &jobs::Runner::failed, this, &TuningPane::showFailure);
    connect(&m_loader, &jobs::Runner::failed, this, &TuningPane::showFailure);
    connect(&m_runner, &jobs::Runner::runningChanged, this, [this](bool running) {
        m_status->clear();
        if (running) {
            m_failure->clear();
            m_progress->reset();
        }
        updateControls();
    });
}

void TuningPane::setCorpus(const corpus::CorpusPtr &corpus)
{
    const corpus::CorpusPtr before = std::exchange(m_corpus, corpus);
    if (!corpus || !before || corpus->path() != before->path()) {
        m_runner.abandon();
        m_series.reset();
        m_status->clear();
        m_failure->clear();
        m_conditions->setInfo(corpus ? corpus->info() : corpus::Info());
        loadTrials();
    } else if (corpus->info().textBytes != before->info().textBytes) {
        const IndexKind kind = m_conditions->kind();
        m_conditions->setInfo(corpus->info());
        m_conditions->setKind(kind);
    }
    showKind();
}

void TuningPane::setHistory(History history)
{
    m_history = std::move(history);
}

void TuningPane::tryOut(IndexKind kind, const settings::Settings &settings)
{
    if (!m_corpus || isBusy())
        return;
    m_conditions->setKind(kind);
    m_experiments->showSettings(settings);
    runTrials({settings});
}

bool TuningPane::isBusy() const
{
    return m_runner.isRunning();
}

void TuningPane::loadTrials()
{
    m_log = {};
    m_loader.abandon();
    if (!m_corpus)
        return;
    m_loader.run([path = m_corpus->path()](jobs::Job &) { return tuning::TrialLog::load(path); },
                 [this](tuning::TrialLog log) {
                     m_log = std::move(log);
                     showTrials();
                 });
}

void TuningPane::showKind()
{
    m_experiments->setIndex(m_conditions->kind(), m_corpus ? m_corpus->info() : corpus::Info());
    showTrials();
}

void TuningPane::showTrials()
{
    m_comparison->setTrials(m_log, m_conditions->kind(), m_corpus ? m_corpus->info() : corpus::Info());
}

void TuningPane::updateControls()
{
    const bool idle = m_corpus && !isBusy();
    m_conditions->setEnabled(idle);
    m_experiments->setEnabled(idle);
    m_comparison->setForgettingAllowed(idle);
    m_progress->setVisible(isBusy());
    m_failure->setHidden(m_failure->text().isEmpty());

    const auto changesIndex = [this](const tuning::Trial &trial) {
        const IndexKind kind = trial.conditions.kind;
        return !m_corpus->has(kind)
               || trial.settings != tuning::settingsOfIndex(kind, m_corpus->info().settings);
    };
    m_apply->setHidden(isBusy());
    m_apply->setEnabled(idle && m_comparison->selected() && changesIndex(*m_comparison->selected()));
}

tuning::Bench::Setup TuningPane::setup() const
{
    const corpus::Info &info = m_corpus->info();
    tuning::Bench::Setup setup{m_corpus, m_conditions->kind(), m_conditions->workload(),
                               m_conditions->sampleBytes()};
    setup.rebuildCurrent = !m_log.buildSeconds(setup.kind, info.settings, info.textBytes);
    if (m_history)
        setup.workload.history = m_history(setup.kind);
    return setup;
}

/// Gives the observer that shows each trial as it ends, and keeps it with the corpus.
tuning::TrialObserver TuningPane::beginSeries()
{
    m_series = std::make_unique<QObject>();
    const auto show = relay<tuning::Trial>(m_series.get(), [this](const tuning::Trial &trial) {
        m_log.add(trial);
        showTrials();
        m_comparison->scrollToLatest();
        if (const std::uint64_t malformed = trial.conditions.queries - trial.latency.samples)
            showProblem(tr("Malformed queries left out: %1.").arg(formatCount(malformed)));
    });
    const auto warn = relay<QString>(m_series.get(), [this](const QString &cause) {
        showProblem(tr("The trials could not be kept with the corpus. %1").arg(cause));
    });
    return [show, warn, path = m_corpus->path()](const tuning::Trial &trial) {
        show(trial);
        try {
            tuning::TrialLog::amend(path, [&](tuning::TrialLog &log) { log.add(trial); });
        } catch (const Error &error) {
            warn(error.message());
        }
    };
}

void TuningPane::runTrials(const std::vector<settings::Settings> &candidates)
{
    m_runner.run(
        [setup = setup(), candidates, observer = beginSeries()](jobs::Job &job) {
            tuning::runTrials(setup, candidates, job, observer);
        },
        [this, candidates] {
            if (candidates.size() == 1)
                m_comparison->select(tuning::settingsOfIndex(m_conditions->kind(), candidates.front()));
            m_status->setText(tr("Factors are against the current settings, and lower is better."));
        });
}

void TuningPane::findBestWithin(std::uint64_t bytes)
{
    m_runner.run([setup = setup(), bytes, observer = beginSeries()](
                     jobs::Job &job) { return tuning::findBestWithin(setup, bytes, job, observer); },
                 [this](const tuning::Recommendation &best) { showRecommendation(best); });
}

void TuningPane::showRecommendation(const tuning::Recommendation &best)
{
    m_comparison->select(best.trial.settings);
    m_experiments->showSettings(best.trial.settings);
    const QString verdict =
        best.fits
            ? tr("The selected trial is the fastest that fits. Its index of the whole corpus takes about %1.")
            : tr("No trial fits. The selected one is the smallest, at about %1 for the whole corpus.");
    m_status->setText(verdict.arg(formatBytes(best.corpusIndexBytes)));
}

void TuningPane::forgetTrials(const tuning::Conditions &conditions)
{
    const auto forget = [conditions](tuning::TrialLog &log) { log.forget(conditions); };
    m_runner.run([path = m_corpus->path(), forget](jobs::Job &) { tuning::TrialLog::amend(path, forget); },
                 [this, forget] {
                     forget(m_log);
                     showTrials();
                 });
}

void TuningPane::askToApply()
{
    const tuning::Trial trial = *m_comparison->selected();
    if (trial.changedAnswers == 0)
        return apply(trial);
    confirm(this, tr("Apply settings that change answers?"),
            tr("Queries answered differently in the trial: %1.").arg(formatCount(trial.changedAnswers)),
            m_apply->text(), [this, trial] { apply(trial); });
}

void TuningPane::apply(const tuning::Trial &trial)
{
    m_runner.run(
        [path = m_corpus->path(), trial](jobs::Job &job) {
            return corpus::rebuildIndex(path, trial.conditions.kind, trial.settings, job);
        },
        [this](const corpus::CorpusPtr &rebuilt) {
            setCorpus(rebuilt);
            m_status->setText(tr("The new index is in use."));
            Q_EMIT corpusChanged(rebuilt);
        });
}

void TuningPane::showProgress(jobs::Progress progress)
{
    // A search has dozens of stages, so only the present one is named.
    m_status->setText(std::exchange(progress.stages, {}).value(progress.stage));
    m_progress->setProgress(progress);
}

void TuningPane::showFailure(const Error &error)
{
    if (error.kind() == Error::Kind::Cancelled)
        m_status->setText(tr("Cancelled. The index is as it was."));
    else
        showProblem(withSettingLabels(error.message()));
}

void TuningPane::showProblem(const QString &message)
{
    m_failure->setText(message);
    updateControls();
}

} // namespace gramscope::ui
