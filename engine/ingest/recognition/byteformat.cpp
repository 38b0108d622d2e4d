#include "engine/ingest/recognition/byteformat.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/encodings/encodings.h"
#include "engine/ingest/messages/readers.h"
#include "engine/ingest/rtf/rtf.h"

namespace gramscope::ingest {

namespace {

constexpr std::string_view CompoundFile = "\xd0\xcf\x11\xe0";
constexpr std::string_view ZipFile = "PK\3\4";

/// A binary format that holds text and has no reader.
struct ForeignFormat
{
    std::string_view name;
    std::string_view readable; ///< What to convert it to.
    std::string_view magic; ///< Empty if it has none.
    std::string_view suffixes; ///< Empty if the magic is enough.
};

constexpr auto ForeignFormats = std::to_array<ForeignFormat>({
    {"DOC", "DOCX", "", "doc dot wps wri"},
    {"XLS", "XLSX", "", "xls xlt"},
    {"PPT", "PDF", "", "ppt pps"},
    {"Outlook MSG", "EML", CompoundFile, "msg"},
    {"Microsoft Office 97–2003", "DOCX, XLSX, PDF", CompoundFile},
    {"XLSB", "XLSX", ZipFile, "xlsb"},
    {"PPTX", "PDF", ZipFile, "pptx pptm ppsx potx"},
    {"ODP", "PDF", ZipFile, "odp otp"},
    {"WordPerfect", "DOCX", "\xffWPC"},
    {"Outlook PST", "mbox", "!BDN"},
    {"Parquet", "CSV, JSON Lines", "PAR1"},
    {"Arrow", "CSV, JSON Lines", "ARROW1"},
    {"Arrow", "CSV, JSON Lines", "", "arrow arrows feather"},
    {"Avro", "CSV, JSON Lines", "Obj\1"},
    {"ORC", "CSV, JSON Lines", "ORC", "orc"},
    {"HDF5", "CSV, JSON Lines", "\x89HDF"},
    {"Pickle", "CSV, JSON Lines", "\x80", "pkl pickle"},
    {"SQLite", "CSV", "SQLite format 3"},
    {"R", "CSV", "", "rds rda rdata"},
    {"SPSS", "CSV", "$FL", "sav zsav"},
    {"Stata", "CSV", "", "dta"},
    {"Kindle", "EPUB", "", "mobi azw azw3"},
    {"DjVu", "PDF", "AT&TFORM"},
    {"RAR", "ZIP", "Rar!\x1a"},
});

const ForeignFormat *foreignFormat(std::string_view start, std::string_view suffix)
{
    for (const ForeignFormat &format : ForeignFormats) {
        if (start.starts_with(format.magic)
            && (format.suffixes.empty() || isOneOf(suffix, format.suffixes))) {
            // Text may have any name, and start with any letters.
            const bool isText = byteOrderMark(start) || !wideEncoding(start).empty()
                                || (!hasManyControls(start) && start.find('\0') == start.npos);
            const bool isUnmistakable = start.starts_with(CompoundFile) || start.starts_with("Rar!\x1a");
            return isText && !isUnmistakable ? nullptr : &format;
        }
    }
    return nullptr;
}

/// All but workbooks pass for DOCX until they are read.
Format packageFormat(std::string_view start, std::string_view suffix)
{
    if (isOneOf(suffix, "ods ots")
        || contains(start, "mimetypeapplication/vnd.oasis.opendocument.spreadsheet"))
        return Format::Ods;
    const bool namesWorkbookPart =
        (contains(start, "xl/work") || contains(start, "xl/_rels/")) && !contains(start, "word/");
    return isOneOf(suffix, "xlsx xlsm xltx xltm")
                   || (namesWorkbookPart && !isOneOf(suffix, "docx docm odt epub"))
               ? Format::Xlsx
               : Format::Docx;
}

/// The formats that are text, but name their own encodings.
std::optional<Format> selfDecodingFormat(std::string_view start, std::string_view suffix,
                                         const Options &options)
{
    if (options.format == Format::Text)
        return std::nullopt;
    if (looksLikeRtf(start))
        return Format::Rtf;
    if (looksLikeWarc(start))
        return Format::Warc;
    if (!options.format)
        return !isSourceCode(suffix) && looksLikeMail(start, suffix) ? std::optional(Format::Mail)
                                                                     : std::nullopt;
    const bool isChosen =
        options.format == Format::Mail || options.format == Format::Warc || options.format == Format::Rtf;
    return isChosen && !hasManyControls(start) ? options.format : std::nullopt;
}

} // namespace

std::optional<Verdict> byteFormat(const Entry &entry, std::string_view start, const Options &options)
{
    const std::string_view suffix = suffixOf(entry.plainName);
    const std::string_view magic = start.substr(0, 1024);
    if (magic.empty())
        return Verdict{std::nullopt, Tr::tr("It has no text.")};
    if (magic.starts_with("%PDF-") || (suffix == "pdf" && contains(magic, "%PDF-")))
        return Verdict{Format::Pdf};
    if (const std::optional<Format> format = selfDecodingFormat(start, suffix, options))
        return Verdict{format};
    if (const ForeignFormat *foreign = foreignFormat(magic, suffix)) {
        return Verdict{std::nullopt, Tr::tr("Its format, %1, is not read. Convert it to one that is: %2.")
                                         .arg(toQString(foreign->name), toQString(foreign->readable))};
    }
    if (isPackage(entry.plainName, magic))
        return Verdict{packageFormat(start, suffix)};
    return std::nullopt;
}

} // namespace gramscope::ingest
