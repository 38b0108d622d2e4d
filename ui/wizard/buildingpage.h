#pragma once

#include "engine/jobs/runner.h"
#include "ui/wizard/planpage.h"

class QLabel;
class QTabWidget;

namespace gramscope::ui {

class DensityChart;
class ProgressView;
class ReportView;

/// Builds the corpus on being entered, and then shows the report or the failure.
class BuildingPage : public PlanPage
{
    Q_OBJECT

public:
    explicit BuildingPage(BuildPlan &plan);

    void initializePage() override;
    bool isComplete() const override { return m_built; }
    bool isBuilding() const { return m_runner.isRunning(); }
    void cancel();

Q_SIGNALS:
    void buildingChanged();
    void built(const gramscope::corpus::CorpusPtr &corpus);
    void settingsRequested(const gramscope::corpus::CorpusPtr &corpus);
    void cancelled();

private:
    void showResult(corpus::BuildResult result, const QString &contents);
    void showFailure(const Error &error);

    jobs::Runner m_runner;
    bool m_built = false;
    ProgressView *m_progress;
    QLabel *m_outcome;
    QLabel *m_error;
    QTabWidget *m_tabs;
    ReportView *m_report;
    DensityChart *m_chart;
};

} // namespace gramscope::ui
