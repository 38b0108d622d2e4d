#include "ui/tuning/comparisonview.h"

#include "ui/charts/chart.h"
#include "ui/common/plaintext.h"
#include "ui/tuning/conditionsbar.h"
#include "ui/tuning/trialmodel.h"
#include "ui/tuning/trialtable.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace gramscope::ui {

ComparisonView::ComparisonView(QWidget *parent)
    : QWidget(parent)
    , m_choice(new QComboBox)
    , m_forget(new QPushButton(tr("Forget…")))
    , m_curves(new Chart)
    , m_tradeOffs(new Chart)
    , m_model(new TrialModel(this))
    , m_table(new TrialTable(m_model))
{
    m_choice->setObjectName("conditions");
    m_choice->setAccessibleName(tr("Trials"));
    m_choice->setPlaceholderText(tr("No trials yet"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_forget->setObjectName("forgetTrials");
    m_curves->setObjectName("trialCurves");
    m_tradeOffs->setObjectName("tradeOffs");

    auto *head = new QHBoxLayout;
    head->addWidget(m_choice, 1);
    head->addWidget(m_forget);
    auto *charts = new QHBoxLayout;
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(head);
    layout->addLayout(charts, 1);
    layout->addWidget(m_table, 1);

    for (Chart *chart : {m_curves, m_tradeOffs}) {
        charts->addWidget(chart, 1);
        connect(chart, &Chart::pointActivated, this,
                [this](std::size_t series) { m_table->selectTrial(int(series)); });
    }
    connect(m_choice, &QComboBox::activated, this, &ComparisonView::showComparison);
    connect(m_forget, &QPushButton::clicked, this, &ComparisonView::askToForget);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        drawCharts();
        Q_EMIT selectionChanged();
        if (selected())
            Q_EMIT picked(*selected());
    });
    drawCharts();
}

void ComparisonView::setTrials(const tuning::TrialLog &log, IndexKind kind, const corpus::Info &info)
{
    m_log = log;
    m_conditions = log.conditions(kind);
    m_current = info.settings;
    m_choice->clear();
    for (const tuning::Conditions &conditions : m_conditions)
        m_choice->addItem(describeConditions(conditions, info));
    m_choice->setCurrentIndex(m_conditions.empty() ? -1 : 0);
    m_choice->setEnabled(!m_conditions.empty());
    showComparison();
}

const tuning::Trial *ComparisonView::selected() const
{
    const int row = m_table->selectedRow();
    return row < 0 ? nullptr : &m_model->comparison().entries()[std::size_t(row)].trial;
}

void ComparisonView::select(const settings::Settings &settings)
{
    for (int row = 0; const Comparison::Entry &entry : m_model->comparison().entries()) {
        if (entry.trial.settings == settings) {
            const QSignalBlocker blocker(this);
            m_table->selectTrial(row);
        }
        ++row;
    }
    Q_EMIT selectionChanged();
}

void ComparisonView::scrollToLatest()
{
    m_table->scrollToBottom();
}

void ComparisonView::setForgettingAllowed(bool allowed)
{
    m_forget->setEnabled(allowed && !m_conditions.empty());
}

void ComparisonView::showComparison()
{
    const std::optional<tuning::Trial> before = selected() ? std::optional(*selected()) : std::nullopt;
    const int choice = m_choice->currentIndex();
    m_model->setComparison(
        choice < 0 ? Comparison() : Comparison(m_log.under(m_conditions[std::size_t(choice)]), m_current));
    drawCharts();
    if (before && choice >= 0 && before->conditions == m_conditions[std::size_t(choice)])
        select(before->settings);
    else
        Q_EMIT selectionChanged();
}

void ComparisonView::drawCharts()
{
    m_curves->setPlot(m_model->comparison().curves(m_table->selectedRow()));
    m_tradeOffs->setPlot(m_model->comparison().tradeOffs(m_table->selectedRow()));
}

void ComparisonView::askToForget()
{
    confirm(this, tr("Forget these trials?"), m_choice->currentText(), tr("Forget"),
            [this, conditions = m_conditions.at(std::size_t(m_choice->currentIndex()))] {
                Q_EMIT forgetRequested(conditions);
            });
}

} // namespace gramscope::ui
