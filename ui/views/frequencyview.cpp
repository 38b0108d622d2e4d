#include "ui/views/frequencyview.h"

#include "ui/common/flowlayout.h"
#include "ui/models/frequencyrows.h"
#include "ui/views/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace gramscope::ui {

using analysis::Breakdown;

FrequencyView::FrequencyView(QWidget *parent)
    : ChartedView(tr("Frequency"), parent)
    , m_by(new QComboBox)
    , m_step(makeSpinBox("step", 0, 99'999))
    , m_months(new QCheckBox(tr("By month")))
    , m_alongside(new QLineEdit)
{
    m_by->setObjectName("by");
    m_by->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_step->setSpecialValueText(tr("None"));
    m_step->setSingleStep(10);
    m_step->setToolTip(tr("So many years or numbers together: 10 gives decades"));
    m_months->setObjectName("months");
    m_alongside->setObjectName("alongside");
    m_alongside->setPlaceholderText(tr("Other queries, with ; between them"));
    m_alongside->setClearButtonEnabled(true);
    m_alongside->setMinimumWidth(32 * fontMetrics().averageCharWidth());

    auto *controls = new QWidget;
    auto *layout = new FlowLayout(controls);
    layout->addLabelled(tr("By:"), m_by);
    layout->addLabelled(tr("Groups of:"), m_step)->hide();
    layout->addWidget(m_months);
    layout->addLabelled(tr("Compare with:"), m_alongside);
    m_months->hide();
    addControls(controls);

    connect(m_by, &QComboBox::activated, this,
            [this] { edit([this](Place &place) { place.breakdown = {m_by->currentData().toString()}; }); });
    connect(m_step, &QSpinBox::valueChanged, this, &FrequencyView::chooseStep);
    connect(m_months, &QCheckBox::clicked, this, [this](bool on) { chooseStep(on ? Breakdown::Months : 1); });
    connect(m_alongside, &QLineEdit::textEdited, this,
            [this](const QString &text) { edit([&](Place &place) { place.alongside = text; }); });
}

void FrequencyView::chooseStep(int step)
{
    edit([&](Place &place) { place.breakdown = {m_by->currentData().toString(), step}; });
}

void FrequencyView::showControls(const Place &place)
{
    if (m_alongside->text() != place.alongside)
        m_alongside->setText(place.alongside);
}

void FrequencyView::showChoices(const FrequencyResult &result)
{
    QStringList choices = result.fields + QStringList{Breakdown::ByDocument};
    for (const QString &attribute : result.attributes)
        choices << Breakdown::ByMatch + attribute;
    m_by->clear();
    for (const QString &by : std::as_const(choices))
        m_by->addItem(breakdownTitle(by), by);
    m_by->setCurrentIndex(int(choices.indexOf(result.breakdown.by)));

    const bool byMonth = result.breakdown.step == Breakdown::Months;
    showValue(m_step, std::uint64_t(std::max(result.breakdown.step, 0)));
    m_step->parentWidget()->setVisible(result.hasNumbers && !byMonth);
    m_months->setChecked(byMonth);
    m_months->setVisible(result.hasDates || byMonth);
    m_alongside->parentWidget()->setVisible(!result.breakdown.isOfMatches());
}

bool FrequencyView::answers(const Place &other) const
{
    return ResultView::answers(other) && other.breakdown == place().breakdown
           && other.alongside == place().alongside;
}

void FrequencyView::search(const std::optional<Place> &)
{
    runner().run(
        [corpus = corpus(), place = place()](jobs::Job &job) { return listFrequency(corpus, place, job); },
        [this](const FrequencyResult &result) {
            showChoices(result);
            showCharted(result);
        });
}

} // namespace gramscope::ui
