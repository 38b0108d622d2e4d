#pragma once

#include "ui/wizard/planpage.h"

class QLabel;

namespace gramscope::ui {

/// The choices that only a counted collection has.
class CountsPage : public PlanPage
{
    Q_OBJECT

public:
    explicit CountsPage(BuildPlan &plan);

    bool isComplete() const override;

private:
    void planChanged() override;

    SettingsForm *m_form;
    QLabel *m_space;
};

} // namespace gramscope::ui
