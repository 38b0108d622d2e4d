#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/readers.h"
#include "engine/ingest/markup/markup.h"

#include <re2/re2.h>

namespace gramscope::ingest {

namespace {

bool isTagLine(std::string_view line)
{
    return line.size() > 2 && line.front() == '<' && line.back() == '>' && !contains(line, "\t")
           && (isAsciiLetter(line[1]) || line[1] == '/' || line[1] == '!' || line[1] == '?');
}

/// Opening and closing tags alike.
std::string_view tagName(std::string_view tag)
{
    tag.remove_prefix(tag.starts_with("</") ? 2 : 1);
    return tag.substr(0, tag.find_first_of(" />"));
}

class VerticalReader
{
public:
    explicit VerticalReader(Prose &prose)
        : m_prose(prose)
    {
    }

    void takeLine(std::string_view line)
    {
        if (trimmed(line).empty())
            return endSentence();
        if (isTagLine(trimmed(line)))
            return takeTag(trimmed(line));
        if (std::exchange(m_documentIsDue, false))
            m_prose.startDocument(std::exchange(m_name, {}), std::exchange(m_fields, {}));
        if (std::exchange(m_sentenceIsDue, false)) {
            m_prose.addSentenceGap();
            m_prose.startSentence();
        }
        m_prose.write(decodeEntities(trimmed(takeUntil(line, '\t'))));
        m_prose.addGap(Prose::Gap::Space);
    }

private:
    void endSentence() { m_sentenceIsDue = true; }

    void takeTag(std::string_view tag)
    {
        const std::string_view name = tagName(tag);
        if (isOneOf(name, "text doc"))
            takeDocumentTag(tag);
        else if (name == "g")
            m_prose.cancelGap();
        else if (isOneOf(name, "s sentence"))
            endSentence();
        else if (isOneOf(name, "p paragraph head div"))
            m_prose.addGap(Prose::Gap::Paragraph);
    }

    /// A <text> straight after a <doc> describes the same document.
    void takeDocumentTag(std::string_view tag)
    {
        m_documentIsDue = true;
        if (tag.starts_with("</")) {
            m_name.clear();
            m_fields.clear();
            return;
        }
        static const RE2 attribute(R"re(([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'))re");
        re2::StringPiece rest(tag.data(), tag.size());
        for (std::string key, value, other; RE2::FindAndConsume(&rest, attribute, &key, &value, &other);) {
            if (isOneOf(key, "id xml:id") && m_name.empty())
                m_name = decodeEntities(value + other);
            else
                m_fields.push_back({key, decodeEntities(value + other)});
        }
    }

    Prose &m_prose;
    bool m_documentIsDue = false;
    bool m_sentenceIsDue = false;
    std::string m_name;
    Fields m_fields;
};

} // namespace

bool looksLikeVertical(std::string_view head)
{
    if (!trimmed(head).starts_with('<'))
        return false;
    bool structured = false;
    std::size_t tokens = 0;
    std::size_t others = 0;
    while (!head.empty()) {
        std::string_view line = takeUntil(head, '\n');
        if (trimmed(line).empty())
            continue;
        const bool holdsElement = line.find("</", 1) != line.npos;
        if (isTagLine(line) && !holdsElement) {
            structured |= isOneOf(tagName(line), "text doc s");
        } else {
            const std::string_view word = takeUntil(line, '\t');
            ++(!word.empty() && !contains(word, " ") && !holdsElement ? tokens : others);
        }
    }
    return structured && tokens >= 2 && others * 20 <= tokens;
}

void readVertical(Stream &text, Reading &reading)
{
    writeProse(reading, [&](Prose &prose) {
        VerticalReader reader(prose);
        while (const std::optional<std::string_view> line = text.line())
            reader.takeLine(*line);
    });
}

} // namespace gramscope::ingest
