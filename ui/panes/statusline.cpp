#include "ui/panes/statusline.h"

#include "ui/common/buttons.h"
#include "ui/common/format.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace gramscope::ui {

StatusLine::StatusLine(QWidget *parent)
    : QWidget(parent)
    , m_summary(plainLabel())
    , m_fault(errorLabel())
    , m_bar(new QProgressBar)
{
    auto *cancel = new QAction(icon("close"), tr("Cancel"), this);
    cancel->setObjectName("cancel");
    connect(cancel, &QAction::triggered, this, &StatusLine::cancelRequested);
    m_cancel = flatButton(cancel, Qt::ToolButtonIconOnly);

    m_summary->setObjectName("summary");
    m_summary->setWordWrap(true);
    m_fault->setObjectName("fault");
    m_bar->setAccessibleName(tr("Progress"));
    m_bar->setFixedWidth(28 * fontMetrics().averageCharWidth());

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(2, 0, 2, 0);
    layout->addStrut(std::max(m_cancel->sizeHint().height(), m_bar->sizeHint().height()));
    for (QLabel *label : {m_summary, m_fault}) {
        label->setMinimumWidth(1);
        layout->addWidget(label, 1);
    }
    layout->addWidget(m_bar);
    layout->addWidget(m_cancel);

    m_patience.setSingleShot(true);
    m_patience.setInterval(250);
    connect(&m_patience, &QTimer::timeout, this, [this] { showProgress(true); });
    showProgress(false);
    showStatus({});
}

void StatusLine::showStatus(const ResultView::Status &status)
{
    const QString facts =
        joinFacts({status.summary, status.micros ? formatDuration(*status.micros / 1e6) : QString()});
    m_summary->setText(status.reading.isEmpty() ? facts : facts + u'\n' + status.reading);
    m_summary->setVisible(!status.malformed);
    m_fault->setVisible(status.malformed.has_value());
    if (!status.malformed)
        m_fault->clear();
    else if (const std::optional<std::size_t> position = status.malformed->position())
        m_fault->setText(
            tr("At character %1: %2").arg(formatCount(*position + 1), status.malformed->message()));
    else
        m_fault->setText(status.malformed->message());
}

void StatusLine::watch(jobs::Runner &runner)
{
    connect(this, &StatusLine::cancelRequested, &runner, &jobs::Runner::requestStop);
    connect(&runner, &jobs::Runner::runningChanged, this, [this](bool running) {
        showProgress(false);
        m_bar->setRange(0, 0);
        if (running)
            m_patience.start();
        else
            m_patience.stop();
    });
    connect(&runner, &jobs::Runner::progressed, this, [this](const jobs::Progress &progress) {
        m_bar->setRange(0, 100);
        m_bar->setValue(int(100 * progress.fraction));
        m_bar->setFormat(
            joinFacts({progress.stages.value(progress.stage), formatPercent(progress.fraction, 0)}));
    });
}

void StatusLine::showProgress(bool visible)
{
    m_bar->setVisible(visible);
    m_cancel->setVisible(visible);
}

} // namespace gramscope::ui
