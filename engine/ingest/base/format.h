#pragma once

#include <QString>

#include <optional>

namespace gramscope::ingest {

enum class Format {
    Text,
    Json,
    Csv,
    Html,
    Xml,
    Conllu,
    Vertical,
    Tagged,
    Subtitles,
    Chat,
    Mail,
    Warc,
    Rtf,
    Leipzig,
    WordList,
    Ngrams,
    Books,
    Docx,
    Odt,
    Epub,
    Xlsx,
    Ods,
    Pdf,
};

/// From a value of the setting input.format.
std::optional<Format> formatNamed(const QString &name);
/// The translated name in the window.
QString formatTitle(Format format);
/// Whether it holds counts, and no text.
bool isCounted(Format format);
/// A low guess at the share of such a file that is text.
double textShare(Format format);

} // namespace gramscope::ingest
