#include "ui/settingsform/settingeditor.h"

#include "engine/core/textfile.h"
#include "engine/jobs/runner.h"
#include "ui/common/plaintext.h"
#include "ui/settingsform/valuetitle.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QStyle>
#include <QToolButton>

#include <cmath>

using namespace Qt::StringLiterals;

namespace gramscope::ui {

namespace {

using settings::Setting;

void addValues(QComboBox *box, const Setting &setting, const std::vector<const char *> &values)
{
    for (const char *latin1 : values) {
        const QString value = QString::fromLatin1(latin1);
        box->addItem(valueTitle(setting, value), value);
    }
}

void selectValue(QComboBox *box, const QString &value)
{
    if (const int index = box->findData(value); index >= 0)
        box->setCurrentIndex(index);
}

class FlagEditor : public SettingEditor
{
public:
    FlagEditor(const Setting &setting, QCheckBox *box)
        : SettingEditor(setting, box)
        , m_box(box)
    {
        connect(box, &QCheckBox::toggled, this, &SettingEditor::changed);
    }

    QString value() const override { return m_box->isChecked() ? u"true"_s : u"false"_s; }
    void setValue(const QString &value) override { m_box->setChecked(value == u"true"); }

private:
    QCheckBox *m_box;
};

class ChoiceEditor : public SettingEditor
{
public:
    ChoiceEditor(const Setting &setting, QComboBox *box)
        : SettingEditor(setting, box)
        , m_box(box)
    {
        addValues(box, setting, setting.keywords);
        addValues(box, setting, setting.choices);
        if (setting.type == Setting::Type::Flag)
            addValues(box, setting, {"true", "false"});
        connect(box, &QComboBox::currentIndexChanged, this, &SettingEditor::changed);
    }

    QString value() const override { return m_box->currentData().toString(); }
    void setValue(const QString &value) override { selectValue(m_box, value); }

private:
    QComboBox *m_box;
};

/// Shows no trailing zeros, and lets its special text be typed.
class NumberBox : public QDoubleSpinBox
{
public:
    using QDoubleSpinBox::QDoubleSpinBox;

    /// What the greatest value is called, if it has a name.
    void setTitleOfMaximum(const QString &title) { m_titleOfMaximum = title; }

    QString textFromValue(double value) const override
    {
        if (value == maximum() && !m_titleOfMaximum.isEmpty())
            return m_titleOfMaximum;
        return locale()
            .toString(value, 'f', QLocale::FloatingPointShortest)
            .remove(locale().groupSeparator());
    }

    double valueFromText(const QString &text) const override
    {
        if (starts(m_titleOfMaximum, text))
            return maximum();
        return starts(specialValueText(), text) ? minimum() : QDoubleSpinBox::valueFromText(text);
    }

    QValidator::State validate(QString &text, int &position) const override
    {
        return starts(specialValueText(), text) || starts(m_titleOfMaximum, text)
                   ? QValidator::Acceptable
                   : QDoubleSpinBox::validate(text, position);
    }

    /// The widest value, which may have sixteen digits, would set the width of the whole form.
    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override
    {
        return {15 * fontMetrics().averageCharWidth(), QDoubleSpinBox::minimumSizeHint().height()};
    }

private:
    static bool starts(const QString &title, const QString &text)
    {
        return !text.isEmpty() && title.startsWith(text);
    }

    QString m_titleOfMaximum;
};

/// The setting's keyword, if it has one, lies one step below its minimum.
class NumberEditor : public SettingEditor
{
public:
    NumberEditor(const Setting &setting, NumberBox *box)
        : SettingEditor(setting, box)
        , m_box(box)
    {
        Q_ASSERT(setting.keywords.size() <= 1);
        const bool whole = setting.type == Setting::Type::Integer;
        box->setDecimals(whole ? 0 : RealDecimals);
        box->setSingleStep(whole ? 1 : 0.01);
        box->setRange(setting.minimum - double(setting.keywords.size()) * box->singleStep(), setting.maximum);
        if (const QString most = QString::number(setting.maximum, 'f', 0); valueTitle(setting, most) != most)
            box->setTitleOfMaximum(valueTitle(setting, most));
        if (!setting.keywords.empty())
            box->setSpecialValueText(QString::fromLatin1(setting.keywords.front()));
        connect(box, &QDoubleSpinBox::valueChanged, this, &SettingEditor::changed);
    }

    QString value() const override
    {
        return m_box->value() < setting().minimum ? m_box->specialValueText()
                                                  : QString::number(m_box->value(), 'f', m_box->decimals());
    }

    void setValue(const QString &value) override
    {
        m_box->setValue(setting().isKeyword(value) ? m_box->minimum() : value.toDouble());
    }

private:
    static constexpr int RealDecimals = 5;

