#pragma once

#include "engine/tuning/triallog.h"

#include <QWidget>

class QComboBox;
class QPushButton;

namespace gramscope::ui {

class Chart;
class TrialModel;
class TrialTable;

/// Sets the trials of one index side by side, in two charts and a table, and lets the user pick one.
class ComparisonView : public QWidget
{
    Q_OBJECT

public:
    explicit ComparisonView(QWidget *parent = nullptr);

    /// Shows those under the latest conditions; the others can be chosen from a list.
    void setTrials(const tuning::TrialLog &log, IndexKind kind, const corpus::Info &info);

    /// Null for none. Valid until the trials or the conditions shown change.
    const tuning::Trial *selected() const;
    void select(const settings::Settings &settings);

    void scrollToLatest();
    void setForgettingAllowed(bool allowed);

Q_SIGNALS:
    void selectionChanged();

    /// The user, rather than select(), picked a trial.
    void picked(const gramscope::tuning::Trial &trial);
    void forgetRequested(const gramscope::tuning::Conditions &conditions);

private:
    void showComparison();
    void drawCharts();
    void askToForget();

    tuning::TrialLog m_log;
    std::vector<tuning::Conditions> m_conditions;
    settings::Settings m_current;
    QComboBox *m_choice;
    QPushButton *m_forget;
    Chart *m_curves;
    Chart *m_tradeOffs;
    TrialModel *m_model;
    TrialTable *m_table;
};

} // namespace gramscope::ui
