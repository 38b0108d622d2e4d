#pragma once

#include "ui/views/resultview.h"

namespace gramscope::ui {

class StripPlot;

/// Where the hits fall, across the corpus and in each document.
class DispersionView : public ResultView
{
    Q_OBJECT

public:
    explicit DispersionView(QWidget *parent = nullptr);

protected:
    void search(const std::optional<Place> &shown) override;

private:
    StripPlot *m_plot;
};

} // namespace gramscope::ui
