#include "engine/ingest/markup/xmlextractor.h"

#include "engine/ingest/markup/markup.h"
#include "engine/ingest/markup/xmlreader.h"

namespace gramscope::ingest {

namespace {

class XmlExtractor
{
public:
    XmlExtractor(Vocabulary &vocabulary, Flow &flow, Prose &prose)
        : m_vocabulary(vocabulary)
        , m_flow(flow)
        , m_fields(vocabulary.fieldPaths(), prose)
    {
    }

    void run(XmlReader &reader)
    {
        const QXmlStreamReader &xml = reader.token();
        while (reader.next()) {
            if (xml.isStartElement())
                enter({reader.localName().toUtf8().toStdString(), xml.attributes(), m_path.back().name,
                       m_path[m_path.size() - 2].name});
            else if (xml.isEndElement())
                leave();
            else if (xml.isCharacters())
                takeCharacters(xml.text(), xml.isWhitespace());
        }
    }

private:
    struct OpenElement
    {
        std::string name;
        Role role = Role::Block;
        bool isHidden = false;
        bool isMath = false;
        bool holdsRunningText = false;
        bool hasChild = false;
        std::uint64_t writtenBefore = 0;
    };

    void enter(const XmlElement &element)
    {
        m_fields.enter(element);
        OpenElement &parent = m_path.back();
        const bool isPassedOver = std::exchange(parent.hasChild, true) && parent.role == Role::Alternatives;
        const bool isMath = parent.isMath || element.name == "math";
        const Role role = parent.isHidden || isPassedOver ? Role::Hidden
                          : isMath                        ? formulaRole(element)
                                   : settled(m_vocabulary.enter(element, m_flow), parent);
        const bool isBlock = role == Role::Block || role == Role::Aside;
        const bool holdsRunningText = role == Role::Inline ? parent.holdsRunningText : !isBlock;
        m_path.push_back({element.name, role, role == Role::Hidden || role == Role::Omission, isMath,
                          holdsRunningText, false, m_flow.bytesWritten()});

        if (role == Role::Mark && !m_mark)
            m_mark = {m_path.size()};
        else if (role != Role::Inline && role != Role::Index && role != Role::Mark && role != Role::Hidden)
            writeMark();
        m_flow.enter(role);
    }

    static Role formulaRole(const XmlElement &element)
    {
        return element.attribute("display") == "block" ? Role::Space : mathRole(element.name);
    }

    /// What a role that depends on its place comes to.
    Role settled(Role role, const OpenElement &parent) const
    {
        if (role == Role::Unknown)
            return parent.holdsRunningText ? Role::Phrase : Role::Block;
        if (role == Role::Fallback)
            return m_flow.bytesWritten() == parent.writtenBefore ? Role::Inline : Role::Hidden;
        return role;
    }

    void leave()
    {
        const OpenElement &element = m_path.back();
        m_fields.leave(element.name);
        if (m_mark && m_mark->depth == m_path.size()) {
            if (isNoteMark(m_mark->text)) {
                m_mark.reset();
                m_flow.partWords();
            }
            writeMark();
        }
        if (!element.isHidden && !element.isMath)
            m_vocabulary.leave(element.name, m_flow);
        m_flow.leave(element.role);
        m_path.pop_back();
    }

    void takeCharacters(QStringView characters, bool areBlank)
    {
        m_fields.takeText(characters);
        OpenElement &element = m_path.back();
        element.holdsRunningText |= !areBlank;
        if (element.isHidden
            || (areBlank && (element.role == Role::Alternatives || element.role == Role::Wrapper)))
            return;
        const QByteArray utf8 = characters.toUtf8();
        const std::string_view text(utf8.data(), std::size_t(utf8.size()));
        if (!element.isMath && !m_vocabulary.admits(element.name, text))
            return;
        if (!m_mark)
            m_flow.write(text);
        else if (m_mark->text.append(text).size() > LongestNoteMark)
            writeMark();
    }

    /// It has turned out to be text.
    void writeMark()
    {
        if (const std::optional<Mark> mark = std::exchange(m_mark, {}))
            m_flow.write(mark->text);
    }

    struct Mark
    {
        std::size_t depth;
        std::string text;
    };

    Vocabulary &m_vocabulary;
    Flow &m_flow;
    FieldFinder m_fields;
    std::vector<OpenElement> m_path{2}; ///< So that every element has a grandparent.
    std::optional<Mark> m_mark;
};

class DialectVocabulary : public Vocabulary
{
public:
    explicit DialectVocabulary(const XmlDialect &dialect)
        : m_dialect(dialect)
    {
    }

    Role enter(const XmlElement &element, Flow &) override { return m_dialect.roleOf(element.name); }

    bool admits(std::string_view name, std::string_view) override
    {
        return m_dialect.textElement.empty() || name == m_dialect.textElement;
    }

private:
    XmlDialect m_dialect;
};

class HeaderVocabulary : public Vocabulary
{
public:
    explicit HeaderVocabulary(FieldPaths paths)
        : m_paths(std::move(paths))
    {
    }

    Role enter(const XmlElement &, Flow &) override { return Role::Hidden; }
    FieldPaths fieldPaths() const override { return m_paths; }

private:
    FieldPaths m_paths;
};

} // namespace

void extractXml(Stream &text, Vocabulary &vocabulary, Prose &prose, Reading &reading)
{
    XmlReader reader(text, reading);
    writeFlow(prose, [&](Flow &flow) { XmlExtractor(vocabulary, flow, prose).run(reader); });
}

void extractXml(Stream &text, const XmlDialect &dialect, Prose &prose, Reading &reading)
{
    DialectVocabulary vocabulary(dialect);
    extractXml(text, vocabulary, prose, reading);
}

void extractFields(Stream &text, const FieldPaths &paths, Prose &prose, Reading &reading)
{
    HeaderVocabulary vocabulary(paths);
    extractXml(text, vocabulary, prose, reading);
}

} // namespace gramscope::ingest
