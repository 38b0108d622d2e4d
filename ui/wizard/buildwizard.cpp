#include "ui/wizard/buildwizard.h"

#include "ui/common/plaintext.h"
#include "ui/wizard/advancedpage.h"
#include "ui/wizard/buildingpage.h"
#include "ui/wizard/contentspage.h"
#include "ui/wizard/countspage.h"
#include "ui/wizard/detailspage.h"
#include "ui/wizard/sourcespage.h"

#include <QAbstractButton>
#include <QScreen>

namespace gramscope::ui {

BuildWizard::BuildWizard(const QStringList &inputs, QWidget *parent)
    : QWizard(parent)
    , m_plan{.inputs = inputs}
    , m_building(new BuildingPage(m_plan))
{
    setWindowTitle(tr("New corpus"));
    setWizardStyle(ClassicStyle);
    setPage(BuildPlan::Sources, new SourcesPage(m_plan));
    setPage(BuildPlan::Contents, new ContentsPage(m_plan));
    setPage(BuildPlan::Counts, new CountsPage(m_plan));
    setPage(BuildPlan::Details, new DetailsPage(m_plan));
    setPage(BuildPlan::Advanced, new AdvancedPage(m_plan));
    setPage(BuildPlan::Building, m_building);
    const QSize wanted(150 * fontMetrics().averageCharWidth(), 40 * fontMetrics().height());
    resize(wanted.boundedTo(screen()->availableSize() * 0.92));

    connect(m_building, &BuildingPage::built, this, &BuildWizard::built);
    connect(m_building, &BuildingPage::settingsRequested, this, &BuildWizard::accept);
    connect(m_building, &BuildingPage::settingsRequested, this, &BuildWizard::settingsRequested);
    connect(m_building, &BuildingPage::buildingChanged, this, &BuildWizard::arrangeButtons);
    connect(m_building, &BuildingPage::cancelled, this, [this] { m_closing ? QWizard::reject() : back(); });
}

bool BuildWizard::isBuilding() const
{
    return m_building->isBuilding();
}

void BuildWizard::reject()
{
    if (!isBuilding())
        return QWizard::reject();
    confirmStop(this, tr("Stop building the corpus?"), {}, tr("Stop"), [this] {
        m_closing = isBuilding();
        if (m_closing)
            m_building->cancel();
    });
}

/// A build has a Cancel button of its own, and there is no way back from a finished one.
void BuildWizard::arrangeButtons()
{
    const bool committed = isBuilding() || m_building->isComplete();
    setOption(NoCancelButton, committed);
    setOption(NoBackButtonOnLastPage, committed);
    if (m_building->isComplete())
        button(FinishButton)->setFocus();
}

} // namespace gramscope::ui
