#include "ui/common/plaintext.h"

#include "engine/core/tr.h"
#include "ui/common/settingnames.h"
#include "ui/common/theme.h"

#include <QApplication>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>

namespace gramscope::ui {

namespace {

/// A label whose colour is derived from the palette anew whenever the theme changes.
class TintedLabel : public QLabel
{
public:
    using Tint = QColor (*)(const QPalette &);

    TintedLabel(Tint tint, QWidget *parent)
        : QLabel(parent)
        , m_tint(tint)
    {
        setTextFormat(Qt::PlainText);
        retint();
    }

protected:
    void changeEvent(QEvent *event) override
    {
        if (event->type() == QEvent::PaletteChange)
            retint();
        QLabel::changeEvent(event);
    }

private:
    void retint()
    {
        const QColor colour = m_tint(QApplication::palette());
        if (palette().color(QPalette::WindowText) == colour)
            return;
        QPalette tinted;
        tinted.setColor(QPalette::WindowText, colour);
        tinted.setColor(QPalette::Text, colour);
        setPalette(tinted);
    }

    Tint m_tint;
};

QMessageBox *makeBox(QWidget *parent, QMessageBox::Icon icon, const QString &text, const QString &details)
{
    // The informative text of a box takes no format in Qt 6.4, so both parts go into its main text.
    const QString whole = details.isEmpty() ? text : text + QStringLiteral("\n\n") + details;
    auto *box = new QMessageBox(icon, QApplication::applicationDisplayName(), {}, {}, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(whole);
    return box;
}

QMessageBox *makeQuestion(QWidget *parent, const QString &question, const QString &details,
                          const QString &action, std::function<void()> accepted)
{
    QMessageBox *box = makeBox(parent, QMessageBox::Question, question, details);
    const QPushButton *button = box->addButton(action, QMessageBox::AcceptRole);
    box->setDefaultButton(box->addButton(QMessageBox::Cancel));
    QObject::connect(box, &QDialog::finished, box, [box, button, accepted = std::move(accepted)] {
        if (box->clickedButton() == button)
            accepted();
    });
    return box;
}

} // namespace

QLabel *plainLabel(const QString &text, QWidget *parent)
{
    auto *label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel *wrappedLabel(const QString &text, QWidget *parent)
{
    QLabel *label = plainLabel(text, parent);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QLabel *mutedLabel(const QString &text, QWidget *parent)
{
    auto *label = new TintedLabel(mutedColour, parent);
    label->setText(text);
    return label;
}

QLabel *errorLabel(QWidget *parent)
{
    auto *label = new TintedLabel(errorColour, parent);
    label->setWordWrap(true);
    return label;
}

QString plainToolTip(const QString &text)
{
    if (text.isEmpty())
        return {};
    return QStringLiteral("<p style='white-space:%1'>%2</p>")
        .arg(text.size() > 80 ? QStringLiteral("pre-wrap") : QStringLiteral("pre"), text.toHtmlEscaped());
}

QString plainMenuText(const QString &text)
{
    constexpr qsizetype longest = 60;
    QString line = text.simplified();
    if (line.size() > longest)
        line = line.left(line[longest].isLowSurrogate() ? longest - 1 : longest) + u'…';
    return line.replace(u'&', QStringLiteral("&&"));
}

void showError(QWidget *parent, const QString &what, const Error &error)
{
    if (error.kind() != Error::Kind::Cancelled)
        makeBox(parent, QMessageBox::Warning, what, withSettingLabels(error.message()))->open();
}

void showInformation(QWidget *parent, const QString &text, const QString &details)
{
    makeBox(parent, QMessageBox::Information, text, details)->open();
}

void confirm(QWidget *parent, const QString &question, const QString &details, const QString &action,
             std::function<void()> accepted)
{
    makeQuestion(parent, question, details, action, std::move(accepted))->open();
}

void confirmStop(QWidget *parent, const QString &question, const QString &details, const QString &action,
                 std::function<void()> accepted)
{
    QMessageBox *box = makeQuestion(parent, question, details, action, std::move(accepted));
    box->button(QMessageBox::Cancel)->setText(Tr::tr("Keep Going"));
    box->button(QMessageBox::Cancel)->setIcon({});
    box->open();
}

} // namespace gramscope::ui
