#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/limits.h"
#include "engine/ingest/readers/markup.h"
#include "engine/ingest/readers/readers.h"
#include "engine/ingest/readers/xmldevice.h"
#include "engine/ingest/strings.h"

#include <QXmlStreamReader>

namespace gramscope::ingest {

namespace {

/// For TEI, the BNC, DocBook, JATS and whatever borrows HTML's names.
Role generalRole(std::string_view name)
{
    if (name == "w")
        return Role::Word;
    if (isOneOf(name,
                "c pc mw hi emph foreign seg name persName placeName orgName rs ref pb cb milestone anchor "
                "corr sic orig reg abbr expan ex am add supplied unclear g m b i u em strong span a sup sub "
                "italic bold emphasis"))
        return Role::Inline;
    if (isOneOf(name, "teiHeader script style facsimile binaryObject standOff fw del figDesc"))
        return Role::Hidden;
    if (isOneOf(name, "s cell td th space gap"))
        return Role::Space;
    if (isOneOf(name, "lb l br"))
        return Role::Line;
    if (isOneOf(name, "note footnote fn"))
        return Role::Aside;
    if (isOneOf(name, "choice app"))
        return Role::Alternatives;
    if (isOneOf(name, "p para div head lg sp speaker stage item list row table ab text body section li tr"))
        return Role::Block;
    return Role::Unknown;
}

/// The BNC's words carry their own spaces, and "do" touches "n't".
Role spacedWordsRole(std::string_view name)
{
    return name == "w" ? Role::Inline : generalRole(name);
}

class XmlExtractor : private QXmlStreamEntityResolver
{
public:
    XmlExtractor(Stream &text, const XmlDialect &dialect, Prose &prose, Reading &reading)
        : m_device(text)
        , m_xml(&m_device)
        , m_dialect(dialect)
        , m_prose(prose)
        , m_reading(reading)
    {
        m_xml.setNamespaceProcessing(false);
        m_xml.setEntityResolver(this);
    }

    void run()
    {
        while (!m_xml.atEnd()) {
            const QXmlStreamReader::TokenType token = m_xml.readNext();
            m_device.markToken();
            if (token == QXmlStreamReader::StartElement)
                enter();
            else if (token == QXmlStreamReader::EndElement)
                leave();
            else if (token == QXmlStreamReader::Characters)
                takeCharacters();
            else if (token == QXmlStreamReader::EntityReference)
                write(resolveUndeclaredEntity(m_xml.name().toString()).toStdString());
            else if (token == QXmlStreamReader::DTD)
                judgeEntities();
            checkGrowth();
        }
        flushAsides();
        m_device.throwIfBroken();
        if (m_xml.hasError() && m_device.hasEnded())
            throw BadInput::cutShort();
        if (m_xml.hasError())
            throw malformedXml(m_xml);
    }

private:
    struct Element
    {
        Role role = Role::Block;
        bool hidden = false;
        bool aside = false;
        bool holdsText = true;
        bool hasText = false;
        bool hasChild = false;
    };

    /// An entity from a DTD that is not loaded is most likely one of HTML's.
    QString resolveUndeclaredEntity(const QString &name) override
    {
        const std::string reference = '&' + name.toStdString() + ';';
        const std::string decoded = decodeEntities(reference);
        if (!decoded.ends_with(';') && !decoded.empty() && decoded.find_first_of("<&") == decoded.npos)
            return toQString(decoded);
        m_reading.noteRecord(Note::Kind::Repaired, std::uint64_t(m_xml.lineNumber()),
                             Tr::tr("An unknown or external entity was replaced."));
        return QString(QChar::ReplacementCharacter);
    }

    void judgeEntities()
    {
        constexpr qsizetype MaxExpandedPerToken = 32 << 20;
        qsizetype longest = 0;
        bool external = false;
        for (const QXmlStreamEntityDeclaration &entity : m_xml.entityDeclarations()) {
            external |= !entity.systemId().isEmpty() && entity.notationName().isEmpty();
            const bool nests = entity.value().contains(u'&');
            longest = std::max(longest, entity.value().size() + (nests ? m_xml.entityExpansionLimit() : 0));
        }
        m_device.limitReferences(longest > 0 ? MaxExpandedPerToken / longest : -1);
        if (external)
            m_reading.note(Note::Kind::Doubtful,
                           Tr::tr("It declares external entities, which are never loaded."));
    }

    void checkGrowth() const
    {
        if (m_produced > (1 << 20) + MaxEntityGrowth * m_device.bytesServed())
            throw entitiesTooLarge();
    }

