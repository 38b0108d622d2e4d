#pragma once

#include "engine/kinds/kinds.h"
#include "engine/substring/density.h"
#include "ui/tuning/insightpage.h"

class QPushButton;

namespace gramscope::ui {

class DensityChart;
class TextTable;
class SettingsForm;

/// Shows the density of the fingerprints, what other folding thresholds would cost, and a bar's grams.
class DensityPage : public InsightPage
{
    Q_OBJECT

public:
    explicit DensityPage(QWidget *parent = nullptr);

Q_SIGNALS:
    void queryRequested(const gramscope::query::Query &query);
    void trialRequested(const gramscope::settings::Settings &settings);

protected:
    void refresh() override;

private:
    void takeDragged(substring::Folding folding);
    void showProposal();
    QString describeSize(substring::Folding folding) const;
    void listGrams(double from, double to, std::uint64_t count);
    void showGrams(const QString &caption, std::vector<substring::GramDensity> grams);
    void searchForGram(int row);

    std::vector<substring::GramDensity> m_grams;
    DensityChart *m_chart;
    SettingsForm *m_thresholds;
    QLabel *m_size;
    QPushButton *m_try;
    QLabel *m_caption;
    TextTable *m_list;
};

} // namespace gramscope::ui
