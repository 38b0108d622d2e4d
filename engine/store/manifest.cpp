#include "engine/store/manifest.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/store/checksum.h"
#include "engine/store/fileset.h"

#include <QDir>
#include <QJsonDocument>

using namespace Qt::StringLiterals;

namespace gramscope::store {

namespace {

constexpr QByteArrayView ManifestOpening = "{\n    \"application\": \"Gramscope\"";
constexpr std::uint64_t MaxManifestBytes = 256 << 20;

QString hexadecimal(std::uint64_t value)
{
    return u"%1"_s.arg(value, 16, 16, QLatin1Char('0'));
}

/// The last member of the object, which covers all bytes before it.
QByteArray manifestSeal(QByteArrayView body)
{
    const QString sum = hexadecimal(checksum({body.data(), std::size_t(body.size())}));
    return ",\n    \"checksum\": \"" + sum.toLatin1() + "\"\n}\n";
}

QByteArray readStart(const QString &path, std::uint64_t most)
{
    const platform::File file = platform::File::open(path);
    QByteArray bytes(qsizetype(std::min(file.size(), most)), Qt::Uninitialized);
    file.readAt(0, {bytes.data(), std::size_t(bytes.size())});
    return bytes;
}

/// Whether this is sound JSON of some other program. One changed byte does not make ours look so.
bool isForeignManifest(const QString &path)
{
    try {
        const QJsonDocument json = QJsonDocument::fromJson(readStart(path, MaxManifestBytes));
        const QJsonObject root = json.object();
        return !json.isNull() && root[u"application"] != u"Gramscope"_s
               && !(root.contains(u"components") && root.contains(u"generation"));
    } catch (const Error &) {
        return false;
    }
}

} // namespace

void Manifest::list(const QString &component, const FileSet &files)
{
    Component &entries = components[component] = {};
    for (const auto &[name, file] : files.files())
        entries[name] = {QFileInfo(file->path()).fileName(), file->size(), file->checksum()};
}

QByteArray Manifest::serialise() const
{
    QJsonObject componentsJson;
    for (const auto &[component, entries] : components) {
        QJsonObject entriesJson;
        for (const auto &[name, entry] : entries) {
            entriesJson[QString::fromStdString(name)] = QJsonObject{{u"file"_s, entry.file},
                                                                    {u"size"_s, qint64(entry.size)},
                                                                    {u"xxh3"_s, hexadecimal(entry.checksum)}};
        }
        componentsJson[component] = entriesJson;
    }
    const QJsonObject root{{u"application"_s, u"Gramscope"_s},
                           {u"components"_s, componentsJson},
                           {u"details"_s, details},
                           {u"format"_s, format},
                           {u"generation"_s, qint64(generation)}};
    return sealed(root);
}

QByteArray Manifest::sealed(const QJsonObject &root)
{
    QByteArray body = QJsonDocument(root).toJson();
    body.truncate(body.lastIndexOf("\n}"));
    return body + manifestSeal(body);
}

Manifest Manifest::parse(const QByteArray &json, const QString &path)
{
    const auto damaged = [&](const QString &cause) {
        return Error(Error::Kind::Damaged, Tr::tr("%1 is damaged: %2.").arg(path, cause));
    };

    const QJsonObject root = QJsonDocument::fromJson(json).object();
    const int format = root[u"format"].toInt();
    if (format > FormatVersion) {
        throw Error(Error::Kind::NewerFormat,
                    Tr::tr("%1 has format %2, from a later Gramscope. This one reads up to format %3.")
                        .arg(path, QString::number(format), QString::number(FormatVersion)));
    }
    const qsizetype bodySize = json.size() - manifestSeal({}).size();
    if (format < 1 || bodySize < 0 || !json.endsWith(manifestSeal(QByteArrayView(json).first(bodySize))))
        throw damaged(Tr::tr("its checksum does not match"));

    Manifest manifest{.format = format,
                      .generation = std::uint64_t(std::max<qint64>(0, root[u"generation"].toInteger())),
                      .details = root[u"details"].toObject()};
    const QJsonObject componentsJson = root[u"components"].toObject();
    for (const QString &component : componentsJson.keys()) {
        Component &entries = manifest.components[component];
        const QJsonObject entriesJson = componentsJson[component].toObject();
        for (const QString &name : entriesJson.keys()) {
            const QJsonValue entry = entriesJson[name];
            const QString file = entry[u"file"].toString();
            if (!isDataFileName(file))
                throw damaged(Tr::tr("“%1” cannot be a file of a corpus").arg(file));
            entries[name.toStdString()] = {.file = file,
                                           .size = std::uint64_t(entry[u"size"].toInteger()),
                                           .checksum = entry[u"xxh3"].toString().toULongLong(nullptr, 16)};
        }
    }
    return manifest;
}

Manifest Manifest::read(const QString &folder)
{
    const QString path = QDir(folder).filePath(ManifestName);
    if (!QFileInfo::exists(folder))
        throw Error(Error::Kind::Io, Tr::tr("%1 does not exist.").arg(folder));
    // In a folder that may not be entered, nothing seems to exist. Reading then gives the true cause.
    if (const QFileInfo place(folder); !QFileInfo::exists(path) && (!place.isDir() || place.isExecutable()))
        throw Error(Error::Kind::Io, Tr::tr("%1 is not a corpus: it has no %2.").arg(folder, ManifestName));
    return parse(readStart(path, MaxManifestBytes), path);
}

bool isDataFileName(const QString &name)
{
    // GENERATION-COMPONENT-NAME.gsdata
    const auto isPlain = [](QChar c) { return c == u'-' || (c.unicode() < 0x80 && c.isLetterOrNumber()); };
    constexpr QStringView Suffix = u".gsdata";
    return name.endsWith(Suffix) && name.size() <= 100 && name.front().isDigit() && name.count(u'-') >= 2
           && std::all_of(name.begin(), name.end() - Suffix.size(), isPlain);
}

bool isCorpusFolder(const QString &folder)
{
    const auto startsWith = [&](const QString &name, QByteArrayView opening) {
        const QString path = QDir(folder).filePath(name);
        try {
            return QFileInfo(path).isFile() && readStart(path, std::uint64_t(opening.size())) == opening;
        } catch (const Error &) {
            return false;
        }
    };
    const auto isOurs = [&](const QString &name) {
        return isDataFileName(name)
               && startsWith(name, {Header().magic.data(), qsizetype(sizeof Header::magic)});
    };
    const QString manifest = QDir(folder).filePath(ManifestName);
    return startsWith(ManifestName, ManifestOpening)
           || (QFileInfo::exists(manifest) && std::ranges::any_of(platform::folderEntries(folder), isOurs)
               && !isForeignManifest(manifest));
}

} // namespace gramscope::store