    void enter()
    {
        if (m_path.size() > MaxElementDepth)
            throw nestedTooDeeply();
        const QStringView qualified = m_xml.qualifiedName();
        const std::string name = qualified.mid(qualified.indexOf(u':') + 1).toString().toStdString();
        m_produced += name.size();
        for (const QXmlStreamAttribute &attribute : m_xml.attributes())
            m_produced += 1 + std::uint64_t(attribute.value().size());

        Element &parent = m_path.back();
        Role role = m_dialect.roleOf(name);
        if (role == Role::Unknown)
            role = parent.hasText || parent.role == Role::Alternatives ? Role::Inline : Role::Block;
        if ((role == Role::Line || role == Role::Inline)
            && m_xml.attributes().value(QLatin1StringView("break")) == u"no")
            role = Role::Joint;
        // Among blocks, a note breaks no sentence.
        if (role == Role::Aside && m_dialect.textElement.empty() && !m_inSentence)
            role = Role::Block;
        const bool passedOver = std::exchange(parent.hasChild, true) && parent.role == Role::Alternatives;
        m_path.push_back(
            {role, parent.hidden || passedOver || role == Role::Hidden, parent.aside || role == Role::Aside,
             m_dialect.textElement.empty() ? role != Role::Alternatives : name == m_dialect.textElement});
        if (m_path.back().hidden)
            return;
        if (role == Role::Hyphen)
            write("-");
        if (role == Role::Word && m_afterWord)
            addGap(Role::Space);
        if (role == Role::Joint) {
            m_prose.cancelGap();
            m_joining = true;
        }
        addGap(role);
    }

    void leave()
    {
        if (const Element &element = m_path.back(); !element.hidden) {
            addGap(element.role);
            m_afterWord |= element.role == Role::Word;
        }
        m_path.pop_back();
    }

    void addGap(Role role)
    {
        if (role != Role::Space && role != Role::Line && role != Role::Block && role != Role::Aside)
            return;
        if (m_path.back().aside) {
            m_asides += role == Role::Aside ? '\n' : ' ';
        } else if (role == Role::Block) {
            flushAsides();
        } else {
            m_prose.addGap(role == Role::Line ? Prose::Gap::Line : Prose::Gap::Space);
        }
    }

    /// Ends the paragraph, and writes its footnotes after it.
    void flushAsides()
    {
        for (std::string_view rest = m_asides; !rest.empty();) {
            m_prose.addGap(Prose::Gap::Paragraph);
            m_prose.writeCollapsed(takeUntil(rest, '\n'));
        }
        m_asides.clear();
        m_prose.addGap(Prose::Gap::Paragraph);
        m_inSentence = false;
    }

    void takeCharacters()
    {
        m_produced += std::uint64_t(m_xml.text().size());
        checkGrowth();
        Element &element = m_path.back();
        element.hasText |= !m_xml.isWhitespace();
        if (element.holdsText)
            write(m_xml.text().toString().toStdString());
    }

    void write(std::string text)
    {
        if (m_path.back().hidden)
            return;
        if (m_path.back().aside) {
            std::ranges::replace(text, '\n', ' ');
            m_asides += text;
            if (m_asides.size() > MaxHtmlBytes)
                flushAsides();
            return;
        }
        const bool blank = trimmed(text).empty();
        if (m_joining)
            text.erase(0, text.find_first_not_of(Blanks));
        m_prose.writeCollapsed(text);
        m_joining &= blank;
        m_inSentence |= !blank;
        m_afterWord = false;
    }

    XmlDevice m_device;
    QXmlStreamReader m_xml;
    const XmlDialect &m_dialect;
    Prose &m_prose;
    Reading &m_reading;
    std::vector<Element> m_path{1};
    std::string m_asides;
    std::uint64_t m_produced = 0;
    bool m_inSentence = false;
    bool m_afterWord = false;
    bool m_joining = false;
};

} // namespace

BadInput malformedXml(const QXmlStreamReader &xml)
{
    return BadInput(Tr::tr("The XML is malformed at line %1: %2")
                        .arg(QString::number(xml.lineNumber()), xml.errorString()));
}

void extractXml(Stream &text, const XmlDialect &dialect, Prose &prose, Reading &reading)
{
    XmlExtractor(text, dialect, prose, reading).run();
}

void readXml(Stream &text, Reading &reading)
{
    const std::string_view head = text.head(HeadBytes);
    const XmlDialect dialect{contains(head, " </w>") || contains(head, "<bncDoc") ? spacedWordsRole
                                                                                  : generalRole};
    writeProse(reading, [&](Prose &prose) { extractXml(text, dialect, prose, reading); });
}

} // namespace gramscope::ingest
