#pragma once

#include "ui/models/chartedresult.h"
#include "ui/views/resultview.h"

namespace gramscope::ui {

class Chart;

/// A view with a chart above its table, whose points lead to their lines.
class ChartedView : public ResultView
{
    Q_OBJECT

protected:
    ChartedView(const QString &title, QWidget *parent);

    void showCharted(const ChartedResult &result);

private:
    Chart *m_chart;
    decltype(ChartedResult::lines) m_lines;
};

} // namespace gramscope::ui
