#include "ui/tuning/conditionsbar.h"

#include "ui/common/format.h"

#include <QComboBox>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QLabel>
#include <QSpinBox>

namespace gramscope::ui {

namespace {

using Source = tuning::Workload::Source;

QString describeText(std::uint64_t sampleBytes)
{
    return sampleBytes == 0 ? ConditionsBar::tr("Whole corpus")
                            : ConditionsBar::tr("Sample of %1").arg(formatBytes(sampleBytes));
}

} // namespace

ConditionsBar::ConditionsBar(QWidget *parent)
    : QWidget(parent)
    , m_kind(new QComboBox)
    , m_source(new QComboBox)
    , m_seed(new QSpinBox)
    , m_sample(new QComboBox)
{
    m_source->addItems({tr("Drawn from the corpus"), tr("My history"), tr("From a file…")});
    m_seed->setRange(0, 99'999);
    m_seed->setValue(int(tuning::Workload().seed));
    m_seed->setToolTip(tr("The same seed draws the same queries."));
    m_kind->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_sample->setSizeAdjustPolicy(QComboBox::AdjustToContents);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    const auto add = [layout](const QString &title, QWidget *control, const char *name) {
        auto *label = new QLabel(title);
        label->setBuddy(control);
        control->setObjectName(name);
        control->setAccessibleName(title);
        layout->addWidget(label);
        layout->addWidget(control);
        layout->addSpacing(8);
    };
    add(tr("Index"), m_kind, "trialIndex");
    add(tr("Queries"), m_source, "trialQueries");
    add(tr("Seed"), m_seed, "trialSeed");
    add(tr("Text"), m_sample, "trialText");
    layout->addStretch();

    connect(m_kind, &QComboBox::currentIndexChanged, this, &ConditionsBar::kindChanged);
    connect(m_source, &QComboBox::currentIndexChanged, this,
            [this](int source) { m_seed->setEnabled(Source(source) == Source::Drawn); });
    connect(m_source, &QComboBox::activated, this, [this](int source) {
        if (Source(source) == Source::File)
            askForFile();
    });
}

void ConditionsBar::setInfo(const corpus::Info &info)
{
    const QSignalBlocker blocker(this);
    m_kind->clear();
    for (const IndexKind kind : AllIndexKinds) {
        if (kind == IndexKind::Cql ? info.hasColumns() : corpus::possibleIndexes(info.counted).contains(kind))
            m_kind->addItem(indexTitle(kind), int(kind));
    }
    if (!info.indexes.empty())
        setKind(*info.indexes.begin());

    constexpr std::uint64_t Megabyte = 1'000'000;
    m_sample->clear();
    m_sample->addItem(describeText(0), qulonglong(0));
    for (const std::uint64_t megabytes : {1, 5, 20, 100, 500}) {
        if (2 * megabytes * Megabyte <= info.textBytes)
            m_sample->addItem(describeText(megabytes * Megabyte), qulonglong(megabytes * Megabyte));
    }
    m_sample->setCurrentIndex(std::max(m_sample->findData(qulonglong(100 * Megabyte)), 0));
}

IndexKind ConditionsBar::kind() const
{
    return IndexKind(m_kind->currentData().toInt());
}

void ConditionsBar::setKind(IndexKind kind)
{
    m_kind->setCurrentIndex(std::max(m_kind->findData(int(kind)), 0));
}

tuning::Workload ConditionsBar::workload() const
{
    return {
        .source = Source(m_source->currentIndex()), .seed = std::uint32_t(m_seed->value()), .file = m_file};
}

std::uint64_t ConditionsBar::sampleBytes() const
{
    return m_sample->currentData().toULongLong();
}

void ConditionsBar::askForFile()
{
    auto *dialog = new QFileDialog(this, tr("Choose a file with one query a line"), m_file);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString &path) {
        m_file = path;
        m_source->setItemText(int(Source::File), QFileInfo(path).fileName());
    });
    connect(dialog, &QDialog::rejected, this, [this] {
        if (m_file.isEmpty())
            m_source->setCurrentIndex(int(Source::Drawn));
    });
    dialog->open();
}

QString describeConditions(const tuning::Conditions &conditions, const corpus::Info &info)
{
    QStringList parts{describeText(conditions.sampleBytes),
                      ConditionsBar::tr("Queries: %1").arg(formatCount(conditions.queries))};
    if (conditions.source == Source::Drawn)
        parts << ConditionsBar::tr("Drawn with seed %1").arg(conditions.sourceName);
    else
        parts << (conditions.source == Source::History ? ConditionsBar::tr("My history")
                                                       : conditions.sourceName);
    if (conditions.corpusBytes != info.textBytes)
        parts << ConditionsBar::tr("Before the text changed");
    return parts.join(QStringLiteral(" · "));
}

} // namespace gramscope::ui
