#include "engine/ingest/markup/package.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/containers/archive.h"
#include "engine/ingest/encodings/decoder.h"
#include "engine/ingest/markup/xmlreader.h"

#include <QDir>
#include <QUrl>

namespace gramscope::ingest {

namespace {

QString foldedPartName(const QString &name)
{
    return name.normalized(QString::NormalizationForm_C).toCaseFolded().replace(u'\\', u'/');
}

} // namespace

Package::Package(Stream &bytes, Reading &reading)
try : m_reading(reading) {
    MemorySource source(bytes.rest(MaxRecordBytes));
    Archive archive(source, Archive::Type::Zip);
    std::size_t held = 0;
    while (const std::optional<Archive::Member> member = archive.next()) {
        if (isOneOf(suffixOf(lowered(member->name)),
                    "png jpg jpeg gif emf wmf tif tiff ttf otf woff mp3 mp4 bin"))
            continue;
        m_namesByFoldedName.emplace(foldedPartName(toQString(member->name)), member->name);
        std::string &part = m_parts[member->name];
        for (std::string_view piece; !(piece = archive.pull()).empty(); part += piece) {
            reading.chargeUnpacked(piece.size());
            if ((held += piece.size()) > MaxRecordBytes)
                throw BadInput::tooLarge(MaxRecordBytes);
        }
    }
} catch (const std::bad_alloc &) {
    throw BadInput::noMemory();
}

const std::string &Package::part(const std::string &name) const
{
    if (!has(name))
        throw BadInput(Tr::tr("Its part “%1” is missing.").arg(toQString(name)));
    return m_parts.at(name);
}

std::string Package::resolve(const std::string &base, std::string_view url) const
{
    const QString folder = url.starts_with('/') ? QString() : toQString(base.substr(0, base.rfind('/') + 1));
    const auto pathOf = [&](const QString &file) { return QDir::cleanPath(u'/' + folder + file).mid(1); };
    const QString path = pathOf(QUrl::fromPercentEncoding(toQString(url.substr(0, url.find('#'))).toUtf8()));
    // Some programs escape nothing, and others escape the part's own name too.
    for (const QString &name : {path, pathOf(toQString(url))}) {
        if (has(name.toStdString()))
            return name.toStdString();
        if (const auto found = m_namesByFoldedName.find(foldedPartName(name));
            found != m_namesByFoldedName.end())
            return found->second;
    }
    return path.toStdString();
}

void Package::decode(const std::string &name, const std::function<void(Stream &)> &read) const
{
    m_reading.job.throwIfCancelled();
    MemorySource source(part(name));
    Stream bytes(source);
    Decoder decoder(bytes, {});
    if (decoder.isBinary())
        throw BadInput(Tr::tr("It is encrypted."));
    Stream text(decoder);
    read(text);
    for (const Note &note : decoder.notes())
        m_reading.note(note.kind, note.reason);
}

std::vector<QXmlStreamAttributes> Package::elements(const std::string &name, QStringView element) const
{
    std::vector<QXmlStreamAttributes> found;
    decode(name, [&](Stream &text) {
        std::size_t held = 0;
        for (XmlReader xml(text, m_reading); xml.next();) {
            if (!xml.token().isStartElement() || xml.localName() != element)
                continue;
            // Qt's own attributes would keep its whole buffer alive.
            QXmlStreamAttributes &kept = found.emplace_back();
            held += sizeof(kept);
            for (const QXmlStreamAttribute &attribute : xml.token().attributes()) {
                kept.append(attribute.qualifiedName().toString(), attribute.value().toString());
                held += sizeof(attribute) + std::size_t(attribute.value().size());
            }
            if (held > MaxHtmlBytes)
                throw BadInput::tooLarge(MaxHtmlBytes);
        }
    });
    return found;
}

} // namespace gramscope::ingest
