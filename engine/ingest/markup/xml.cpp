#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/markup.h"
#include "engine/ingest/markup/readers.h"
#include "engine/ingest/markup/xmlreader.h"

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

class XmlExtractor
{
public:
    XmlExtractor(Stream &text, const XmlDialect &dialect, Prose &prose, Reading &reading)
        : m_reader(text, reading)
        , m_xml(m_reader.token())
        , m_dialect(dialect)
        , m_prose(prose)
    {
    }

    void run()
    {
        try {
            while (m_reader.next()) {
                if (m_xml.isStartElement())
                    enter();
                else if (m_xml.isEndElement())
                    leave();
                else if (m_xml.isCharacters())
                    takeCharacters();
            }
        } catch (const BadInput &) {
            flushAsides();
            throw;
        }
        flushAsides();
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

    void enter()
    {
        const std::string name = m_reader.localName().toUtf8().toStdString();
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
        Element &element = m_path.back();
        element.hasText |= !m_xml.isWhitespace();
        if (element.holdsText)
            write(m_xml.text().toUtf8().toStdString());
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

    XmlReader m_reader;
    const QXmlStreamReader &m_xml;
    const XmlDialect &m_dialect;
    Prose &m_prose;
    std::vector<Element> m_path{1};
    std::string m_asides;
    bool m_inSentence = false;
    bool m_afterWord = false;
    bool m_joining = false;
};

} // namespace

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
