#include "engine/settings/readingfile.h"

#include "engine/core/error.h"
#include "engine/core/savefile.h"
#include "engine/core/tr.h"
#include "engine/settings/table.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>

namespace gramscope::settings {

Settings withReadingOf(Settings own, const Settings &other)
{
    for (const Setting &row : table()) {
        if (row.isOfReading())
            own.set(row.key, other.text(row.key));
    }
    return own;
}

void saveReading(const QString &path, const Settings &settings)
{
    QJsonObject json = settings.toJson();
    for (const Setting &row : table()) {
        if (!row.isOfReading())
            json.remove(row.name());
    }
    saveWhole(path, [&](QIODevice &file) { return file.write(QJsonDocument(json).toJson()) >= 0; });
}

Settings loadReading(const QString &path)
{
    constexpr qint64 MostBytes = 256 << 20;
    const auto refuse = [&](const QString &cause) {
        return Error(Error::Kind::Usage, QStringLiteral("%1: %2").arg(path, cause));
    };
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw refuse(file.errorString());
    const QJsonObject json =
        QJsonDocument::fromJson(file.size() <= MostBytes ? file.readAll() : QByteArray()).object();
    if (json.isEmpty())
        throw refuse(Tr::tr("This is not a file of settings."));
    try {
        // One that was passed over would make the counts differ in silence.
        for (const QString &key : json.keys())
            setting(key);
        return Settings::fromJson(json);
    } catch (const Error &error) {
        throw refuse(error.message());
    }
}

} // namespace gramscope::settings
