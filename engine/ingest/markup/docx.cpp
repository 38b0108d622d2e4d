#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/markup.h"
#include "engine/ingest/markup/office.h"
#include "engine/ingest/markup/relationships.h"
#include "engine/ingest/markup/wordvocabulary.h"
#include "engine/ingest/markup/xmlextractor.h"

namespace gramscope::ingest {

namespace {

/// Where no relationship names one, the part with the usual name.
std::vector<std::string> partsOfType(const Package &package, const Relationships &relationships,
                                     std::string_view type, const std::string &usualName = {})
{
    std::vector<std::string> parts;
    for (const auto &[id, relationship] : relationships) {
        if (relationship.type == type && package.has(relationship.part))
            parts.push_back(relationship.part);
    }
    if (parts.empty() && package.has(usualName))
        parts.push_back(usualName);
    return parts;
}

/// Empty if it is no document of Word's. Spreadsheets and slides name their main parts in the same way.
std::string bodyOf(const Package &package)
{
    for (const std::string &part : partsOfType(package, relationshipsOf(package, ""), "officeDocument")) {
        if (part.starts_with("word/")
            || contains(std::string_view(package.part(part)).substr(0, HeadBytes), "/wordprocessingml/"))
            return part;
    }
    for (const char *usualName : {"word/document.xml", "word/document2.xml"}) {
        if (package.has(usualName))
            return usualName;
    }
    return {};
}

class DocxReader
{
public:
    DocxReader(const Package &package, Prose &prose, Reading &reading, int depth)
        : m_package(package)
        , m_prose(prose)
        , m_reading(reading)
        , m_depth(depth)
    {
    }

    void run()
    {
        const std::string body = bodyOf(m_package);
        const Relationships relationships = readText(body);
        if (std::ranges::any_of(relationships, [](const auto &link) {
                return isOneOf(link.second.type, "chart chartEx oleObject package");
            }))
            noteEmbeddedObjects(m_reading);
        for (const std::string type : {"diagramData", "footnotes", "endnotes"}) {
            for (const std::string &part :
                 partsOfType(m_package, relationships, type, "word/" + type + ".xml"))
                readText(part);
        }
    }

private:
    /// Returns the part's relationships.
    Relationships readText(const std::string &part)
    {
        Relationships relationships;
        if (!m_partsRead.insert(part).second)
            return relationships;
        relationships = relationshipsOf(m_package, part);
        WordVocabulary vocabulary([&](const std::string &id) {
            const auto found = relationships.find(id);
            readImported(found == relationships.end() ? id : found->second.part);
        });
        readPart(m_package, part, m_reading,
                 [&](Stream &text) { extractXml(text, vocabulary, m_prose, m_reading); });
        return relationships;
    }

    /// A document in another format, which Word converts when it opens the file.
    void readImported(const std::string &part)
    {
        if (!m_partsRead.insert(part).second)
            return;
        if (m_package.has(part) && m_package.part(part).starts_with("PK\3\4"))
            return readImportedDocx(part);
        readPart(m_package, part, m_reading, [&](Stream &text) {
            const std::string suffix = lowered(suffixOf(part));
            const std::string start = lowered(trimmed(text.head(1024)));
            if (start.starts_with("{\\rtf") || suffix.starts_with("mht")
                || start.starts_with("mime-version:"))
                throw BadInput(Tr::tr("Its part “%1” is in a format that is not read. Open the file in Word "
                                      "and save it again.")
                                   .arg(toQString(part)));
            if (suffix == "xml" && contains(start, "/word")) {
                WordVocabulary vocabulary([](const std::string &) {});
                extractXml(text, vocabulary, m_prose, m_reading);
            } else if (suffix != "txt" && (contains(suffix, "htm") || start.starts_with('<'))) {
                extractHtml(text, m_prose, m_reading);
            } else {
                for (std::string_view piece; !(piece = text.pull()).empty();)
                    m_prose.write(piece);
            }
        });
    }

    void readImportedDocx(const std::string &part)
    {
        try {
            if (m_depth == MaxNesting)
                throw BadInput::tooDeep(MaxNesting);
            MemorySource source(m_package.part(part));
            Stream bytes(source);
            const Package imported(bytes, m_reading);
            DocxReader(imported, m_prose, m_reading, m_depth + 1).run();
        } catch (const BadInput &failure) {
            m_reading.note(Note::Kind::Damaged, failure.reason);
        }
    }

    const Package &m_package;
    Prose &m_prose;
    Reading &m_reading;
    int m_depth; ///< How many documents it is imported into.
    std::set<std::string>
        m_partsRead; ///< Each counts once, lest a short list repeat a long part without end.
};

} // namespace

bool isDocx(const Package &package)
{
    return !bodyOf(package).empty();
}

void extractDocx(const Package &package, Prose &prose, Reading &reading)
{
    const auto properties =
        partsOfType(package, relationshipsOf(package, ""), "core-properties", "docProps/core.xml");
    if (!properties.empty())
        readFieldsOfPart(package, properties.front(),
                         {"coreProperties", {{"title", "title"}, {"author", "creator"}, {"date", "created"}}},
                         prose, reading);
    DocxReader(package, prose, reading, 0).run();
}

} // namespace gramscope::ingest
