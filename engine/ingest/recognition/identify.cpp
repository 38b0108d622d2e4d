#include "engine/ingest/recognition/identify.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/readers.h"
#include "engine/ingest/markup/readers.h"
#include "engine/ingest/tables/countslayout.h"
#include "engine/ingest/tables/readers.h"

#include <re2/re2.h>

namespace gramscope::ingest {

namespace {

/// Their content may look like anything, and is still to be searched as it stands.
bool isSourceCode(std::string_view suffix)
{
    return isOneOf(suffix,
                   "c h cc cpp hpp cxx s py sh pl rs go java js ts css rb lua tex md rst yaml yml toml ini "
                   "dts dtsi mk cmake awk sql patch diff");
}

/// The first element's name, in lower case, past any declarations and comments.
std::string rootElement(std::string_view head)
{
    static const RE2 root(
        R"((?s)^\s*(?:(?:<\?.*?\?>|<!--.*?-->|<![^\[>]*(?:\[.*?\]\s*)?>)\s*)*<(?:[\w-]+:)?([A-Za-z][\w.-]*)[\s/>])");
    std::string name;
    return trimmed(head).starts_with('<') && RE2::PartialMatch(head, root, &name) ? lowered(name)
                                                                                  : std::string();
}

/// Text that was put between tags without being escaped is not XML.
bool hasBareMarkupSigns(std::string_view head)
{
    static const RE2 bare(R"(&#?\w*[^\w;#]|<[^\w/!?])");
    return RE2::PartialMatch(head, bare);
}

std::optional<Format> markupFormat(std::string_view head, std::string_view suffix, const std::string &root)
{
    const std::string opening = lowered(trimmed(head).substr(0, 16));
    if (root == "html" || opening.starts_with("<!doctype html") || isOneOf(suffix, "html htm xhtml shtml"))
        return Format::Html;
    if (looksLikeVertical(head))
        return Format::Vertical;
    if (opening.starts_with("<?xml") || isOneOf(root, "tei tei.2 teicorpus bncdoc")
        || isOneOf(suffix, "xml tei"))
        return Format::Xml;
    if (isOneOf(root, "head body p div h1 meta title table") && contains(head, "</"))
        return Format::Html;
    if (!root.empty() && contains(lowered(trimmed(head)), "</" + root + '>') && trimmed(head).ends_with('>')
        && !hasBareMarkupSigns(head))
        return Format::Xml;
    return std::nullopt;
}

Format textFormat(const Entry &entry, std::string_view head, const std::string &root, const Options &options)
{
    const std::string_view suffix = suffixOf(entry.plainName);
    if (isSourceCode(suffix))
        return Format::Text;
    if (suffix == "conllu" || looksLikeConllu(head))
        return Format::Conllu;
    if (isOneOf(suffix, "vrt vert"))
        return Format::Vertical;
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
    return isOneOf(suffix, "csv tsv") || looksLikeCsv(head, options) ? Format::Csv : Format::Text;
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

/// What a name promises and damage can make unrecognisable.
bool promisesText(std::string_view suffix)
{
    return isOneOf(suffix, "zip gz tgz bz2 xz zst 7z tar pdf docx odt epub");
}

} // namespace

IdentifiedFile::IdentifiedFile(const Entry &entry, Stream &bytes, const Options &options)
    : m_bytes(bytes)
{
    const std::string_view suffix = suffixOf(entry.plainName);
    const std::string_view magic = bytes.head(1024);
    const bool isPdf = magic.starts_with("%PDF-") || (suffix == "pdf" && contains(magic, "%PDF-"));
    const bool isOtherDocument =
        magic.starts_with("{\\rtf") || magic.starts_with("\xd0\xcf\x11\xe0") || magic.starts_with("Rar!\x1a");

    if (isPdf || isPackage(entry.plainName, magic))
        m_format = isPdf ? Format::Pdf : Format::Docx;
    else if (magic.empty())
        m_remark = Tr::tr("It has no text.");
    else if (isOtherDocument)
        m_remark = Tr::tr("This format is not read. Save the file as DOCX, CSV or text.");
    else if (m_decoder.emplace(bytes, options.encodingOf(entry.name)).isBinary())
        m_remark = Tr::tr("It is not text.");
    else
        identifyText(entry, options);

    if (!m_format)
        bytes.throwIfBroken();
    // Longer text under such a name is taken as it is: browsers unpack downloads and keep their names.
    constexpr std::size_t LongestMagic = 10;
    if (promisesText(suffix) && (!m_format || (entry.size > 0 && entry.size < LongestMagic)))
        throw BadInput(Tr::tr("It is damaged or encrypted, or is not what its name says."));
}

void IdentifiedFile::identifyText(const Entry &entry, const Options &options)
{
    const std::string_view head = wholeLinesOf(m_text.emplace(*m_decoder));
    const std::string root = rootElement(head);
    const bool readsEverything = options.format == Format::Text;

    m_derived = !readsEverything
                && (isLeipzigExtra(entry.plainName, head)
                    || (isWeb1tExtra(entry.name, entry.plainName)
                        && (contains(head, "gm-") || wholeNumber(trimmed(head)))));
    if (m_derived) {
        m_remark = Tr::tr("It is derived from other files.");
    } else if (options.format) {
        m_format = options.format;
    } else if (root == "svg") {
        m_remark = Tr::tr("It is not text.");
    } else {
        m_format = textFormat(entry, head, root, options);
        const std::string_view suffix = suffixOf(entry.plainName);
        if (m_format == Format::Text && suffix == "json")
            m_remark = Tr::tr("Read as plain text, as it has no field named text, body or content.");
        else if (m_format == Format::Text && !isSourceCode(suffix) && !root.empty() && contains(head, "</"))
            m_remark = Tr::tr("Read as plain text, tags included.");
        else if (m_format == Format::Text && !isSourceCode(suffix) && isTabulated(head))
            m_remark =
                Tr::tr("Read as plain text, though it looks like a table. If it is one, set the format.");
    }
}

} // namespace gramscope::ingest
