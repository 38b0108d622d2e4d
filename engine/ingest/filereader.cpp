#include "engine/ingest/filereader.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/readers.h"
#include "engine/ingest/markup/readers.h"
#include "engine/ingest/messages/readers.h"
#include "engine/ingest/pdf/pdf.h"
#include "engine/ingest/recognition/identify.h"
#include "engine/ingest/rtf/rtf.h"
#include "engine/ingest/sheets/readers.h"
#include "engine/ingest/tables/countslayout.h"
#include "engine/ingest/tables/readers.h"

namespace gramscope::ingest {

namespace {

using Reader = void (*)(Stream &, Reading &);

Reader readerOf(Format format)
{
    switch (format) {
    case Format::Text:
        return readText;
    case Format::Json:
        return readJson;
    case Format::Csv:
        return readCsv;
    case Format::Html:
        return readHtml;
    case Format::Xml:
        return readXml;
    case Format::Conllu:
        return readConllu;
    case Format::Vertical:
        return readVertical;
    case Format::Tagged:
        return readTagged;
    case Format::Subtitles:
        return readSubtitles;
    case Format::Chat:
        return readChat;
    case Format::Mail:
        return readMail;
    case Format::Warc:
        return readWarc;
    case Format::Rtf:
        return readRtf;
    case Format::Leipzig:
        return readLeipzig;
    case Format::WordList:
    case Format::Ngrams:
    case Format::Books:
        return readCounts;
    case Format::Docx:
    case Format::Odt:
    case Format::Epub:
        return readPackage;
    case Format::Xlsx:
    case Format::Ods:
        return readWorkbook;
    case Format::Pdf:
        return readPdf;
    }
    Q_UNREACHABLE();
}

} // namespace

void FileReader::read(const Entry &entry, Stream &bytes, Reading &reading)
{
    IdentifiedFile file(entry, bytes, reading.options);
    if (!file.format())
        return reading.note(Note::Kind::Skipped, file.remark());
    reading.format = admit(entry, *file.format(), reading);
    if (!reading.format)
        return;
    if (reading.format == Format::Csv && m_whole.tablesAreStray && !reading.options.format
        && !namesTextColumn(file.content(), reading)) {
        reading.format = Format::Text;
        reading.note(Note::Kind::Guessed,
                     Tr::tr("Read as plain text, as it has no field named text, body or content."));
    }
    if (!file.remark().isEmpty())
        reading.note(Note::Kind::Guessed, file.remark());

    reading.chargeUnpacked = entry.chargeUnpacked;
    const Reader readContent = readerOf(*reading.format);
    try {
        readContent(file.content(), reading);
    } catch (const BadInput &failure) {
        reading.note(Note::Kind::Damaged, failure.reason);
    } catch (const SampleIsFull &) {
        // What is known of the start is still reported.
    }
    reading.finish();
    if (const Decoder *decoder = file.decoder()) {
        reading.encoding = decoder->encoding();
        for (const Note &note : decoder->notes())
            reading.note(note.kind, note.reason);
    }
}

std::optional<Format> FileReader::admit(const Entry &entry, Format format, Reading &reading)
{
    const auto leaveOut = [&](const QString &reason) {
        reading.note(Note::Kind::Skipped, reason);
        return std::nullopt;
    };
    if (m_whole.counted && !isCounted(format))
        return leaveOut(Tr::tr("It holds no counts, unlike most of the input."));
    if (!m_whole.counted && format == Format::WordList)
        return leaveOut(Tr::tr("It is derived from other files."));
    if (!m_whole.counted && isCounted(format)) {
        reading.note(Note::Kind::Doubtful,
                     Tr::tr("Read as text, like most of the input, though it looks like counts."));
        return isOneOf(suffixOf(entry.plainName), "csv tsv") ? Format::Csv : Format::Text;
    }
    if (m_whole.counted && isWeb1tData(entry.plainName)) {
        // The vocabulary comes in two orders, on any disc, and a shard may lie beside its unpacked copy.
        if (!m_web1tFiles.insert(entry.plainName.starts_with("vocab") ? "vocab" : entry.plainPath()).second)
            return leaveOut(Tr::tr("It is derived from other files."));
        if (!reading.options.orders[std::min<std::size_t>(
                isDigit(entry.plainName[0]) ? entry.plainName[0] - '0' : 1, 5)])
            return leaveOut(Tr::tr("Its n-grams are of a length that was not chosen."));
    }
    return format;
}

} // namespace gramscope::ingest
