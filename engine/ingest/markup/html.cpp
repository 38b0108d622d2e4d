#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/htmlfields.h"
#include "engine/ingest/markup/htmlmarks.h"
#include "engine/ingest/markup/htmlsource.h"
#include "engine/ingest/markup/htmltree.h"
#include "engine/ingest/markup/markup.h"
#include "engine/ingest/markup/readers.h"

#include <re2/re2.h>

namespace gramscope::ingest {

namespace {

Role htmlRole(const HtmlElement &element)
{
    static const RoleTable roles(
        {{Role::Hidden, "head title script style template datalist rt rp rtc case"},
         {Role::Index, "sub sup"},
         {Role::Line, "br"},
         {Role::Space, "td th option optgroup button select textarea img input audio video object embed "
                       "meter progress output"},
         {Role::Block,
          "html p div h1 h2 h3 h4 h5 h6 li ul ol dir dl dt dd tr table caption pre blockquote hr section "
          "article aside nav header footer main figure figcaption address form fieldset legend center "
          "details summary menu hgroup dialog search listing xmp plaintext"}},
        Role::Unknown);
    if (const Role role = roles[element.name()]; role != Role::Unknown)
        return role;
    // KaTeX draws a formula beside its MathML.
    if (element.lists("class", "katex-html"))
        return Role::Hidden;
    // A formula on a line of its own.
    if (element.attribute("display") == "block")
        return Role::Space;
    const bool isNote = element.lists("epub:type", "footnote endnote")
                        || element.lists("role", "doc-footnote")
                        || (element.name() != "a" && element.lists("class", "footnote sidenote marginnote"));
    return isNote ? Role::Aside : mathRole(element.name());
}

class HtmlExtractor
{
public:
    HtmlExtractor(Flow &flow, Reading &reading)
        : m_flow(flow)
        , m_reading(reading)
    {
    }

    void run(const GumboNode &root)
    {
        for (enter(HtmlElement(root)); !m_path.empty();) {
            OpenElement &parent = m_path.back();
            if (parent.children.empty()) {
                m_flow.leave(parent.role);
                m_path.pop_back();
                continue;
            }
            const GumboNode &node = *parent.children.front();
            parent.children = parent.children.subspan(1);
            if (node.type == GUMBO_NODE_ELEMENT)
                enter(HtmlElement(node));
            else if (parent.isPreformatted)
                m_flow.writeVerbatim(textOf(node).value_or(""));
            else
                m_flow.write(textOf(node).value_or(""));
        }
    }

private:
    struct OpenElement
    {
        std::span<const GumboNode *const> children; ///< Those that are still to come.
        Role role;
        bool isPreformatted;
    };

    void enter(const HtmlElement &element)
    {
        const Role role = htmlRole(element);
        if (role == Role::Hidden || dropsMark(element))
            return;
        m_flow.enter(role);
        m_path.push_back({element.children(), role,
                          element.name() == "pre" || (!m_path.empty() && m_path.back().isPreformatted)});
    }

    bool dropsMark(const HtmlElement &element)
    {
        const HtmlMark mark = markOf(element, m_flow);
        if (mark == HtmlMark::LikelyNote)
            m_reading.noteOnce(
                Note::Kind::Guessed,
                Tr::tr("Raised numbers were taken for the marks of notes or verses, and left out."));
        if (mark == HtmlMark::Note || mark == HtmlMark::LikelyNote)
            m_flow.partWords();
        return mark != HtmlMark::None;
    }

    Flow &m_flow;
    Reading &m_reading;
    std::vector<OpenElement> m_path;
};

/// Gumbo would turn them into U+FFFD without a word.
bool blankControls(std::string &html)
{
    static const RE2 control(R"([\x01-\x08\x0b\x0e-\x1f\x7f-\x9f])");
    return RE2::GlobalReplace(&html, control, " ") > 0;
}

bool looksLikeXhtml(std::string_view page)
{
    return page.starts_with("<?xml") || contains(page.substr(0, 1024), "/1999/xhtml");
}

struct PageOptions
{
    bool isXhtml = false; ///< Even if it does not say so.
    bool setsFields = false;
};

void extractPage(Stream &text, PageOptions options, Prose &prose, Reading &reading)
{
    const std::string_view page = text.head(MaxHtmlBytes + 1);
    if (page.size() > MaxHtmlBytes)
        throw BadInput::tooLarge(MaxHtmlBytes);
    HtmlSource source = HtmlSource::from(page, options.isXhtml || looksLikeXhtml(page));
    if (blankControls(source.html))
        reading.noteBlankedControls();

    const HtmlTree tree(std::move(source.html), reading.job.stopToken());
    if (options.setsFields)
        setPageFields(tree.root(), prose);
    writeFlow(prose, [&](Flow &flow) { HtmlExtractor(flow, reading).run(tree.root()); });
    text.throwIfBroken();
    if (source.endsHidden)
        throw BadInput(
            Tr::tr("A tag, comment, script or the like is never closed, and hides the rest of the page."));
}

} // namespace

void extractHtml(Stream &text, Prose &prose, Reading &reading)
{
    extractPage(text, {}, prose, reading);
}

void extractXhtml(Stream &text, Prose &prose, Reading &reading)
{
    extractPage(text, {.isXhtml = true}, prose, reading);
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
    writeProse(reading, [&](Prose &prose) { extractPage(text, {.setsFields = true}, prose, reading); });
}

} // namespace gramscope::ingest
