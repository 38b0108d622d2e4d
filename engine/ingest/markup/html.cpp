#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/htmltree.h"
#include "engine/ingest/markup/markup.h"
#include "engine/ingest/markup/readers.h"

#include <re2/re2.h>

namespace gramscope::ingest {

namespace {

Role htmlRole(const GumboElement &element)
{
    const std::string_view tag = gumbo_normalized_tagname(element.tag);
    if (isOneOf(tag, "head title script style template noscript noframes noembed iframe canvas rt rp"))
        return Role::Hidden;
    if (tag == "br")
        return Role::Line;
    if (isOneOf(tag, "td th option button select textarea img input"))
        return Role::Space;
    return isOneOf(
               tag,
               "p div h1 h2 h3 h4 h5 h6 li ul ol dl dt dd tr table caption pre blockquote hr section article "
               "aside nav header footer main figure figcaption address form fieldset legend center details "
               "summary menu hgroup listing xmp plaintext")
               ? Role::Block
               : Role::Inline;
}

void simplifyMarkup(std::string &html)
{
    // XHTML and SVG may write these as empty elements, which to HTML would take in the rest of the page.
    static const RE2 selfClosed(R"((?i)<(?:title|script|style|textarea|iframe|noscript|canvas|svg|math|path|)"
                                R"(rect|circle|ellipse|line|polyline|polygon|use|stop|g)(?:\s[^<>]*)?/>)");
    RE2::GlobalReplace(&html, selfClosed, "");

    // Gumbo aborts the process on some misplaced SVG and MathML, so it gets to see neither.
    static const RE2 drawing(R"((?i)<(/?)svg([\s/>]))");
    static const RE2 formula(R"((?i)<(/?)math([\s/>]))");
    RE2::GlobalReplace(&html, drawing, R"(<\1canvas\2)");
    RE2::GlobalReplace(&html, formula, R"(<\1span\2)");
}

/// Gumbo would turn them into U+FFFD without a word.
bool blankControls(std::string &html)
{
    static const RE2 control(R"([\x01-\x08\x0b\x0e-\x1f\x7f-\x9f])");
    return RE2::GlobalReplace(&html, control, " ") > 0;
}

/// Parsing takes time in proportion to length times depth, so plain cases are refused beforehand. This errs
/// towards too little depth, and leaves the rest to HtmlTree's limits.
void refuseDeepNesting(std::string_view html)
{
    std::map<std::string, std::size_t> openByName;
    std::vector<std::size_t *> path; // Each element's count in that map.
    for (std::size_t at = 0; (at = html.find('<', at)) != html.npos;) {
        const bool closes = html.substr(++at).starts_with('/');
        const std::string_view tag = html.substr(at + closes, 24);
        const std::string name = lowered(tag.substr(0, tag.find_first_of(" \t\n/<>")));
        if (name.empty() || !isAsciiLetter(name.front())
            || isOneOf(name, "br img hr input meta link wbr col area source param base embed track"))
            continue;
        if (closes && !openByName.contains(name))
            continue;
        std::size_t &open = openByName[name];
        // Some elements end where the next of their name starts. What was left open inside ends with them.
        if (open > 0 && (closes || isOneOf(name, "p a li td tr th dd dt option"))) {
            for (bool reached = false; !reached; path.pop_back()) {
                --*path.back();
                reached = path.back() == &open;
            }
        }
        if (!closes) {
            ++open;
            path.push_back(&open);
        }
        if (path.size() > MaxHtmlDepth)
            throw BadInput::tooDeep(MaxHtmlDepth);
    }
}

/// Whether the page ends inside something that hides whatever follows it.
bool endsHidden(std::string_view html)
{
    const std::string page = lowered(html);
    static constexpr std::pair<std::string_view, std::string_view> Hiders[] = {{"<!--", "-->"},
                                                                               {"<script", "</script"},
                                                                               {"<style", "</style"},
                                                                               {"<title", "</title"},
                                                                               {"<canvas", "</canvas"}};
    for (std::size_t at = 0; (at = page.find('<', at)) != page.npos; ++at) {
        for (const auto &[opening, closing] : Hiders) {
            if (std::string_view(page).substr(at).starts_with(opening)
                && (at = page.find(closing, at + 2)) == page.npos)
                return true;
        }
    }
    return false;
}

void addGapOf(Role role, Prose &prose)
{
    prose.addGap(role == Role::Block   ? Prose::Gap::Paragraph
                 : role == Role::Line  ? Prose::Gap::Line
                 : role == Role::Space ? Prose::Gap::Space
                                       : Prose::Gap::None);
}

} // namespace

void extractHtml(Stream &text, Prose &prose, Reading &reading)
{
    std::string html(text.head(MaxHtmlBytes + 1));
    if (html.size() > MaxHtmlBytes)
        throw BadInput::tooLarge(MaxHtmlBytes);
    if (blankControls(html))
        reading.noteBlankedControls();
    simplifyMarkup(html);
    refuseDeepNesting(html);
    const bool hidesItsEnd = endsHidden(html);

    struct Frame
    {
        const GumboElement *element;
        Role role;
        bool preformatted;
        unsigned nextChild = 0;
    };
    const HtmlTree tree(std::move(html), reading.job.stopToken());
    for (std::vector<Frame> path{{&tree.root().v.element, Role::Block, false}}; !path.empty();) {
        Frame &frame = path.back();
        if (frame.nextChild == frame.element->children.length) {
            addGapOf(frame.role, prose);
            path.pop_back();
            continue;
        }
        const auto &node = *static_cast<const GumboNode *>(frame.element->children.data[frame.nextChild++]);
        if (node.type == GUMBO_NODE_ELEMENT) {
            const Role role = htmlRole(node.v.element);
            addGapOf(role, prose);
            if (role != Role::Hidden)
                path.push_back(
                    {&node.v.element, role, frame.preformatted || node.v.element.tag == GUMBO_TAG_PRE});
        } else if (node.type == GUMBO_NODE_TEXT || node.type == GUMBO_NODE_WHITESPACE
                   || node.type == GUMBO_NODE_CDATA) {
            if (frame.preformatted)
                prose.write(node.v.text.text);
            else
                prose.writeCollapsed(node.v.text.text);
        }
    }
    text.throwIfBroken();
    if (hidesItsEnd)
        throw BadInput(
            Tr::tr("A comment, script, style or title is never closed, and hides the rest of the page."));
}

std::string decodeEntities(std::string_view text)
{
    if (!contains(text, "&") || !contains(text, ";") || text.find_first_of("<>") != text.npos)
        return std::string(text);
    const HtmlTree tree("<body>" + std::string(text));
    const auto lastChild = [](const GumboNode &node) {
        const GumboVector &children = node.v.element.children;
        return children.length > 0 ? static_cast<const GumboNode *>(children.data[children.length - 1])
                                   : nullptr;
    };
    const GumboNode *content = lastChild(*lastChild(tree.root()));
    return content ? content->v.text.text : "";
}

void readHtml(Stream &text, Reading &reading)
{
    writeProse(reading, [&](Prose &prose) { extractHtml(text, prose, reading); });
}

} // namespace gramscope::ingest
