#include "engine/settings/setting.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#include <QLocale>

namespace gramscope::settings {

namespace {

QStringList toStringList(const std::vector<const char *> &words)
{
    QStringList list;
    for (const char *word : words)
        list << QString::fromLatin1(word);
    return list;
}

QString plainNumber(double value)
{
    return QString::number(value, 'f', QLocale::FloatingPointShortest);
}

std::optional<QString> canonicalSet(const QStringList &choices, const QString &value)
{
    QStringList given = value.split(u',');
    for (QString &item : given)
        item = item.trimmed();
    QStringList chosen;
    for (const QString &choice : choices) {
        if (given.removeAll(choice) > 0)
            chosen << choice;
    }
    return given.isEmpty() ? std::optional(chosen.join(u',')) : std::nullopt;
}

std::optional<QString> canonicalOfType(const Setting &setting, const QString &value)
{
    const auto onlyIf = [](bool valid, const QString &text) {
        return valid ? std::optional(text) : std::nullopt;
    };
    switch (setting.type) {
    case Setting::Type::Flag:
        return onlyIf(value == u"true" || value == u"false", value);
    case Setting::Type::Integer:
    case Setting::Type::Real: {
        bool parsed = false;
        const double number =
            setting.type == Setting::Type::Real ? value.toDouble(&parsed) : double(value.toLongLong(&parsed));
        return onlyIf(parsed && number >= setting.minimum && number <= setting.maximum, plainNumber(number));
    }
    case Setting::Type::Choice:
        return onlyIf(toStringList(setting.choices).contains(value), value);
    case Setting::Type::ChoiceSet:
        return canonicalSet(toStringList(setting.choices), value);
    case Setting::Type::Text:
    case Setting::Type::Lines:
        return value;
    }
    Q_UNREACHABLE();
}

} // namespace

QString Setting::translatedLabel() const
{
    return Tr::tr(label);
}

QString Setting::translatedHelp() const
{
    return Tr::tr(help);
}

QString Setting::validValues() const
{
    const QString separator = QStringLiteral(", ");
    QStringList values = toStringList(keywords);
    switch (type) {
    case Type::Flag:
        values << QStringLiteral("true") << QStringLiteral("false");
        break;
    case Type::Integer:
    case Type::Real:
        values << Tr::tr("%1 to %2").arg(plainNumber(minimum), plainNumber(maximum));
        break;
    case Type::Choice:
        values << toStringList(choices);
        break;
    case Type::ChoiceSet:
        values << Tr::tr("a list out of %1").arg(toStringList(choices).join(u','));
        break;
    case Type::Text:
        values << Tr::tr("any text");
        break;
    case Type::Lines:
        values << Tr::tr("one entry a line, or @FILE");
        break;
    }
    return values.join(separator);
}

QString Setting::canonical(const QString &value) const
{
    if (isKeyword(value))
        return value;
    if (const auto text = canonicalOfType(*this, value))
        return *text;
    throw Error(Error::Kind::Usage,
                Tr::tr("“%1” is not a value of %2. Valid values: %3.").arg(value, name(), validValues()));
}

bool Setting::isKeyword(const QString &value) const
{
    return toStringList(keywords).contains(value);
}

} // namespace gramscope::settings
