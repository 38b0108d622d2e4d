#include "engine/ingest/markup/htmlsource.h"

#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/stream.h"
#include "engine/ingest/base/strings.h"

#include <re2/re2.h>

#include <map>
#include <utility>

namespace gramscope::ingest {

namespace {

struct HtmlTag
{
    /// Of a text that starts with "<". Nothing if no tag starts there.
    static std::optional<HtmlTag> startOf(std::string_view text)
    {
        HtmlTag tag{.closes = text.starts_with("</")};
        const std::size_t nameAt = 1 + tag.closes;
        if (text.size() <= nameAt || !isAsciiLetter(text[nameAt]))
            return std::nullopt;
        std::size_t at = std::min(text.find_first_of(" \t\n\f/>", nameAt), text.size());
        tag.name = lowered(text.substr(nameAt, at - nameAt));
        while (at < text.size() && text[at] != '>') {
            tag.isEmpty = text[at] == '/';
            at = text[at] == '=' ? endOfValue(text, at + 1) : at + 1;
        }
        tag.ends = at < text.size();
        tag.text = text.substr(0, std::min(at, text.size()) + 1);
        return tag;
    }

    static std::size_t endOfValue(std::string_view text, std::size_t at)
    {
        at = text.find_first_not_of(Blanks, at);
        if (at == text.npos || (text[at] != '"' && text[at] != '\''))
            return text.find_first_of(" \t\n\f>", at);
        return std::min(text.find(text[at], at + 1), text.size()) + 1;
    }

    bool isVoid() const
    {
        return isOneOf(name, "br img hr input meta link wbr col area source param base embed track");
    }

    std::string_view text;
    std::string name;
    bool closes = false;
    bool isEmpty = false; ///< As in <a/>.
    bool ends = false; ///< Before the page does.
};

/// Parsing takes time in proportion to length times depth, so plain cases are refused beforehand. This errs
/// towards too little depth, and leaves the rest to HtmlTree's limits.
class DepthWatch
{
public:
    void take(const HtmlTag &tag)
    {
        if (tag.closes && !m_openByName.contains(tag.name))
            return;
        std::size_t &open = m_openByName[tag.name];
        // Some elements end where the next of their name starts. What was left open inside ends with them.
        if (open > 0 && (tag.closes || isOneOf(tag.name, "p a li td tr th dd dt option"))) {
            for (bool reached = false; !reached; m_path.pop_back()) {
                --*m_path.back();
                reached = m_path.back() == &open;
            }
        }
        if (!tag.closes) {
            ++open;
            m_path.push_back(&open);
        }
        if (m_path.size() > MaxHtmlDepth)
            throw BadInput::tooDeep(MaxHtmlDepth);
    }

private:
    std::map<std::string, std::size_t> m_openByName;
    std::vector<std::size_t *> m_path; ///< Each element's count in that map.
};

class HtmlRewriter
{
public:
    HtmlRewriter(std::string_view page, bool isXhtml)
        : m_rest(page)
        , m_isXhtml(isXhtml)
    {
        m_source.html.reserve(page.size());
    }

    HtmlSource run()
    {
        for (keep(take(m_rest.find('<'))); !m_rest.empty(); keep(take(m_rest.find('<')))) {
            if (m_rest.starts_with("<!--"))
                takeComment();
            else if (m_rest.starts_with("<![CDATA[") && m_isXhtml)
                takeCharacterData();
            else if (const std::optional<HtmlTag> tag = HtmlTag::startOf(m_rest))
                takeTag(*tag);
            else
                keep(take(1));
        }
        m_source.endsHidden |= m_drawingDepth > 0;
        return std::move(m_source);
    }

private:
    std::string_view take(std::size_t length)
    {
        const std::string_view taken = m_rest.substr(0, length);
        m_rest.remove_prefix(taken.size());
        return taken;
    }

    void keep(std::string_view text)
    {
        if (m_drawingDepth == 0)
            m_source.html += text;
    }

    void takeComment()
    {
        const std::size_t end = m_rest.find("-->", 2);
        m_source.endsHidden |= end == m_rest.npos;
        keep(take(end));
    }

    void takeCharacterData()
    {
        take(std::string_view("<![CDATA[").size());
        for (const char byte : take(m_rest.find("]]>")))
            keep(byte == '<' ? "&lt;" : byte == '&' ? "&amp;" : std::string_view(&byte, 1));
        take(std::string_view("]]>").size());
    }

    void takeTag(const HtmlTag &tag)
    {
        take(tag.text.size());
        m_source.endsHidden |= !tag.ends && contains(tag.text.substr(1), "<");
        const bool opens = !tag.closes && !tag.isEmpty;
        if (m_drawingDepth > 0 ? tag.name == m_drawing : isOneOf(tag.name, "svg svg:svg canvas")) {
            m_drawing = tag.name;
            m_drawingDepth += opens ? 1 : tag.closes && m_drawingDepth > 0 ? -1 : 0;
        } else if (opens && isOneOf(tag.name, "noscript noframes noembed iframe")) {
            takeRawText(tag.name);
        } else if (m_drawingDepth == 0) {
            keep(tag.text);
            if (tag.isVoid())
                return;
            // To HTML the slash means nothing, but whoever wrote it meant the element to end.
            if (tag.isEmpty && !tag.closes)
                return keep("</" + tag.name + '>');
            m_depth.take(tag);
            if (opens && isOneOf(tag.name, "script style title textarea xmp"))
                keep(takeRawText(tag.name));
        }
    }

    /// Up to the end tag of an element in which no other tag counts.
    std::string_view takeRawText(const std::string &name)
    {
        std::size_t end = m_rest.find("</");
        while (end != m_rest.npos && lowered(m_rest.substr(end + 2, name.size())) != name)
            end = m_rest.find("</", end + 2);
        m_source.endsHidden |= end == m_rest.npos && !isOneOf(name, "textarea xmp");
        return take(end);
    }

    std::string_view m_rest;
    bool m_isXhtml;
    HtmlSource m_source;
    DepthWatch m_depth;
    std::string m_drawing; ///< The name of the element that is being left out.
    int m_drawingDepth = 0;
};

} // namespace

HtmlSource HtmlSource::from(std::string_view page, bool isXhtml)
{
    HtmlSource source = HtmlRewriter(page, isXhtml).run();
    // In tangled markup Gumbo may find a tag where the rewriter saw none, so this goes by the letters alone.
    static const RE2 foreign(R"((?i)<(/?)(?:svg|math)([\s/>]))");
    RE2::GlobalReplace(&source.html, foreign, R"(<\1span\2)");
    return source;
}

} // namespace gramscope::ingest
