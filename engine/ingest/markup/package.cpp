#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/containers/archive.h"
#include "engine/ingest/encodings/decoder.h"
#include "engine/ingest/markup/markup.h"
#include "engine/ingest/markup/readers.h"
#include "engine/ingest/markup/xmlreader.h"

#include <QDir>
#include <QUrl>

namespace gramscope::ingest {

namespace {

Role docxRole(std::string_view name)
{
    if (name == "p")
        return Role::Block;
    if (isOneOf(name, "pPr rPr del moveFrom Fallback rt"))
        return Role::Hidden;
    if (isOneOf(name, "tab ptab"))
        return Role::Space;
    if (isOneOf(name, "br cr"))
        return Role::Line;
    if (name == "txbxContent")
        return Role::Aside;
    return name == "noBreakHyphen" ? Role::Hyphen : Role::Inline;
}

Role odtRole(std::string_view name)
{
    if (isOneOf(name, "p h"))
        return Role::Block;
    if (isOneOf(name,
                "tracked-changes annotation note-citation ruby-text binary-data scripts forms desc number "
                "automatic-styles table-of-content-source"))
        return Role::Hidden;
    if (isOneOf(name, "s tab"))
        return Role::Space;
    if (name == "line-break")
        return Role::Line;
    return isOneOf(name, "note frame") ? Role::Aside : Role::Inline;
}

/// The parts of a zipped document that may hold text. They are held in memory, as their order in the zip
/// file is not the order of reading.
class Package
{
public:
    Package(Stream &bytes, Reading &reading)
    try : m_reading(reading) {
        MemorySource source(bytes.rest(MaxRecordBytes));
        Archive archive(source, Archive::Type::Zip);
        std::size_t held = 0;
        while (const std::optional<Archive::Member> member = archive.next()) {
            if (isOneOf(suffixOf(lowered(member->name)),
                        "png jpg jpeg gif emf wmf tif tiff ttf otf woff mp3 mp4 bin"))
                continue;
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

    bool has(const std::string &name) const { return m_parts.contains(name); }

    const std::string &part(const std::string &name) const
    {
        if (!has(name))
            throw BadInput(Tr::tr("Its part “%1” is missing.").arg(toQString(name)));
        return m_parts.at(name);
    }

    void decode(const std::string &name, const std::function<void(Stream &)> &read) const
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

    /// The attributes of each element of this name in a part.
    std::vector<QXmlStreamAttributes> elements(const std::string &name, QStringView element) const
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

private:
    Reading &m_reading;
    std::map<std::string, std::string> m_parts;
};

std::vector<std::string> epubChapters(const Package &package)
{
    const auto roots = package.elements("META-INF/container.xml", u"rootfile");
    const QString root =
        roots.empty() ? QString() : roots.front().value(QLatin1StringView("full-path")).toString();
    std::map<QString, std::string> paths;
    for (const QXmlStreamAttributes &item : package.elements(root.toStdString(), u"item")) {
        const QString file = QUrl::fromPercentEncoding(item.value(QLatin1StringView("href")).toUtf8());
        paths[item.value(QLatin1StringView("id")).toString()] =
            QDir::cleanPath(root.left(root.lastIndexOf(u'/') + 1) + file).toStdString();
    }
    std::vector<std::string> chapters;
    for (const QXmlStreamAttributes &item : package.elements(root.toStdString(), u"itemref")) {
        // Taking each once keeps a short list from repeating a long chapter without end.
        if (const auto path = paths.extract(item.value(QLatin1StringView("idref")).toString()))
            chapters.push_back(path.mapped());
    }
    return chapters;
}

std::vector<std::string> docxParts(const Package &package)
{
    std::vector<std::string> parts{"word/document.xml", "word/document2.xml", "word/footnotes.xml",
                                   "word/endnotes.xml"};
    std::erase_if(parts, [&](const std::string &name) { return !package.has(name); });
    return parts;
}

} // namespace

void readPackage(Stream &bytes, Reading &reading)
{
    const Package package(bytes, reading);
    std::vector<std::string> parts = docxParts(package);
    XmlDialect dialect{docxRole, "t"};
    if (!parts.empty()) {
        reading.format = Format::Docx;
    } else if (package.has("META-INF/container.xml")) {
        reading.format = Format::Epub;
        parts = epubChapters(package);
    } else if (package.has("content.xml") && contains(package.part("content.xml"), "<office:text")) {
        reading.format = Format::Odt;
        parts = {"content.xml"};
        dialect = {odtRole};
    } else if (isOneOf(suffixOf(reading.plainName), "docx odt epub")) {
        throw BadInput(Tr::tr("It is encrypted, or lacks the part with its text."));
    } else {
        reading.format.reset();
        return reading.note(Note::Kind::Skipped,
                            Tr::tr("This format is not read. Save the file as DOCX, CSV or text."));
    }

    writeProse(reading, [&](Prose &prose) {
        for (const std::string &name : parts) {
            try {
                package.decode(name, [&](Stream &text) {
                    if (reading.format == Format::Epub)
                        extractHtml(text, prose, reading);
                    else
                        extractXml(text, dialect, prose, reading);
                });
            } catch (const BadInput &failure) {
                reading.note(Note::Kind::Damaged, failure.reason);
            }
        }
    });
}

} // namespace gramscope::ingest
