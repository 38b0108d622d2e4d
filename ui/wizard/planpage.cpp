#include "ui/wizard/planpage.h"

#include "ui/common/format.h"
#include "ui/settingsform/settingsform.h"

namespace gramscope::ui {

PlanPage::PlanPage(BuildPlan &plan, const QString &title, const QString &subtitle)
    : m_plan(plan)
{
    setTitle(title);
    setSubTitle(subtitle);
}

void PlanPage::initializePage()
{
    for (SettingsForm *form : m_forms)
        form->setSettings(m_plan.settings);
    planChanged();
}

SettingsForm *PlanPage::makeForm(const QStringList &groupsOrKeys)
{
    SettingsForm *form = m_forms.emplace_back(new SettingsForm(groupsOrKeys));
    connect(form, &SettingsForm::edited, this, [this, form] {
        form->copyTo(m_plan.settings);
        planChanged();
    });
    return form;
}

QString describeSpace(const corpus::SpaceEstimate &space)
{
    return PlanPage::tr("Roughly %1 on disk, and %2 while it is built.")
        .arg(formatBytes(space.corpusBytes), formatBytes(space.peakBytes));
}

} // namespace gramscope::ui
