#include "ui/wizard/contentspage.h"

#include "engine/settings/table.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/common/settingnames.h"
#include "ui/common/texttable.h"
#include "ui/library/reportview.h"
#include "ui/settingsform/settingsform.h"
#include "ui/wizard/choiceboxes.h"
#include "ui/wizard/fieldsform.h"
#include "ui/wizard/previewpanel.h"

#include <QFormLayout>
#include <QLabel>
#include <QTabWidget>

using namespace Qt::StringLiterals;

namespace gramscope::ui {

namespace {

enum OptionsTab { ReadingTab, RecordsTab, FieldsTab, WordsTab, FilesTab };

const ingest::Note *worstNote(const ingest::SurveyedFile &file)
{
    const auto worst = std::ranges::max_element(
        file.notes, {}, [](const ingest::Note &note) { return urgencyOf(note.kind); });
    return worst == file.notes.end() ? nullptr : &*worst;
}

bool needsAttention(const ingest::SurveyedFile &file)
{
    const ingest::Note *note = worstNote(file);
    return note && urgencyOf(note->kind) >= urgencyOf(ingest::Note::Kind::Doubtful);
}

TextTable::Row surveyRow(const ingest::SurveyedFile &file)
{
    const ingest::Note *note = worstNote(file);
    return {{file.name,
             file.format ? ingest::formatTitle(*file.format)
             : note      ? noteKindTitle(note->kind)
                         : QString(),
             file.encoding},
            note ? noteIcon(note->kind) : QIcon()};
}

} // namespace

ContentsPage::ContentsPage(BuildPlan &plan)
    : PlanPage(plan, tr("Contents"),
               tr("Check that the text looks right. Choose a file to see how it will be read."))
    , m_summary(wrappedLabel())
    , m_files(new TextTable(tr("Files"), {{tr("File")}, {tr("Format")}, {tr("Encoding")}}))
    , m_options(new QTabWidget)
    , m_encoding(new EncodingBox(tr("Detect")))
    , m_textField(new FieldBox)
    , m_nameField(new FieldBox)
    , m_columns(new FieldBox)
    , m_fields(new FieldsForm(plan))
    , m_preview(new PreviewPanel(plan))
{
    m_summary->setObjectName("summary");
    m_files->setObjectName("files");
    addOptions();
    auto *top = new QHBoxLayout;
    top->addWidget(m_files, 1);
    top->addWidget(m_options);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_summary);
    layout->addLayout(top, 1);
    layout->addWidget(m_preview, 1);

    connect(m_files, &TextTable::selectionEdited, this, [this] {
        if (const int row = m_files->currentRow(); row >= 0)
            m_preview->showFile(m_selected = m_survey.files[std::size_t(row)].name);
    });
    connect(m_preview, &PreviewPanel::encodingEdited, this, &ContentsPage::planChanged);
    connect(m_preview, &PreviewPanel::fieldsFound, m_textField, &FieldBox::offer);
    connect(m_preview, &PreviewPanel::fieldsFound, m_nameField, &FieldBox::offer);
    connect(m_preview, &PreviewPanel::columnsFound, this, [this](const QStringList &columns) {
        if (!columns.isEmpty() && m_columns->currentText().isEmpty())
            m_columns->showGuess(columns.join(u','));
    });
    connect(&m_runner, &jobs::Runner::runningChanged, this, &ContentsPage::completeChanged);
    connect(&m_runner, &jobs::Runner::failed, this, [this](const Error &error) {
        showSurvey({});
        m_summary->setText(withSettingLabels(error.message()));
    });
}

void ContentsPage::addOptions()
{
    const auto addTab = [this](const QString &title) {
        auto *tab = new QWidget;
        m_options->addTab(tab, title);
        return new QFormLayout(tab);
    };
    const auto bind = [this](auto *box, const char *key) {
        box->setObjectName(key);
        box->setAccessibleName(settings::setting(key).translatedLabel());
        connect(box, &QComboBox::currentTextChanged, this, [this, box, key] {
            plan().settings.set(key, box->value());
            planChanged();
        });
        return box;
    };

    m_reading =
        makeForm({u"input.format"_s, u"input.document"_s, u"input.gutenberg"_s, u"input.multiword"_s});
    addTab(tr("Reading"))->addRow(m_reading);
    auto *reading = qobject_cast<QFormLayout *>(m_reading->layout());
    reading->insertRow(1, tr("Encoding"), bind(m_encoding, "input.encoding"));
    reading->insertRow(2, tr("Columns"), bind(m_columns, "input.columns"));
    m_columns->setToolTip(settings::setting(u"input.columns"_s).translatedHelp());

    m_header = makeForm({u"input.header"_s});
    addTab(tr("Records"))->addRow(m_header);
    auto *records = qobject_cast<QFormLayout *>(m_header->layout());
    records->insertRow(0, tr("Text field or column"), bind(m_textField, "input.text-field"));
    records->insertRow(1, tr("Name field or column"), bind(m_nameField, "input.name-field"));

    m_options->addTab(m_fields, tr("Fields"));
    connect(m_fields, &FieldsForm::changed, this, &ContentsPage::completeChanged);
    addTab(tr("Words"))->addRow(makeForm({u"text"_s, u"input.lemmas"_s}));
    addTab(tr("Files"))->addRow(makeForm({u"input.include"_s, u"input.exclude"_s, u"input.expansion"_s}));
}

