#include "ui/wizard/buildingpage.h"

#include "ui/charts/densitychart.h"
#include "ui/common/plaintext.h"
#include "ui/common/progressview.h"
#include "ui/common/settingnames.h"
#include "ui/library/corpusdialog.h"
#include "ui/library/library.h"
#include "ui/library/reportview.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTabBar>
#include <QTabWidget>

namespace gramscope::ui {

namespace {

enum ResultTab { ReportTab, DensityTab };

} // namespace

BuildingPage::BuildingPage(BuildPlan &plan)
    : PlanPage(plan, {}, {})
    , m_progress(new ProgressView)
    , m_outcome(wrappedLabel())
    , m_error(errorLabel())
    , m_tabs(new QTabWidget)
    , m_report(new ReportView)
    , m_chart(new DensityChart)
{
    m_outcome->setObjectName("outcome");
    m_error->setObjectName("error");
    m_report->layout()->unsetContentsMargins();
    m_tabs->addTab(m_report, tr("Report"));
    m_tabs->addTab(m_chart, tr("Fingerprint density"));
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_progress);
    layout->addWidget(m_outcome);
    layout->addWidget(m_error);
    layout->addWidget(m_tabs, 1);
    layout->addStretch();

    m_runner.giveWay();
    m_progress->follow(&m_runner);
    connect(&m_runner, &jobs::Runner::runningChanged, m_progress, &QWidget::setVisible);
    connect(&m_runner, &jobs::Runner::runningChanged, this, &BuildingPage::buildingChanged);
    connect(&m_runner, &jobs::Runner::failed, this, &BuildingPage::showFailure);
}

void BuildingPage::initializePage()
{
    setTitle(tr("Building"));
    setSubTitle(tr("If you cancel, nothing is left behind."));
    const bool hasFingerprints = plan().indexes.contains(IndexKind::Substring);
    m_outcome->hide();
    m_error->hide();
    m_chart->setHistogram({});
    m_tabs->setTabVisible(DensityTab, hasFingerprints);
    m_tabs->setTabVisible(ReportTab, false);
    m_tabs->tabBar()->hide();
    m_tabs->setVisible(hasFingerprints);

    corpus::BuildRequest request{.inputs = plan().inputs,
                                 .settings = plan().settings,
                                 .indexes = plan().indexes,
                                 .about = {plan().title},
                                 .onDensity = m_chart->observer(),
                                 .fieldTables = plan().estimate.counted ? QStringList() : plan().fieldTables};
    m_runner.run(
        [request, folder = plan().folder](jobs::Job &job) mutable {
            request.path = vacantCorpusPath(folder, request.about.title);
            return corpus::build(request, job);
        },
        [this](corpus::BuildResult result) { showResult(std::move(result)); });
}

void BuildingPage::cancel()
{
    m_progress->cancel();
}

void BuildingPage::showResult(corpus::BuildResult result)
{
    m_built = true;
    setTitle(tr("The corpus is ready"));
    setSubTitle(tr("The report stays with the corpus."));
    m_outcome->setText(describeSize(result.corpus->info()));
    m_outcome->show();
    m_error->setText(tr("Some files could not be read, or only in part."));
    m_error->setVisible(result.hasDamagedInput());

    m_tabs->show();
    m_tabs->tabBar()->show();
    m_tabs->setTabVisible(ReportTab, true);
    m_tabs->setCurrentIndex(ReportTab);
    m_report->setNotes(std::move(result.notes));
    connect(m_report, &ReportView::settingsRequested, this,
            [this, corpus = result.corpus] { Q_EMIT settingsRequested(corpus); });
    Q_EMIT completeChanged();
    Q_EMIT buildingChanged();
    Q_EMIT built(result.corpus);
}

void BuildingPage::showFailure(const Error &error)
{
    if (error.kind() == Error::Kind::Cancelled) {
        Q_EMIT cancelled();
        return;
    }
    setTitle(tr("The corpus could not be built"));
    setSubTitle(tr("Go back to change the sources or the settings."));
    m_error->setText(withSettingLabels(error.message()));
    m_error->show();
    m_tabs->hide();
}

} // namespace gramscope::ui
