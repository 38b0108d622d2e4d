#pragma once

#include "ui/tuning/insightpage.h"
#include "ui/tuning/queryaccount.h"

namespace gramscope::ui {

class Chart;
class FingerprintFigure;
class WordOrderView;

/// Shows how the latest query was answered.
class QueryPage : public InsightPage
{
    Q_OBJECT

public:
    explicit QueryPage(QWidget *parent = nullptr);

    void setQuery(std::optional<query::Query> query);

protected:
    void refresh() override;

private:
    void showAccount(const QString &heading, QueryAccount account);
    void showDescent(std::size_t series, std::size_t point);

    std::optional<query::Query> m_query;
    std::vector<ngram::Descent> m_descents;
    QLabel *m_heading;
    QLabel *m_sentences;
    FingerprintFigure *m_fingerprints;
    WordOrderView *m_wordOrder;
    std::array<Chart *, QueryAccount::MostPlots> m_charts{};
};

} // namespace gramscope::ui
