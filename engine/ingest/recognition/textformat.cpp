#include "engine/ingest/recognition/textformat.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/readers.h"
#include "engine/ingest/tables/countslayout.h"
#include "engine/ingest/tables/readers.h"

namespace gramscope::ingest {

namespace {

/// A format that is text, but has more in it than its words.
struct RawFormat
{
    std::string_view name;
    std::string_view suffixes;
    std::string_view opening;
};

constexpr auto RawFormats = std::to_array<RawFormat>({
    {"ARC", "", "filedesc://"},
    {"BibTeX", "bib"},
    {"CHAT", "cha"},
    {"CoNLL", "conll conllx conllup iob bio", "# global.columns"},
    {"iCalendar", "ics", "BEGIN:VCALENDAR"},
    {"Jupyter", "ipynb"},
    {"MIME", "eml emlx mbox mht mhtml"},
    {"Penn Treebank", "mrg psd ptb", "( (S"},
    {"PostScript", "", "%!PS-Adobe"},
    {"Praat", "textgrid", "File type = \"ooTextFile"},
    {"RIS", "ris", "TY  - "},
    {"RTF", "", "{\\rtf"},
    {"SRT", "srt"},
    {"SubStation Alpha", "ass ssa", "[Script Info]"},
    {"SubViewer", "sbv"},
    {"Toolbox", "", "\\_sh v"},
    {"vCard", "", "BEGIN:VCARD"},
    {"WARC", "warc wet"},
    {"WebVTT", "vtt"},
});

/// The first element's name, in lower case, past any declarations and comments.
std::string rootElement(std::string_view head)
{
    static const RE2 root(
        R"((?s)^\s*(?:(?:<\?.*?\?>|<!--.*?-->|<![^\[>]*(?:\[.*?\]\s*)?>)\s*)*<(?:[\w-]+:)?([A-Za-z][\w.-]*)[\s/>])");
    std::string name;
    return trimmed(head).starts_with('<') && matchesWithin(head, root, &name) ? lowered(name) : std::string();
}

/// Text that was put between tags without being escaped is not XML.
bool hasBareMarkupSigns(std::string_view head)
{
    static const RE2 bare(R"(&#?\w*[^\w;#]|<[^\w/!?])");
    return matchesWithin(head, bare);
}

std::optional<Format> markupFormat(std::string_view head, std::string_view suffix, const std::string &root)
{
    const std::string opening = lowered(trimmed(head).substr(0, 16));
    if (root == "html" || opening.starts_with("<!doctype html") || isOneOf(suffix, "html htm xhtml shtml"))
        return Format::Html;
    if (isOneOf(root, "alto folia") || isOneOf(suffix, "alto folia"))
        return Format::Xml;
    if (looksLikeVertical(head))
        return Format::Vertical;
    const bool isTei = isOneOf(root, "tei tei.2 teicorpus bncdoc");
    if (!isTei && !root.empty() && looksLikeTagged(head))
        return Format::Tagged;
    if (isTei || opening.starts_with("<?xml") || isOneOf(suffix, "xml tei nxml"))
        return Format::Xml;
    if (isOneOf(root, "head body p div h1 meta title table") && contains(head, "</"))
        return Format::Html;
    if (!root.empty() && contains(lowered(trimmed(head)), "</" + root + '>') && trimmed(head).ends_with('>')
        && !hasBareMarkupSigns(head))
        return Format::Xml;
    return std::nullopt;
}

/// Whether every line has the same number of tabs after its first word.
bool isTabulated(std::string_view head)
{
    std::optional<std::ptrdiff_t> tabs;
    int lines = 0;
    while (!head.empty() && lines < 50) {
        const std::string_view line = trimmed(takeUntil(head, '\n'));
        if (line.empty())
            continue;
        const std::ptrdiff_t count = std::ranges::count(line, '\t');
        if (count == 0 || count != tabs.value_or(count))
            return false;
        tabs = count;
        ++lines;
    }
    return lines >= 3;
}

Format detectedFormat(const Entry &entry, std::string_view head, const std::string &root,
                      const Options &options)
{
    const std::string_view suffix = suffixOf(entry.plainName);
    if (isSourceCode(suffix))
        return Format::Text;
    if (suffix == "conllu" || looksLikeConllu(head))
        return Format::Conllu;
    if (isOneOf(suffix, "vrt vert"))
        return Format::Vertical;
    if (looksLikeSubtitles(head, suffix))
        return Format::Subtitles;
    if (looksLikeChat(head, suffix))
        return Format::Chat;
    if (looksLikeJsonRecords(head, suffix, options))
        return Format::Json;
    if (const std::optional<Format> markup = markupFormat(head, suffix, root))
        return *markup;
    if (isLeipzigSentences(entry.plainName, head))
        return Format::Leipzig;
    // Whoever names a text column wants documents.
    const auto counts =
        options.textField.empty() ? CountsLayout::detect(entry.plainName, head, false) : std::nullopt;
    if (counts)
        return counts->isBooks()                                   ? Format::Books
               : counts->columns == CountsLayout::Columns::Leipzig ? Format::WordList
                                                                   : Format::Ngrams;
    if (isOneOf(suffix, "csv tsv") || looksLikeCsv(head, options))
        return Format::Csv;
    if (isTabulated(head))
        return looksLikeTaggerOutput(head) ? Format::Vertical : Format::Text;
    return looksLikeTagged(head) ? Format::Tagged : Format::Text;
}

/// What the report says of a file that fits no reader; often nothing.
QString plainTextRemark(std::string_view head, std::string_view suffix, const std::string &root)
{
    if (isSourceCode(suffix))
        return {};
    if (suffix == "json")
        return Tr::tr("Read as plain text, as it has no field named text, body or content.");
    for (const auto &[name, suffixes, opening] : RawFormats) {
        if (isOneOf(suffix, suffixes) || (!opening.empty() && trimmed(head).starts_with(opening)))
            return Tr::tr("Read as plain text, codes included, though it looks like %1.")
                .arg(toQString(name));
    }
    if (!root.empty() && contains(head, "</"))
        return Tr::tr("Read as plain text, tags included.");
    if (isTabulated(head))
        return Tr::tr("Read as plain text, though it looks like a table. If it is one, set the format.");
    return {};
}

} // namespace

bool isSourceCode(std::string_view suffix)
{
    return isOneOf(suffix,
                   "c h cc cpp hpp cxx s py sh pl rs go java js ts css rb lua tex md rst yaml yml toml ini "
                   "dts dtsi mk cmake awk sql patch diff");
}

Verdict textFormat(const Entry &entry, std::string_view head, const Options &options)
{
    const std::string root = rootElement(head);
    if (root == "svg")
        return {std::nullopt, Tr::tr("It is not text.")};
    const Format format = detectedFormat(entry, head, root, options);
    return {format,
            format == Format::Text ? plainTextRemark(head, suffixOf(entry.plainName), root) : QString()};
}

} // namespace gramscope::ingest
