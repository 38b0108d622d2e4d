#pragma once

#include "engine/corpus/corpus.h"
#include "engine/kinds/kinds.h"

#include <QWidget>

namespace gramscope::ui {

class LatencyPage;
class QueryPage;

/// Shows the indexes at work, beside the panes: how the latest query was answered, the latency of all
/// queries so far, the density of the fingerprints, and where the bytes go.
class InsightPanel : public QWidget
{
    Q_OBJECT

public:
    explicit InsightPanel(QWidget *parent = nullptr);

    /// Null for none. Latencies are kept as long as the corpus's path stays the same.
    void setCorpus(const corpus::CorpusPtr &corpus);

    /// Takes each query that was answered, with the time that its first page took.
    void addQuery(const query::Query &query, double micros);

    /// Explains a query without counting its latency.
    void showQuery(const query::Query &query);

    /// Goes back to the latest query of this kind, or to none.
    void showLatest(const query::Kind *kind);

    /// Its box is empty.
    void forgetLatest(const query::Kind *kind);

    QSize sizeHint() const override;

Q_SIGNALS:
    /// The user picked a query or a gram, to be run in its pane.
    void queryRequested(const gramscope::query::Query &query);

    /// The user wants a trial of these settings; see TuningPane::tryOut().
    void trialRequested(gramscope::IndexKind kind, const gramscope::settings::Settings &settings);

    void tuningRequested();

private:
    QString m_path;
    std::map<const query::Kind *, std::optional<query::Query>> m_latest;
    QueryPage *m_query;
    LatencyPage *m_latency;
};

} // namespace gramscope::ui
