#include "ui/tuning/densitypage.h"

#include "engine/substring/index.h"
#include "ui/charts/densitychart.h"
#include "ui/charts/fingerprintfigure.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/common/texttable.h"
#include "ui/settingsform/settingsform.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace gramscope::ui {

namespace {

constexpr QLatin1StringView FoldBelowKey("substring.fold-below");
constexpr QLatin1StringView FoldAboveKey("substring.fold-above");

} // namespace

DensityPage::DensityPage(QWidget *parent)
    : InsightPage(parent)
    , m_chart(new DensityChart)
    , m_thresholds(new SettingsForm({FoldBelowKey, FoldAboveKey}))
    , m_size(wrappedLabel())
    , m_try(new QPushButton(tr("Try")))
    , m_caption(mutedLabel())
    , m_list(new TextTable(tr("Gram"), {{tr("Gram")}, {tr("Positions"), true}, {tr("Density"), true}}))
{
    m_size->setObjectName("foldedSize");
    m_try->setObjectName("tryFolding");
    m_try->setToolTip(tr("Run a trial with these thresholds."));
    m_list->setObjectName("grams");
    m_list->setMinimumHeight(9 * fontMetrics().height());
    m_caption->setWordWrap(true);

    auto *outcome = new QHBoxLayout;
    outcome->addWidget(m_size, 1);
    outcome->addWidget(m_try);
    column()->addWidget(m_chart, 3);
    column()->addWidget(m_thresholds);
    column()->addLayout(outcome);
    column()->addWidget(m_caption);
    column()->addWidget(m_list, 1);

    connect(m_chart, &DensityChart::foldingDragged, this, &DensityPage::takeDragged);
    connect(m_chart, &DensityChart::barActivated, this, &DensityPage::listGrams);
    connect(m_thresholds, &SettingsForm::edited, this, &DensityPage::showProposal);
    connect(m_try, &QPushButton::clicked, this, [this] { Q_EMIT trialRequested(m_thresholds->settings()); });
    connect(m_list, &TextTable::picked, this, &DensityPage::searchForGram);
}

void DensityPage::refresh()
{
    m_chart->setHistogram({});
    // Thresholds mean something only with fingerprints, so a trial of them brings those.
    settings::Settings tried = corpus() ? corpus()->info().settings : settings::Settings();
    if (tried.is("substring.mode", "lists"))
        tried.set("substring.mode", QStringLiteral("combined"));
    m_thresholds->setSettings(tried);
    showProposal();
    showGrams(tr("Click a bar to list its grams."), {});
    if (!corpus())
        return;
    runner().run([corpus = corpus()](jobs::Job &) { return corpus->substring().densities(); },
                 [this](const substring::DensityHistogram &histogram) {
                     m_chart->setHistogram(histogram);
                     showProposal();
                 });
}

void DensityPage::takeDragged(substring::Folding folding)
{
    settings::Settings settings = m_thresholds->settings();
    settings.set(FoldBelowKey, QString::number(folding.below))
        .set(FoldAboveKey, QString::number(folding.above));
    m_thresholds->setSettings(settings);
    showProposal();
}

void DensityPage::showProposal()
{
    const settings::Settings &settings = m_thresholds->settings();
    const substring::Folding folding{settings.real(FoldBelowKey), settings.real(FoldAboveKey)};
    m_chart->proposeFolding(folding);

    const bool shown = corpus() && !m_chart->plot().isEmpty();
    m_thresholds->setEnabled(shown);
    m_try->setEnabled(shown && settings != corpus()->info().settings);
    m_size->setText(shown ? describeSize(folding) : QString());
}

QString DensityPage::describeSize(substring::Folding folding) const
{
    const substring::DensityHistogram &histogram = m_chart->histogram();
    const settings::Settings &built = corpus()->info().settings;
    if (built.is("substring.mode", "lists"))
        return tr("This index has lists alone. The chart shows the fingerprints that it could have.");
    if (m_thresholds->settings() == built)
        return tr("The index takes %1. Drag a threshold to see what would change.")
            .arg(formatBytes(histogram.bytes));

    QStringList sentences;
    if (!built.is("substring.mode", "fingerprints")) {
        if (folding.above != built.real(FoldAboveKey))
            sentences << tr("The upper threshold matters only without position lists.");
        folding.above = 1;
    }
    sentences.prepend(tr("The index would take about %1 instead of %2.")
                          .arg(formatBytes(histogram.bytesWith(folding)), formatBytes(histogram.bytes)));
    return sentences.join(u' ');
}

void DensityPage::listGrams(double from, double to, std::uint64_t count)
{
    constexpr std::size_t MostGrams = 200;
    runner().run(
        [corpus = corpus(), from, to](jobs::Job &job) {
            return corpus->substring().gramsWithin(from, to, MostGrams, job.stopToken());
        },
        [this, from, to, count](std::vector<substring::GramDensity> grams) {
            const QString caption =
                tr("Grams from %1 to %2, the commonest first: %3 of %4.")
                    .arg(formatValue(from, Plot::Unit::Share), formatValue(to, Plot::Unit::Share),
                         formatCount(grams.size()), formatCount(count));
            showGrams(caption, std::move(grams));
        });
}

void DensityPage::showGrams(const QString &caption, std::vector<substring::GramDensity> grams)
{
    m_grams = std::move(grams);
    std::vector<TextTable::Row> rows;
    for (const substring::GramDensity &gram : m_grams)
        rows.push_back({{visibleGram(gram.text), formatCount(gram.positions),
                         formatValue(gram.density, Plot::Unit::Share)},
                        {},
                        {gram.positions, std::uint64_t(gram.density * 1e12)}});
    m_list->setRows(rows);
    m_caption->setText(caption);
}

void DensityPage::searchForGram(int row)
{
    // An ellipsis stands for a character that the gram cuts short.
    const QString gram = QString::fromStdString(m_grams.at(std::size_t(row)).text);
    const QString whole = gram.size() > 1 && gram.endsWith(u'…') ? gram.chopped(1) : gram;
    Q_EMIT queryRequested(kinds::Substring->suggested(whole));
}

} // namespace gramscope::ui
