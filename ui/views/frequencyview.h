#pragma once

#include "ui/views/chartedview.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QSpinBox;

namespace gramscope::ui {

struct FrequencyResult;

/// How often the hits come in each part of the corpus, or as each thing that they match.
class FrequencyView : public ChartedView
{
    Q_OBJECT

public:
    explicit FrequencyView(QWidget *parent = nullptr);

protected:
    void showControls(const Place &place) override;
    bool answers(const Place &other) const override;
    void search(const std::optional<Place> &shown) override;

private:
    void showChoices(const FrequencyResult &result);
    void chooseStep(int step);

    QComboBox *m_by;
    QSpinBox *m_step;
    QCheckBox *m_months;
    QLineEdit *m_alongside;
};

} // namespace gramscope::ui
