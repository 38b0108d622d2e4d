#include "ui/common/progressview.h"

#include "ui/common/icons.h"
#include "ui/common/plaintext.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

#include <cmath>

namespace gramscope::ui {

namespace {

constexpr int ProgressSteps = 1000;

} // namespace

ProgressView::ProgressView(QWidget *parent)
    : QWidget(parent)
    , m_stageLayout(new QVBoxLayout)
    , m_bar(new QProgressBar)
    , m_timeLeft(mutedLabel())
    , m_cancel(new QPushButton(tr("Cancel")))
{
    m_bar->setAccessibleName(tr("Progress"));
    m_cancel->setObjectName("cancel");
    m_cancel->setAutoDefault(false);
    connect(m_cancel, &QPushButton::clicked, this, &ProgressView::cancel);

    auto *foot = new QHBoxLayout;
    foot->addWidget(m_timeLeft, 1);
    foot->addWidget(m_cancel);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(m_stageLayout);
    layout->addWidget(m_bar);
    layout->addLayout(foot);
    reset();
}

void ProgressView::follow(jobs::Runner *runner)
{
    connect(runner, &jobs::Runner::progressed, this, &ProgressView::setProgress);
    connect(runner, &jobs::Runner::runningChanged, this, [this](bool running) {
        if (running)
            reset();
    });
    connect(this, &ProgressView::cancelRequested, runner, &jobs::Runner::requestStop);
}

void ProgressView::reset()
{
    showStages({}, 0);
    m_bar->setRange(0, 0);
    m_timeLeft->clear();
    m_cancel->setEnabled(true);
}

void ProgressView::setProgress(const jobs::Progress &progress)
{
    showStages(progress.stages, progress.stage);
    m_bar->setRange(0, ProgressSteps);
    m_bar->setValue(int(progress.fraction * ProgressSteps));
    if (!m_cancel->isEnabled() || !progress.secondsLeft)
        return;
    const int seconds = int(std::ceil(std::min(*progress.secondsLeft, 1e8)));
    m_timeLeft->setText(seconds < 90 ? tr("About %1 s left").arg(std::max(seconds, 1))
                                     : tr("About %1 min left").arg((seconds + 30) / 60));
}

void ProgressView::cancel()
{
    m_cancel->setEnabled(false);
    m_timeLeft->setText(tr("Cancelling…"));
    Q_EMIT cancelRequested();
}

void ProgressView::showStages(const QStringList &titles, int current)
{
    constexpr int side = 16;
    while (std::ssize(m_stages) < titles.size()) {
        const StageRow stage{new QWidget, new QLabel, plainLabel()};
        stage.mark->setFixedSize(side, side);
        auto *layout = new QHBoxLayout(stage.row);
        layout->setContentsMargins({});
        layout->addWidget(stage.mark);
        layout->addWidget(stage.title, 1);
        m_stageLayout->addWidget(stage.row);
        m_stages.push_back(stage);
    }
    for (int i = 0; i < std::ssize(m_stages); ++i) {
        const StageRow &stage = m_stages[std::size_t(i)];
        stage.row->setVisible(i < titles.size());
        stage.title->setText(titles.value(i));
        stage.title->setEnabled(i <= current);
        const QIcon mark = i < current ? icon("done") : i == current ? icon("run") : QIcon();
        stage.mark->setPixmap(mark.pixmap(QSize(side, side), devicePixelRatio()));
    }
}

} // namespace gramscope::ui
