#pragma once

#include "ui/charts/plot.h"
#include "ui/tuning/insightpage.h"

namespace gramscope::ui {

class Chart;

/// Shows where the bytes of a corpus go: by index, and then by the parts of each.
class BytesPage : public InsightPage
{
    Q_OBJECT

public:
    explicit BytesPage(QWidget *parent = nullptr);

protected:
    void refresh() override;

private:
    void showPlots(std::vector<Plot> plots);

    std::vector<Chart *> m_charts;
};

} // namespace gramscope::ui
