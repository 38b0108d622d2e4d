#pragma once

#include "engine/tuning/latencylog.h"
#include "ui/tuning/insightpage.h"

class QComboBox;
class QLayout;
class QPushButton;

namespace gramscope::ui {

class Chart;
class TextTable;

/// Shows how long the queries of each kind have taken.
class LatencyPage : public InsightPage
{
    Q_OBJECT

public:
    explicit LatencyPage(QWidget *parent = nullptr);

    void setCorpus(const corpus::CorpusPtr &corpus) override;

    /// Also turns the page to the query's kind.
    void addQuery(const tuning::TimedQuery &timed);

Q_SIGNALS:
    void queryRequested(const gramscope::query::Query &query);

protected:
    void refresh() override;

private:
    QLayout *makeFigures();
    IndexKind kind() const;
    tuning::LatencyLog &logOf(IndexKind kind) { return m_logs.at(std::size_t(kind)); }
    void runDrawnQueries();

    std::array<tuning::LatencyLog, AllIndexKinds.size()> m_logs;
    std::uint32_t m_seed = 0;
    jobs::Runner m_drawn;
    QComboBox *m_kind;
    QPushButton *m_draw;
    std::array<QLabel *, tuning::NamedPercentiles.size()> m_figures{};
    Chart *m_timeline;
    Chart *m_curves;
    TextTable *m_slowest;
};

} // namespace gramscope::ui
