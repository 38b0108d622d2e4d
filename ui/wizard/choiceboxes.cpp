#include "ui/wizard/choiceboxes.h"

#include <QLineEdit>

using namespace Qt::StringLiterals;

namespace gramscope::ui {

EncodingBox::EncodingBox(const QString &automatic, QWidget *parent)
    : QComboBox(parent)
{
    const std::pair<QString, QString> groups[] = {
        {tr("Unicode"), u"UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE"_s},
        {tr("Western"), u"windows-1252 ISO-8859-15 macintosh IBM850 IBM437"_s},
        {tr("Central European"), u"windows-1250 ISO-8859-2 ISO-8859-16 IBM852"_s},
        {tr("South European"), u"ISO-8859-3"_s},
        {tr("Baltic"), u"windows-1257 ISO-8859-4 ISO-8859-13"_s},
        {tr("Cyrillic"), u"windows-1251 KOI8-R KOI8-U ISO-8859-5 IBM866"_s},
        {tr("Greek"), u"windows-1253 ISO-8859-7"_s},
        {tr("Turkish"), u"windows-1254"_s},
        {tr("Hebrew"), u"windows-1255 ISO-8859-8"_s},
        {tr("Arabic"), u"windows-1256 ISO-8859-6"_s},
        {tr("Thai"), u"windows-874"_s},
        {tr("Vietnamese"), u"windows-1258"_s},
        {tr("Chinese"), u"GB18030 Big5"_s},
        {tr("Japanese"), u"Shift_JIS EUC-JP ISO-2022-JP"_s},
        {tr("Korean"), u"EUC-KR"_s},
    };
    addItem(automatic, u"auto"_s);
    for (const auto &[script, encodings] : groups) {
        for (const QString &encoding : encodings.split(u' '))
            addItem(u"%1 (%2)"_s.arg(script, encoding), encoding);
    }
}

FieldBox::FieldBox(QWidget *parent)
    : QComboBox(parent)
{
    setEditable(true);
    setInsertPolicy(NoInsert);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(16);
    lineEdit()->setPlaceholderText(tr("Detect"));
    lineEdit()->setClearButtonEnabled(true);
}

QString FieldBox::value() const
{
    return currentText().trimmed().isEmpty() ? u"auto"_s : currentText();
}

void FieldBox::showGuess(const QString &guess)
{
    lineEdit()->setPlaceholderText(guess);
    offer({guess});
}

void FieldBox::offer(const QStringList &fields)
{
    QStringList offered;
    for (int item = 0; item < count(); ++item)
        offered << itemText(item);
    if (fields.isEmpty() || fields == offered)
        return;
    const QSignalBlocker blocker(this);
    const QString typed = currentText();
    clear();
    addItems(fields);
    setCurrentIndex(-1);
    setEditText(typed);
}

} // namespace gramscope::ui
