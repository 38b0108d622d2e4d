#include "ui/wizard/advancedpage.h"

#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/settingsform/settingsform.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QTabWidget>

namespace gramscope::ui {

AdvancedPage::AdvancedPage(BuildPlan &plan)
    : PlanPage(plan, tr("Advanced"),
               tr("Trade size against speed. An index can also be tuned after the build."))
    , m_tabs(new QTabWidget)
    , m_space(wrappedLabel())
{
    setButtonText(QWizard::NextButton, tr("Bui&ld"));
    m_space->setObjectName("space");
    for (const IndexKind kind : AllIndexKinds)
        addTab(indexName(kind), indexTitle(kind));
    addTab(QStringLiteral("build"), tr("Building"));
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_space);
}

void AdvancedPage::addTab(const QString &group, const QString &title)
{
    auto *content = new QWidget;
    auto *layout = new QVBoxLayout(content);
    layout->addWidget(makeForm({group}), 0, Qt::AlignLeading | Qt::AlignTop);
    auto *scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(content);
    m_tabs->addTab(scroller, title);
}

void AdvancedPage::planChanged()
{
    corpus::SpaceEstimate space = plan().space();
    for (int tab = 0; const IndexKind kind : AllIndexKinds) {
        m_tabs->setTabText(
            tab, QStringLiteral("%1 (%2)").arg(indexTitle(kind), formatBytes(space.indexBytes[kind])));
        m_tabs->setTabEnabled(tab++, plan().indexes.contains(kind));
    }
    m_space->setText(describeSpace(space));
}

} // namespace gramscope::ui
