#include "ui/wizard/previewpanel.h"

#include "engine/core/qstrings.h"
#include "engine/text/tokenizer.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/common/settingnames.h"
#include "ui/wizard/choiceboxes.h"

#include <QGridLayout>
#include <QLabel>
#include <QPlainTextEdit>

using namespace Qt::StringLiterals;

namespace gramscope::ui {

namespace {

constexpr QLatin1StringView FileEncodings("input.file-encodings");

QPlainTextEdit *addPreviewBox(QGridLayout *grid, int column, const char *name, const QString &title)
{
    auto *box = new QPlainTextEdit;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->setReadOnly(true);
    grid->addWidget(mutedLabel(title), 1, column);
    grid->addWidget(box, 2, column);
    return box;
}

} // namespace

struct PreviewPanel::Shown
{
    QStringList text;
    QStringList words;
    QStringList notes;
    QStringList fields;
    QStringList columns;
    bool hasEncoding = false;
};

PreviewPanel::PreviewPanel(BuildPlan &plan, QWidget *parent)
    : QWidget(parent)
    , m_plan(plan)
    , m_encoding(new EncodingBox(tr("As for all files")))
    , m_notes(wrappedLabel())
{
    m_encoding->setObjectName("fileEncoding");
    auto *label = new QLabel(tr("Encoding of &this file:"));
    label->setBuddy(m_encoding);
    m_encoding->setAccessibleName(label->text().remove(u'&'));
    auto *top = new QHBoxLayout;
    top->addWidget(m_notes, 1);
    top->addWidget(label);
    top->addWidget(m_encoding);

    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addLayout(top, 0, 0, 1, 2);
    m_text = addPreviewBox(grid, 0, "previewText", tr("Text"));
    m_words = addPreviewBox(grid, 1, "previewWords", tr("Words"));
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 2);

    connect(m_encoding, &QComboBox::activated, this, &PreviewPanel::storeEncoding);
    connect(&m_runner, &jobs::Runner::failed, this,
            [this](const Error &error) { display({.notes = {error.message()}}); });
}

void PreviewPanel::showFile(const QString &name)
{
    m_file = name;
    m_encoding->setValue({});
    for (const QString &line : m_plan.settings.list(FileEncodings)) {
        if (line.section(u'=', 0, -2) == name)
            m_encoding->setValue(line.section(u'=', -1));
    }
    if (name.isEmpty()) {
        m_runner.abandon();
        return display({});
    }
    m_runner.run(
        [plan = m_plan, name](jobs::Job &job) {
            return render(ingest::preview(plan.inputs, name, plan.estimate, plan.settings, job),
                          plan.settings);
        },
        [this](const Shown &shown) { display(shown); });
}

PreviewPanel::Shown PreviewPanel::render(const ingest::Preview &preview, const settings::Settings &settings)
{
    const text::Tokenizer tokenizer(text::WordRules::from(settings));
    const QString between = u" · "_s;
    Shown shown{.fields = preview.fields,
                .columns = preview.columns,
                .hasEncoding = !preview.file.encoding.isEmpty()};
    for (const ingest::Note &note : preview.file.notes)
        shown.notes << note.reason;
    for (const ingest::Preview::Item &item : preview.items) {
        if (!item.words.isEmpty()) {
            shown.text << item.words.join(u' ') + u'\t' + formatCount(item.count);
            shown.words << item.words.join(between);
            continue;
        }
        if (item.name != preview.file.name)
            shown.text << u"[%1]"_s.arg(item.name);
        shown.text << toQString(item.text).trimmed() + u'\n';
        QStringList words;
        for (const std::string_view word : tokenizer.words(item.text))
            words << toQString(word).remove(u'\n');
        shown.words << words.join(between) + u'\n';
    }
    return shown;
}

void PreviewPanel::display(const Shown &shown)
{
    m_text->setPlainText(shown.text.join(u'\n'));
    m_words->setPlainText(shown.words.join(u'\n'));
    m_notes->setText(withSettingLabels(shown.notes.mid(0, 3).join(u' ')));
    m_encoding->setEnabled(shown.hasEncoding || m_encoding->currentIndex() > 0);
    Q_EMIT fieldsFound(shown.fields);
    Q_EMIT columnsFound(shown.columns);
}

void PreviewPanel::storeEncoding()
{
    QStringList lines = m_plan.settings.list(FileEncodings);
    lines.removeIf([this](const QString &line) { return line.section(u'=', 0, -2) == m_file; });
    if (m_encoding->currentIndex() > 0)
        lines << m_file + u'=' + m_encoding->value();
    m_plan.settings.set(FileEncodings, lines.join(u'\n'));
    Q_EMIT encodingEdited();
}

} // namespace gramscope::ui
