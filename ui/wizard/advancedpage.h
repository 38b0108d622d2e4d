#pragma once

#include "ui/wizard/planpage.h"

class QLabel;
class QTabWidget;

namespace gramscope::ui {

/// The settings of each chosen index and of the build, with presets and the sizes that they lead to.
class AdvancedPage : public PlanPage
{
    Q_OBJECT

public:
    explicit AdvancedPage(BuildPlan &plan);

private:
    void addTab(const QString &group, const QString &title);
    void planChanged() override;

    QTabWidget *m_tabs;
    QLabel *m_space;
};

} // namespace gramscope::ui
