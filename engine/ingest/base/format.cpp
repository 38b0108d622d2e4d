#include "engine/ingest/base/format.h"

#include "engine/core/tr.h"

#include <array>

namespace gramscope::ingest {

namespace {

struct FormatRow
{
    const char *name;
    const char *title;
    double textShare;
};

/// In the order of the enumeration.
constexpr std::array<FormatRow, std::size_t(Format::Pdf) + 1> FormatRows{{
    {"text", QT_TRANSLATE_NOOP("Tr", "Plain text"), 1},
    {"jsonl", "JSON", 0.7},
    {"csv", "CSV", 0.6},
    {"html", "HTML", 0.2},
    {"xml", "XML", 0.2},
    {"conllu", "CoNLL-U", 0.05},
    {"vertical", QT_TRANSLATE_NOOP("Tr", "Vertical text"), 0.15},
    {"tagged", QT_TRANSLATE_NOOP("Tr", "Tagged text"), 0.3},
    {"subtitles", QT_TRANSLATE_NOOP("Tr", "Subtitles"), 0.3},
    {"chat", "CHAT", 0.1},
    {"mail", QT_TRANSLATE_NOOP("Tr", "Mail"), 0.05},
    {"warc", "WARC", 0.05},
    {"rtf", "RTF", 0.05},
    {"leipzig", "Leipzig", 0.9},
    {"wordlist", QT_TRANSLATE_NOOP("Tr", "Word list"), 1},
    {"ngrams", QT_TRANSLATE_NOOP("Tr", "N-gram counts"), 1},
    {"books", "Google Books", 0.02},
    {"docx", "DOCX", 0.2},
    {"odt", "ODT", 0.2},
    {"epub", "EPUB", 0.2},
    {"xlsx", "XLSX", 0.2},
    {"ods", "ODS", 0.2},
    {"pdf", "PDF", 0.03},
}};

} // namespace

std::optional<Format> formatNamed(const QString &name)
{
    for (std::size_t i = 0; i < FormatRows.size(); ++i) {
        if (name == QLatin1StringView(FormatRows[i].name))
            return Format(i);
    }
    return std::nullopt;
}

QString formatTitle(Format format)
{
    return Tr::tr(FormatRows[std::size_t(format)].title);
}

bool isCounted(Format format)
{
    return format == Format::WordList || format == Format::Ngrams || format == Format::Books;
}

double textShare(Format format)
{
    return FormatRows[std::size_t(format)].textShare;
}

} // namespace gramscope::ingest
