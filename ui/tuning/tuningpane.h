#pragma once

#include "engine/jobs/runner.h"
#include "engine/tuning/study.h"
#include "engine/tuning/triallog.h"

#include <QWidget>

#include <functional>

class QLabel;
class QPushButton;

namespace gramscope::ui {

class ComparisonView;
class ConditionsBar;
class ExperimentPanel;
class ProgressView;

/// Tries other settings for an index, compares the trials, and applies the one that the user picks.
class TuningPane : public QWidget
{
    Q_OBJECT

public:
    /// Gives the queries that the user has run on this corpus. It is called on the GUI thread.
    using History = std::function<QStringList(IndexKind)>;

    explicit TuningPane(QWidget *parent = nullptr);

    /// Null for none. Work goes on if the path stays the same, and is cancelled otherwise.
    void setCorpus(const corpus::CorpusPtr &corpus);
    void setHistory(History history);

    /// Shows these settings and starts a trial of them, unless other work is running.
    void tryOut(IndexKind kind, const settings::Settings &settings);

    /// Whether trials or a rebuild are running.
    bool isBusy() const;

Q_SIGNALS:
    /// An index was rebuilt and swapped in. The receiver hands the new snapshot to all who search.
    void corpusChanged(const gramscope::corpus::CorpusPtr &corpus);

private:
    void arrange();
    void connectParts();
    void loadTrials();
    void showKind();
    void showTrials();
    void updateControls();

    tuning::Bench::Setup setup() const;
    tuning::TrialObserver beginSeries();
    void runTrials(const std::vector<settings::Settings> &candidates);
    void findBestWithin(std::uint64_t bytes);
    void showRecommendation(const tuning::Recommendation &best);
    void forgetTrials(const tuning::Conditions &conditions);
    void askToApply();
    void apply(const tuning::Trial &trial);
    void showProgress(jobs::Progress progress);
    void showFailure(const Error &error);
    void showProblem(const QString &message);

    corpus::CorpusPtr m_corpus;
    History m_history;
    tuning::TrialLog m_log;
    jobs::Runner m_loader;
    jobs::Runner m_runner;
    std::unique_ptr<QObject> m_series; ///< Trials are heard of only while the object of their series lives.

    ConditionsBar *m_conditions;
    ExperimentPanel *m_experiments;
    ComparisonView *m_comparison;
    ProgressView *m_progress;
    QLabel *m_status;
    QLabel *m_failure;
    QPushButton *m_apply;
};

} // namespace gramscope::ui
