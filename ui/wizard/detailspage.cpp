#include "ui/wizard/detailspage.h"

#include "engine/platform/files.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/library/library.h"
#include "ui/library/pathedit.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>

namespace gramscope::ui {

namespace {

QString suggestedTitle(const QStringList &inputs)
{
    const QFileInfo first(inputs.value(0));
    static const QRegularExpression suffixes(
        QStringLiteral(R"((?<=.)(\.([A-Za-z][A-Za-z0-9]{1,5}|7z)){1,2}$)"));
    return inputs.size() > 1 ? QFileInfo(first.path()).fileName() : first.fileName().remove(suffixes);
}

} // namespace

DetailsPage::DetailsPage(BuildPlan &plan)
    : PlanPage(plan, tr("Name and indexes"),
               tr("The corpus keeps its own copy of the text. Your files are not changed."))
    , m_name(new QLineEdit)
    , m_folder(new PathEdit(PathEdit::Target::Folder, libraryFolder()))
    , m_path(mutedLabel())
    , m_space(wrappedLabel())
    , m_warning(errorLabel())
    , m_advanced(new QCheckBox(tr("Show &advanced settings")))
{
    m_name->setObjectName("name");
    m_advanced->setObjectName("advanced");
    m_path->setWordWrap(true);
    auto *form = new QFormLayout;
    form->addRow(tr("Na&me:"), m_name);
    form->addRow(tr("&Place:"), m_folder);
    form->addRow(QString(), m_path);

    auto *indexes = new QGroupBox(tr("Indexes"));
    auto *grid = new QGridLayout(indexes);
    grid->setColumnStretch(1, 1);
    grid->setHorizontalSpacing(fontMetrics().height());
    addIndex(grid, IndexKind::Substring, tr("Any run of characters, in context"));
    addIndex(grid, IndexKind::Lexicon, tr("Words that match a pattern, such as un*able"));
    addIndex(grid, IndexKind::Ngram, tr("Up to five words with gaps, by frequency"));
    addIndex(grid, IndexKind::Phrase, tr("Documents with words and phrases, the best first"));
    addIndex(grid, IndexKind::Cql, tr("Speeds up searches by lemma and part of speech"));

    auto *layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(indexes);
    layout->addWidget(m_space);
    layout->addWidget(m_warning);
    layout->addStretch();
    layout->addWidget(m_advanced);

    connect(m_name, &QLineEdit::textEdited, this, &DetailsPage::planChanged);
    connect(m_folder, &PathEdit::changed, this, &DetailsPage::planChanged);
    connect(m_advanced, &QCheckBox::toggled, this, &DetailsPage::planChanged);
    connect(&m_runner, &jobs::Runner::failed, this,
            [this](const Error &error) { m_warning->setText(error.message()); });
}

void DetailsPage::addIndex(QGridLayout *grid, IndexKind kind, const QString &purpose)
{
    const IndexRow row = m_indexes[kind] = {new QCheckBox(indexTitle(kind)), mutedLabel()};
    row.box->setObjectName(indexName(kind));
    row.box->setChecked(true);
    grid->addWidget(row.box, int(kind), 0);
    grid->addWidget(mutedLabel(purpose), int(kind), 1);
    grid->addWidget(row.size, int(kind), 2, Qt::AlignTrailing);
    connect(row.box, &QCheckBox::clicked, this, &DetailsPage::planChanged);
}

void DetailsPage::initializePage()
{
    if (!m_name->isModified()) {
        const QString title = suggestedTitle(plan().inputs);
        m_name->setText(title.isEmpty() ? tr("Corpus") : title);
    }
    for (const IndexKind kind : {IndexKind::Substring, IndexKind::Phrase}) {
        QCheckBox *box = m_indexes.at(kind).box;
        const bool possible = !plan().estimate.counted;
        if (box->isEnabled() != possible)
            box->setChecked(possible);
        box->setEnabled(possible);
    }
    m_indexes.at(IndexKind::Cql).box->setChecked(plan().isAnnotated());
    PlanPage::initializePage();
}

void DetailsPage::planChanged()
{
    plan().title = m_name->text().trimmed();
    plan().folder = m_folder->path();
    // With all other indexes, an annotated corpus always gets this one.
    const auto isChecked = [this](IndexKind kind) { return m_indexes.at(kind).box->isChecked(); };
    const bool isImplied =
        std::ranges::all_of(corpus::defaultIndexes(false), isChecked) && plan().isAnnotated();
    QCheckBox *cql = m_indexes.at(IndexKind::Cql).box;
    cql->setChecked(cql->isChecked() || isImplied);
    cql->setEnabled(!plan().estimate.counted && !isImplied);
    plan().indexes.clear();
    for (const auto &[kind, row] : m_indexes) {
        if (row.box->isChecked())
            plan().indexes.insert(kind);
    }

    corpus::SpaceEstimate space = plan().space();
    for (const auto &[kind, row] : m_indexes) {
        row.size->setText(row.box->isChecked()   ? formatBytes(space.indexBytes[kind])
                          : row.box->isEnabled() ? QString()
                                                 : tr("Needs text"));
    }
    m_space->setText(plan().indexes.empty() ? tr("Choose at least one index.") : describeSpace(space));
    setButtonText(QWizard::NextButton, m_advanced->isChecked() ? tr("&Next >") : tr("Bui&ld"));
    Q_EMIT completeChanged();

    m_runner.run(
        [folder = plan().folder, title = plan().title](jobs::Job &) {
            return std::pair(vacantCorpusPath(folder, title), platform::freeDiskBytes(folder));
        },
        [this, needed = space.peakBytes](const std::pair<QString, std::uint64_t> &place) {
            const auto &[path, free] = place;
            m_path->setText(path);
            m_warning->setText(free < needed ? tr("Only %1 is free there.").arg(formatBytes(free))
                                             : QString());
        });
}

bool DetailsPage::isComplete() const
{
    return !plan().title.isEmpty() && !plan().folder.isEmpty() && !plan().indexes.empty();
}

int DetailsPage::nextId() const
{
    return m_advanced->isChecked() ? BuildPlan::Advanced : BuildPlan::Building;
}

} // namespace gramscope::ui
