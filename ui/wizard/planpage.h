#pragma once

#include "ui/wizard/buildplan.h"

#include <QWizardPage>

namespace gramscope::ui {

class SettingsForm;

/// A page that edits part of the plan.
class PlanPage : public QWizardPage
{
    Q_OBJECT

public:
    void initializePage() override;

protected:
    PlanPage(BuildPlan &plan, const QString &title, const QString &subtitle);

    BuildPlan &plan() const { return m_plan; }
    /// A form whose edits go into the plan, and which shows the plan's values whenever the page is entered.
    SettingsForm *makeForm(const QStringList &groupsOrKeys);
    /// Called on entering the page, and after each edit in one of its forms.
    virtual void planChanged() { }

private:
    BuildPlan &m_plan;
    std::vector<SettingsForm *> m_forms;
};

/// Such as "About 31 MB on disk, and up to 50 MB while it is built."
QString describeSpace(const corpus::SpaceEstimate &space);

} // namespace gramscope::ui
