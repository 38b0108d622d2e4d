#include "ui/wizard/buildingpage.h"

#include "engine/core/qstrings.h"
#include "engine/fields/table.h"
#include "engine/lexicon/index.h"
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

QString describeContents(const corpus::Corpus &corpus)
{
    constexpr std::size_t MostNamed = 12;
    QStringList lines;
    const auto add = [&](const QString &sentence, const QStringList &names) {
        if (!names.isEmpty())
            lines << sentence.arg((names.mid(0, MostNamed)
                                   + QStringList(names.size() > qsizetype(MostNamed), QStringLiteral("…")))
                                      .join(u", "));
    };
    QStringList words;
    for (const lexicon::Row &row : corpus.patterns().search({"*"}, {0, MostNamed}).rows)
        words << toQString(row.word).left(30);
    add(BuildingPage::tr("Commonest words: %1"), words);
    QStringList fields;
    for (const fields::Column &column : corpus.fields(jobs::Job()).columns())
        fields << toQString(column.name());
    add(BuildingPage::tr("To choose and compare documents by: %1"), fields);
    add(BuildingPage::tr("To search and count by: %1"), corpus.info().attributes.mid(1));
    return lines.join(u'\n');
}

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
    const bool hasFingerprints =
        plan().indexes.contains(IndexKind::Substring) && !plan().settings.is("substring.mode", "lists");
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
            corpus::BuildResult result = corpus::build(request, job);
            const QString contents = describeContents(*result.corpus);
            return std::pair(std::move(result), contents);
        },
        [this](std::pair<corpus::BuildResult, QString> built) {
            showResult(std::move(built.first), built.second);
        });
}

void BuildingPage::cancel()
{
    m_progress->cancel();
}

void BuildingPage::showResult(corpus::BuildResult result, const QString &contents)
{
    m_built = true;
    setTitle(tr("The corpus is ready"));
    setSubTitle(tr("The report stays with the corpus."));
    m_outcome->setText(describeSize(result.corpus->info()) + u'\n' + contents);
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
