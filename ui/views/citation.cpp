#include "ui/views/citation.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "ui/common/format.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QCoreApplication>
#include <QDate>
#include <QLineEdit>
#include <QSpinBox>

namespace gramscope::ui {

namespace {

QStringList optionsOf(const query::Query &search)
{
    QStringList options;
    if (search.matchCase)
        options << Tr::tr("Match case");
    if (!search.of.empty())
        options << toQString(search.of);
    for (const query::Option &option : search.kind->options()) {
        const int choice = search.choice(option.name);
        if (!option.titles.isEmpty())
            options << option.titles.value(choice);
        else if (choice != 0)
            options << option.label;
    }
    return options;
}

/// Empty for a widget that is not a control.
QString valueOf(const QWidget *control)
{
    if (const auto *list = qobject_cast<const QComboBox *>(control))
        return list->currentText();
    if (const auto *number = qobject_cast<const QSpinBox *>(control))
        return number->text();
    if (const auto *button = qobject_cast<const QAbstractButton *>(control); button && button->isCheckable())
        return button->isChecked() ? Tr::tr("Yes") : Tr::tr("No");
    const auto *line = qobject_cast<const QLineEdit *>(control);
    return line && !line->accessibleName().isEmpty() ? line->text() : QString();
}

} // namespace

Fields citationOf(const corpus::Corpus &corpus, const Place &place, const QString &title,
                  const QList<QWidget *> &controls)
{
    Fields notes;
    const auto note = [&](QString name, const QString &value) {
        if (!value.isEmpty())
            notes.push_back({name.remove(u':').remove(u'：').toStdString(), value.toStdString()});
    };
    const corpus::Info &info = corpus.info();
    const query::Query &search = place.search;
    note(Tr::tr("Program"), QStringLiteral("Gramscope ") + QCoreApplication::applicationVersion());
    note(Tr::tr("Date"), QDate::currentDate().toString(Qt::ISODate));
    note(Tr::tr("Corpus"),
         joinFacts({info.about.title, info.counted ? QString() : formatDocuments(info.documents),
                    formatWords(info.words)}));
    note(Tr::tr("Chosen documents"), search.within ? search.within->filter() : Tr::tr("All documents"));
    if (!search.isBlank() || search.choices != search.kind->suggested().choices || !search.of.empty()) {
        note(Tr::tr("Pane"), search.kind->guide().title);
        note(Tr::tr("Query"), toQString(place.asked().text));
        note(Tr::tr("Options"), joinFacts(optionsOf(search)));
    }
    if (place.view != ViewKind::List)
        note(Tr::tr("Only"), joinWords(place.focus));
    if (const analysis::Neighbour &near = place.arrangement.near; !near.word.empty())
        note(Tr::tr("Near"),
             QStringLiteral("%1 (−%2, +%3)")
                 .arg(toQString(near.word), QString::number(near.left), QString::number(near.right)));
    if (search.stopWords.commonest > 0)
        note(Tr::tr("Commonest words left out"), formatCount(search.stopWords.commonest));
    note(Tr::tr("Stop words"), search.stopWords.words.join(u' '));
    note(Tr::tr("View"), title);
    for (const QWidget *control : controls) {
        const auto *button = qobject_cast<const QAbstractButton *>(control);
        note(button ? button->text() : control->accessibleName(),
             control->isVisible() ? valueOf(control) : QString());
    }
    note(Tr::tr("Reference"), place.keywords.path);
    return notes;
}

} // namespace gramscope::ui
