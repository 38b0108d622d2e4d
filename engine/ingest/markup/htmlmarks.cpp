#include "engine/ingest/markup/htmlmarks.h"

#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

namespace {

bool claimsToBePageNumber(const HtmlElement &element)
{
    return element.lists("epub:type", "pagebreak") || element.lists("role", "doc-pagebreak")
           || element.lists("class", "pagenum pageno pagenumber page-number linenum lineno line-number lnum");
}

bool claimsToBeNoteMark(const HtmlElement &element)
{
    return element.lists("epub:type", "noteref backlink referrer")
           || element.lists("role", "doc-noteref doc-backlink")
           || element.lists(
               "class",
               "noteref footnote footnote-ref footnoteref footnote-reference footnote-back footnote-backref "
               "fnanchor fnref msofootnotereference msoendnotereference sdfootnoteanc sdfootnotesym "
               "mw-cite-backlink verse versenum verse-num verse-number vnum chapternum headerlink");
}

/// Digits that are raised with nothing to say why.
HtmlMark markOfRaisedNumber(std::string_view before, std::string_view after)
{
    static const RE2 baseOfPower(
        R"(\d$|(?:^|\PL)(?:[\p{Latin}\p{Greek}]|[kcdmnµμ]m|ft|yd|mi|mc|sin|cos|tan|log)$)"
        R"(|[\p{Latin}\pN][-+*/]\w+\)$)");
    static const RE2 denominatorOrElement(
        R"(^(?:[/⁄]|(?:[B-HJ-NP-Z]|C[alorsu]|Fe|Li|Mg|N[aei]|P[bu]|S[eir]|Th|Zn)\b))");

    const bool isText = matchesWithin(before, baseOfPower) || matchesWithin(after, denominatorOrElement);
    return isText ? HtmlMark::None : HtmlMark::LikelyNote;
}

} // namespace

HtmlMark markOf(const HtmlElement &element, const Flow &flow)
{
    const bool isRaised = element.name() == "sup";
    const bool pointsWithin = element.name() == "a" && contains(element.attribute("href"), "#");
    const bool isPage = claimsToBePageNumber(element);
    const bool isNote = !isOneOf(element.name(), "p div li td") && claimsToBeNoteMark(element);
    if (!isRaised && !pointsWithin && !isPage && !isNote)
        return HtmlMark::None;
    const std::string text = element.shortText(LongestNoteMark).value_or("");
    if (!isNoteMark(text))
        return HtmlMark::None;

    if (isPage)
        return HtmlMark::Page;
    const bool isBracketed = contains(text, "[");
    const bool hasDigit = std::ranges::any_of(text, isDigit);
    // A link may also hold one letter of a word.
    if (isNote || (isRaised && (element.isLinked() || isBracketed))
        || (pointsWithin
            && (isBracketed || (flow.touchesWord() && !std::ranges::all_of(text, isAsciiLetter)))))
        return HtmlMark::Note;
    return isRaised && hasDigit ? markOfRaisedNumber(flow.touchedText(), element.followingText())
                                : HtmlMark::None;
}

} // namespace gramscope::ingest
