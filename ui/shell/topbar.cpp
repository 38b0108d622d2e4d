#include "ui/shell/topbar.h"

#include "ui/common/buttons.h"
#include "ui/common/fonts.h"
#include "ui/common/icons.h"
#include "ui/common/tabstrip.h"

#include <QAction>
#include <QBoxLayout>
#include <QToolButton>

namespace gramscope::ui {

TopBar::TopBar(QWidget *parent)
    : QWidget(parent)
    , m_tabs(new TabStrip)
{
    const auto make = [this](const char *name, const char *iconName, const QString &text) {
        auto *action = new QAction(icon(iconName), text, this);
        action->setObjectName(name);
        return action;
    };
    m_actions = {
        make("back", isRightToLeft() ? "forward" : "back", tr("&Back")),
        make("forward", isRightToLeft() ? "back" : "forward", tr("&Forward")),
        make("reader", "book", tr("&Reader")),
        make("insight", "chart", tr("&Insight")),
    };
    m_actions.reader->setCheckable(true);
    m_actions.insight->setCheckable(true);
    m_actions.insight->setToolTip(tr("Charts of the indexes at work"));
    m_tabs->setObjectName("panes");
    m_tabs->setAccessibleName(tr("Pane"));
    emphasise(m_tabs, 1.15, QFont::Normal);

    setMinimumWidth(1);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 3, 8, 0);
    layout->setSpacing(2);
    layout->addWidget(flatButton(m_actions.back, Qt::ToolButtonIconOnly));
    layout->addWidget(flatButton(m_actions.forward, Qt::ToolButtonIconOnly));
    layout->addSpacing(8);
    layout->addWidget(m_tabs);
    layout->addStretch(1);
    for (QAction *side : {m_actions.reader, m_actions.insight}) {
        QToolButton *button = m_sideButtons.emplace_back(flatButton(side));
        button->setMinimumWidth(button->sizeHint().height());
        layout->addWidget(button);
        connect(side, &QAction::visibleChanged, button,
                [side, button] { button->setVisible(side->isVisible()); });
    }
}

void TopBar::fit()
{
    for (int step = 0; step < 3; ++step) {
        for (QToolButton *button : std::as_const(m_sideButtons))
            button->setToolButtonStyle(step == 0 ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
        m_tabs->setShowsIcons(step < 2);
        if (sizeHint().width() <= width())
            break;
    }
}

void TopBar::resizeEvent(QResizeEvent *)
{
    fit();
}

} // namespace gramscope::ui
