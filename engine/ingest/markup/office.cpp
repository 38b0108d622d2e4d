#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/markup.h"
#include "engine/ingest/markup/package.h"
#include "engine/ingest/markup/readers.h"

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
