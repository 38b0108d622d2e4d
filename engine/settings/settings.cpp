#include "engine/settings/settings.h"

#include "engine/core/error.h"
#include "engine/core/textfile.h"
#include "engine/core/tr.h"
#include "engine/settings/table.h"

#include <QJsonObject>

namespace gramscope::settings {

Settings &Settings::set(QAnyStringView key, const QString &value)
{
    const Setting &row = setting(key);
    const QString canonical = row.canonical(value);
    if (canonical == QLatin1StringView(row.defaultValue))
        m_changed.remove(row.name());
    else
        m_changed.insert(row.name(), canonical);
    return *this;
}

Settings &Settings::assign(const QString &assignment)
{
    const qsizetype equals = assignment.indexOf(u'=');
    if (equals < 0)
        throw Error(Error::Kind::Usage, Tr::tr("“%1” is not of the form KEY=VALUE.").arg(assignment));
    const QString key = assignment.left(equals);
    const QString value = assignment.mid(equals + 1);
    const bool namesFile = setting(key).type == Setting::Type::Lines && value.startsWith(u'@');
    return set(key, namesFile ? readLines(value.mid(1)).join(u'\n') : value);
}

QString Settings::text(QAnyStringView key) const
{
    const Setting &row = setting(key);
    return m_changed.value(row.name(), QString::fromLatin1(row.defaultValue));
}

QStringList Settings::list(QAnyStringView key) const
{
    const Setting &row = setting(key);
    const QString value = text(key);
    if (row.isKeyword(value))
        return {};
    return value.split(row.type == Setting::Type::Lines ? u'\n' : u',', Qt::SkipEmptyParts);
}

QJsonObject Settings::toJson() const
{
    QJsonObject json;
    for (const Setting &row : table()) {
        const QString value = text(row.key);
        const bool numeric = row.type == Setting::Type::Integer || row.type == Setting::Type::Real;
        if (row.type == Setting::Type::Flag && !row.isKeyword(value))
            json[row.name()] = flag(row.key);
        else if (numeric && !row.isKeyword(value))
            json[row.name()] = value.toDouble();
        else
            json[row.name()] = value;
    }
    return json;
}

Settings Settings::fromJson(const QJsonObject &json)
{
    Settings settings;
    for (const Setting &row : table()) {
        const QJsonValue value = json[row.name()];
        if (value.isDouble() && row.type == Setting::Type::Integer)
            settings.set(row.key, QString::number(value.toInteger()));
        else if (!value.isUndefined())
            settings.set(row.key, value.toVariant().toString());
    }
    return settings;
}

} // namespace gramscope::settings
