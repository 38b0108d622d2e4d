#include "ui/tuning/experimentpanel.h"

#include "engine/tuning/sweeps.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"
#include "ui/settingsform/settingsform.h"

#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QPushButton>
#include <QScrollBar>

#include <cmath>

namespace gramscope::ui {

ExperimentPanel::ExperimentPanel(QWidget *parent)
    : QScrollArea(parent)
{
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
}

void ExperimentPanel::setIndex(IndexKind kind, const corpus::Info &info)
{
    const auto built = info.indexBytes.find(kind);
    auto *content = new QWidget;
    auto *layout = new QVBoxLayout(content);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addWidget(makeSweeps(kind, info.settings));
    layout->addWidget(
        makeSearch(built != info.indexBytes.end() && built->second > 0 ? built->second : info.textBytes));
    layout->addWidget(makeOwnTrial(kind));
    layout->addStretch();
    showSettings(info.settings);
    setWidget(content);
    setFixedWidth(std::max(content->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width(),
                           minimumWidth()));
}

void ExperimentPanel::showSettings(const settings::Settings &settings)
{
    m_form->setSettings(settings);
}

QWidget *ExperimentPanel::makeSweeps(IndexKind kind, const settings::Settings &base)
{
    auto *box = new QGroupBox(tr("Sweep"));
    auto *grid = new QGridLayout(box);
    for (int place = 0; const tuning::Sweep &sweep : tuning::sweeps(kind)) {
        auto *button = new QPushButton(sweep.title);
        button->setObjectName(QStringLiteral("sweep ") + sweep.keys.first());
        button->setEnabled(sweep.mattersUnder(base));
        button->setToolTip(plainToolTip((QStringList(sweep.keys.join(u' ')) + sweep.steps).join(u'\n')));
        connect(button, &QPushButton::clicked, this,
                [this, candidates = sweep.candidates(base)] { Q_EMIT trialsRequested(candidates); });
        grid->addWidget(button, place / 2, place % 2);
        ++place;
    }
    return box;
}

QWidget *ExperimentPanel::makeSearch(std::uint64_t currentBytes)
{
    constexpr double Megabyte = 1e6;
    auto *limit = new QDoubleSpinBox;
    limit->setObjectName("sizeLimit");
    limit->setAccessibleName(tr("Best within this size"));
    limit->setToolTip(tr("The most that this index of the whole corpus may take."));
    limit->setSuffix(tr(" MB"));
    limit->setDecimals(currentBytes < 10 * Megabyte ? 3 : 0);
    limit->setSingleStep(std::pow(10, -limit->decimals()));
    limit->setRange(limit->singleStep(), 1e7);
    limit->setValue(std::ceil(double(currentBytes) / Megabyte / limit->singleStep()) * limit->singleStep());
    limit->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);

    auto *search = new QPushButton(tr("Search"));
    search->setObjectName("findBest");
    connect(search, &QPushButton::clicked, this,
            [this, limit] { Q_EMIT bestRequested(std::uint64_t(std::llround(limit->value() * Megabyte))); });

    auto *box = new QGroupBox(limit->accessibleName());
    auto *layout = new QHBoxLayout(box);
    layout->addWidget(limit, 1);
    layout->addWidget(search, 1);
    return box;
}

QWidget *ExperimentPanel::makeOwnTrial(IndexKind kind)
{
    m_form = new SettingsForm({indexName(kind)});
    auto *run = new QPushButton(icon("run"), tr("Run a trial"));
    run->setObjectName("runTrial");
    connect(run, &QPushButton::clicked, this, [this] { Q_EMIT trialsRequested({m_form->settings()}); });

    auto *box = new QGroupBox(tr("Your own settings"));
    auto *layout = new QVBoxLayout(box);
    layout->addWidget(m_form);
    layout->addWidget(run);
    return box;
}

} // namespace gramscope::ui