    QDoubleSpinBox *m_box;
};

/// Offers the setting's keywords, and last a choice that opens the boxes. The last tick cannot be removed.
class ChoiceSetEditor : public SettingEditor
{
public:
    ChoiceSetEditor(const Setting &setting, QWidget *frame)
        : SettingEditor(setting, frame)
        , m_keywords(new QComboBox(frame))
    {
        constexpr int Columns = 3;
        auto *grid = new QGridLayout(frame);
        grid->setContentsMargins({});
        grid->addWidget(m_keywords, 0, 0, 1, Columns);
        addValues(m_keywords, setting, setting.keywords);
        m_keywords->addItem(SettingEditor::tr("Choose…"));
        m_keywords->setVisible(!setting.keywords.empty());
        m_keywords->setAccessibleName(setting.translatedLabel());
        frame->setFocusProxy(m_keywords);

        for (int place = Columns; const char *choice : setting.choices) {
            auto *box = m_boxes.emplace_back(new QCheckBox(QString::fromLatin1(choice), frame));
            box->setObjectName(QString::fromLatin1(choice));
            box->setChecked(place == Columns);
            grid->addWidget(box, place / Columns, place % Columns);
            ++place;
            connect(box, &QCheckBox::clicked, this, [this, box] {
                if (value().isEmpty())
                    box->setChecked(true);
                Q_EMIT changed();
            });
        }
        connect(m_keywords, &QComboBox::currentIndexChanged, this, [this] {
            showBoxes();
            Q_EMIT changed();
        });
        showBoxes();
    }

    QString value() const override
    {
        if (!isChoosing())
            return m_keywords->currentData().toString();
        QStringList ticked;
        for (const QCheckBox *box : m_boxes) {
            if (box->isChecked())
                ticked << box->objectName();
        }
        return ticked.join(u',');
    }

    void setValue(const QString &value) override
    {
        if (setting().isKeyword(value))
            return selectValue(m_keywords, value);
        for (QCheckBox *box : m_boxes)
            box->setChecked(value.split(u',').contains(box->objectName()));
        m_keywords->setCurrentIndex(m_keywords->count() - 1);
    }

private:
    bool isChoosing() const { return m_keywords->currentIndex() == m_keywords->count() - 1; }

    void showBoxes()
    {
        for (QCheckBox *box : m_boxes)
            box->setVisible(isChoosing());
    }

    QComboBox *m_keywords;
    std::vector<QCheckBox *> m_boxes;
};

class TextEditor : public SettingEditor
{
public:
    TextEditor(const Setting &setting, QLineEdit *edit)
        : SettingEditor(setting, edit)
        , m_edit(edit)
    {
        connect(edit, &QLineEdit::textChanged, this, &SettingEditor::changed);
    }

    QString value() const override { return m_edit->text(); }
    void setValue(const QString &value) override { m_edit->setText(value); }

private:
    QLineEdit *m_edit;
};

class LinesEditor : public SettingEditor
{
public:
    LinesEditor(const Setting &setting, QPlainTextEdit *edit)
        : SettingEditor(setting, edit)
        , m_edit(edit)
    {
        edit->setTabChangesFocus(true);
        edit->setFixedHeight(edit->fontMetrics().lineSpacing() * 4);
        edit->setLineWrapMode(QPlainTextEdit::NoWrap);
        edit->setPlaceholderText(SettingEditor::tr("One a line"));
        connect(edit, &QPlainTextEdit::textChanged, this, &SettingEditor::changed);

        auto *load = new QToolButton;
        load->setText(SettingEditor::tr("From a file…"));
        load->setAutoRaise(true);
        auto *corner = new QHBoxLayout(edit);
        corner->setContentsMargins(2, 2, edit->style()->pixelMetric(QStyle::PM_ScrollBarExtent) + 2, 2);
        corner->addWidget(load, 0, Qt::AlignTrailing | Qt::AlignBottom);
        connect(load, &QToolButton::clicked, this, &LinesEditor::askForFile);
        connect(&m_loader, &jobs::Runner::failed, this, [edit](const Error &error) {
            showError(edit, SettingEditor::tr("The file could not be read."), error);
        });
    }

    QString value() const override { return m_edit->toPlainText(); }
    void setValue(const QString &value) override { m_edit->setPlainText(value); }

private:
    void askForFile()
    {
        auto *dialog = new QFileDialog(m_edit, setting().translatedLabel());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::ExistingFile);
        connect(dialog, &QFileDialog::fileSelected, this, [this](const QString &path) {
            m_loader.run([path](jobs::Job &) { return readLines(path).join(u'\n'); },
                         [this](const QString &lines) { setValue(lines); });
        });
        dialog->open();
    }

    QPlainTextEdit *m_edit;
    jobs::Runner m_loader;
};

} // namespace

SettingEditor::SettingEditor(const Setting &setting, QWidget *control)
    : QObject(control)
    , m_setting(setting)
{
    control->setObjectName(setting.name());
    control->setAccessibleName(setting.translatedLabel());
    control->setAccessibleDescription(setting.translatedHelp());
    // Rich text is what makes a tool tip wrap.
    control->setToolTip(
        u"<p>%1</p><p><tt>%2</tt></p>"_s.arg(setting.translatedHelp().toHtmlEscaped(), setting.name()));
}

SettingEditor *SettingEditor::create(const Setting &setting, QWidget *parent)
{
    switch (setting.type) {
    case Setting::Type::Flag:
        if (setting.keywords.empty())
            return new FlagEditor(setting, new QCheckBox(setting.translatedLabel(), parent));
        [[fallthrough]];
    case Setting::Type::Choice:
        return new ChoiceEditor(setting, new QComboBox(parent));
    case Setting::Type::Integer:
    case Setting::Type::Real:
        return new NumberEditor(setting, new NumberBox(parent));
    case Setting::Type::ChoiceSet:
        return new ChoiceSetEditor(setting, new QWidget(parent));
    case Setting::Type::Text:
        return new TextEditor(setting, new QLineEdit(parent));
    case Setting::Type::Lines:
        return new LinesEditor(setting, new QPlainTextEdit(parent));
    }
    Q_UNREACHABLE();
}

} // namespace gramscope::ui
