#include "ui/wizard/fieldsform.h"

#include "engine/core/qstrings.h"
#include "engine/fields/namepattern.h"
#include "engine/settings/table.h"
#include "ui/common/format.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

using namespace Qt::StringLiterals;

namespace gramscope::ui {

FieldsForm::FieldsForm(BuildPlan &plan, QWidget *parent)
    : QWidget(parent)
    , m_plan(plan)
    , m_pattern(new QLineEdit)
    , m_preview(wrappedLabel())
    , m_table(new QLineEdit)
{
    const settings::Setting &setting = settings::setting(u"input.name-pattern"_s);
    m_pattern->setObjectName(setting.name());
    m_pattern->setToolTip(setting.translatedHelp());
    m_pattern->setClearButtonEnabled(true);
    m_pattern->setAccessibleName(setting.translatedLabel());
    m_table->setAccessibleName(tr("Table of fields"));
    m_preview->setObjectName("previewFields");
    m_table->setObjectName("fieldTable");
    m_table->setToolTip(tr("CSV, TSV or XLSX, with the documents' names in its first column"));
    QAction *browse = m_table->addAction(icon("folder"), QLineEdit::TrailingPosition);
    browse->setText(tr("Table of fields"));
    auto *layout = new QFormLayout(this);
    layout->addRow(setting.translatedLabel(), m_pattern);
    layout->addRow(m_preview);
    layout->addRow(tr("Table of fields"), m_table);

    connect(m_pattern, &QLineEdit::textEdited, this, [this] {
        m_wasEdited = true;
        applyPattern();
    });
    connect(m_table, &QLineEdit::textChanged, this, [this](const QString &path) {
        m_plan.fieldTables = path.isEmpty() ? QStringList() : QStringList{path};
    });
    connect(browse, &QAction::triggered, this, [this] {
        auto *dialog = new QFileDialog(this, tr("Table of fields"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::ExistingFile);
        connect(dialog, &QFileDialog::fileSelected, m_table, &QLineEdit::setText);
        dialog->open();
    });
}

bool FieldsForm::setFiles(const QStringList &names)
{
    m_names = names;
    const QString before = m_pattern->text();
    // The plan may have taken its settings from another corpus.
    if (const QString planned = m_plan.settings.text("input.name-pattern"); planned != before.trimmed()) {
        m_pattern->setText(planned);
        m_wasEdited = true;
    }
    if (!m_wasEdited)
        m_pattern->setText(fields::NamePattern::proposeFor(names));
    applyPattern();
    return m_pattern->text() != before && !m_pattern->text().isEmpty();
}

void FieldsForm::applyPattern()
{
    const QString text = m_pattern->text().trimmed();
    m_plan.settings.set("input.name-pattern", text);
    m_isValid = true;
    QStringList lines;
    try {
        std::uint64_t fitting = 0;
        const std::optional<fields::NamePattern> pattern =
            text.isEmpty() ? std::nullopt : std::optional(fields::NamePattern(text));
        for (const QString &name : std::as_const(m_names)) {
            const std::optional<Fields> found = pattern ? pattern->fieldsOf(name) : std::nullopt;
            if (!found || ++fitting > 2)
                continue;
            QStringList values;
            for (const Field &field : *found)
                values << tr("%1: %2").arg(toQString(field.name), toQString(field.value));
            lines << joinFacts(values);
        }
        lines << (pattern ? tr("Names that fit: %1 of %2")
                                .arg(formatCount(fitting), formatCount(std::uint64_t(m_names.size())))
                          : m_pattern->toolTip());
    } catch (const Error &error) {
        m_isValid = false;
        lines = {error.message()};
    }
    m_preview->setText(lines.join(u'\n'));
    Q_EMIT changed();
}

} // namespace gramscope::ui