bool ContentsPage::isComplete() const
{
    return m_usable && !m_runner.isRunning() && m_fields->isValid();
}

void ContentsPage::initializePage()
{
    for (FieldBox *box : {m_textField, m_nameField, m_columns}) {
        const QSignalBlocker blocker(box);
        box->setValue(plan().settings.text(box->objectName()));
    }
    {
        const QSignalBlocker blocker(m_encoding);
        m_encoding->setValue(plan().settings.text("input.encoding"));
    }
    showSurvey({});
    m_summary->setText(tr("Looking at the files…"));
    PlanPage::initializePage();
}

void ContentsPage::planChanged()
{
    if (m_usable)
        m_preview->showFile(m_selected);
    m_runner.run([plan = plan()](jobs::Job &job) { return ingest::survey(plan.inputs, plan.settings, job); },
                 [this](ingest::Survey survey) { showSurvey(std::move(survey)); });
}

void ContentsPage::showSurvey(ingest::Survey survey)
{
    m_survey = std::move(survey);
    std::vector<ingest::SurveyedFile> &files = m_survey.files;
    const auto isRead = [](const ingest::SurveyedFile &file) { return file.format.has_value(); };
    m_usable = std::ranges::any_of(files, isRead) || !m_survey.complete;
    plan().estimate = m_survey.estimate;
    std::stable_partition(files.begin(), files.end(), isRead);
    std::stable_partition(files.begin(), files.end(), needsAttention);

    std::vector<TextTable::Row> rows;
    std::ranges::transform(files, std::back_inserter(rows), surveyRow);
    m_files->setRows(std::move(rows));
    const auto selected = std::ranges::find(files, m_selected, &ingest::SurveyedFile::name);
    m_files->setCurrentRow(selected == files.end() ? 0 : int(selected - files.begin()));
    if (files.empty())
        m_preview->showFile({});
    m_summary->setText(summary());
    showRelevantOptions();
    Q_EMIT completeChanged();
}

void ContentsPage::showRelevantOptions()
{
    const auto mayHave = [this](ingest::Format format) {
        return !m_survey.complete
               || std::ranges::count(m_survey.files, format, &ingest::SurveyedFile::format) > 0;
    };
    plan().hasYears = mayHave(ingest::Format::Books);
    plan().hasAnnotation = std::ranges::any_of(m_survey.files, [](const ingest::SurveyedFile &file) {
        return file.format == ingest::Format::Conllu || file.format == ingest::Format::Vertical
               || file.format == ingest::Format::Tagged;
    });
    const bool documents = !plan().estimate.counted;
    m_reading->setRowVisible(u"input.document"_s, documents);
    m_reading->setRowVisible(u"input.gutenberg"_s, documents);
    m_reading->setRowVisible(u"input.multiword"_s, documents && mayHave(ingest::Format::Conllu));
    m_header->setRowVisible(u"input.header"_s, mayHave(ingest::Format::Csv) || mayHave(ingest::Format::Xlsx)
                                                   || mayHave(ingest::Format::Ods));
    qobject_cast<QFormLayout *>(m_reading->layout())
        ->setRowVisible(m_columns, documents && mayHave(ingest::Format::Vertical));
    m_options->setTabEnabled(RecordsTab, documents);
    QStringList names;
    for (const ingest::SurveyedFile &file : m_survey.files) {
        if (file.format && documents)
            names << file.name;
    }
    if (m_fields->setFiles(names))
        m_options->setCurrentIndex(FieldsTab);
    m_options->setTabEnabled(FieldsTab, documents);
    m_options->setTabEnabled(WordsTab, documents);
}

QString ContentsPage::summary() const
{
    if (!m_usable)
        return tr("Nothing here can be read.");
    const auto &files = m_survey.files;
    const auto leftOut = std::uint64_t(
        std::ranges::count(files, std::optional<ingest::Format>(), &ingest::SurveyedFile::format));
    const QString counts = tr("To read: %1 · Left out: %2 · To check: %3")
                               .arg(formatCount(files.size() - leftOut), formatCount(leftOut),
                                    formatCount(std::uint64_t(std::ranges::count_if(files, needsAttention))));
    const QString size = formatBytes(m_survey.estimate.storedBytes);
    return m_survey.complete
               ? tr("%1 in all. %2").arg(size, counts)
               : tr("%1 in all, of which only the first files are listed. %2").arg(size, counts);
}

} // namespace gramscope::ui
