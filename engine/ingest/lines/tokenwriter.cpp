#include "engine/ingest/lines/tokenwriter.h"

#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/markup.h"

#include <re2/re2.h>

namespace gramscope::ingest {

std::size_t markupLength(std::string_view text)
{
    const std::size_t nameAt = text.starts_with("</") || text.starts_with("<?") ? 2 : 1;
    const bool opens = text.starts_with('<') && text.size() > nameAt
                       && (isAsciiLetter(text[nameAt]) || text.starts_with("<!"));
    const std::size_t end = opens ? text.find_first_of("<>\n", 1) : text.npos;
    return end != text.npos && text[end] == '>' ? end + 1 : 0;
}

std::string_view tagName(std::string_view tag)
{
    tag.remove_prefix(tag.starts_with("</") ? 2 : 1);
    return tag.substr(0, tag.find_first_of(" \t/>"));
}

bool isSentenceTag(std::string_view tag)
{
    return isOneOf(tagName(tag), "s sentence");
}

void TokenWriter::takeTag(std::string_view tag)
{
    const std::string_view name = tagName(tag);
    if (isSentenceTag(tag))
        endSentence();
    else if (isOneOf(name, "text doc"))
        takeDocumentTag(tag);
    else if (name == "g")
        m_prose.cancelGap();
    else if (isOneOf(name, "p paragraph head div u"))
        m_prose.addGap(Prose::Gap::Paragraph);
}

void TokenWriter::write(std::string_view word, std::span<const Annotation> annotation)
{
    if (std::exchange(m_documentIsDue, false))
        startDocument();
    if (std::exchange(m_sentenceIsDue, false)) {
        m_prose.addSentenceGap();
        m_prose.startSentence();
    }
    m_prose.writeToken(word, annotation);
    m_prose.addGap(Prose::Gap::Space);
}

/// A <text> straight after a <doc> describes the same document.
void TokenWriter::takeDocumentTag(std::string_view tag)
{
    m_documentIsDue = true;
    m_open.erase(std::ranges::find(m_open, tagName(tag), &OpenElement::name), m_open.end());
    if (tag.starts_with("</"))
        return m_name.clear();

    static const RE2 attribute(R"re(([\pL\pN_:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))re");
    Fields &fields = m_open.emplace_back(OpenElement{std::string(tagName(tag))}).fields;
    re2::StringPiece rest(tag.data(), tag.size());
    for (std::string key, value, single, bare;
         RE2::FindAndConsume(&rest, attribute, &key, &value, &single, &bare);) {
        value = decodeEntities(value.append(single).append(bare));
        if (isOneOf(key, "id xml:id") && m_name.empty())
            m_name = value;
        else
            fields.push_back({key, value});
    }
}

void TokenWriter::startDocument()
{
    Fields fields;
    for (const OpenElement &element : m_open)
        fields.insert(fields.end(), element.fields.begin(), element.fields.end());
    m_prose.startDocument(std::exchange(m_name, {}), std::move(fields));
}

} // namespace gramscope::ingest
