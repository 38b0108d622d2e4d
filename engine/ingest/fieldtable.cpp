#include "engine/ingest/fieldtable.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/containers/containers.h"
#include "engine/ingest/inputsettings.h"
#include "engine/ingest/recognition/identify.h"
#include "engine/ingest/sheets/sheet.h"
#include "engine/text/normaliser.h"

#include <QFileInfo>

namespace gramscope::ingest {

namespace {

/// A sheet's reader wants somewhere to put its notes.
class NotesOnly : public Sink
{
public:
    void beginDocument(std::string_view, const Fields &) override { }
    void appendText(std::string_view) override { }
    void appendToken(std::string_view, std::span<const Annotation>) override { }
    void addBoundary(Boundary) override { }
    void endDocument() override { }
    void addCount(std::span<const std::string_view>, std::uint64_t) override { }
    void addNote(const Note &note) override { notes.push_back(note); }

    std::vector<Note> notes;
};

std::vector<Row> rowsOf(const Entry &entry, Stream &bytes, Reading &reading)
{
    std::vector<Row> rows;
    const auto drain = [&](auto &source) {
        for (Row row; source.next(row); rows.push_back(row))
            reading.job.throwIfCancelled();
    };
    IdentifiedFile file(entry, bytes, reading.options);
    if (file.format() == Format::Xlsx || file.format() == Format::Ods) {
        visitSheets(file.content(), reading, [&](Sheet &sheet) {
            if (rows.empty())
                drain(sheet);
            else if (Row row; sheet.next(row))
                reading.noteOnce(Note::Kind::Guessed, Tr::tr("Only its first sheet was read."));
        });
    } else if (file.format() && file.decoder()) {
        RowReader reader(file.content(),
                         CsvDialect::detect(file.content().head(HeadBytes), suffixOf(entry.plainName)));
        drain(reader);
        for (const Note &note : file.decoder()->notes())
            reading.note(note.kind, note.reason);
    }
    return rows;
}

FieldTable tableOf(std::span<const Row> rows)
{
    // A title above the header has one cell.
    while (!rows.empty() && rows.front().width() < 2)
        rows = rows.subspan(1);
    if (rows.size() < 2)
        throw BadInput(
            Tr::tr("A table of fields needs a header, and rows with a document's name and its values."));
    FieldTable table;
    const std::size_t width = rows.front().width();
    for (const Row &row : rows) {
        if (row.width() > width)
            throw BadInput(Tr::tr("Line %1 has more cells than the header.").arg(row.line));
        std::vector<std::string> &cells = table.emplace_back(width);
        for (std::size_t column = 0; column < row.width(); ++column)
            cells[column] = text::normalise(trimmed(row.cells[column]));
    }
    for (std::size_t column = 1; column < width; ++column) {
        if (table.front()[column].empty())
            table.front()[column] = "column" + std::to_string(column + 1);
    }
    return table;
}

} // namespace

FieldTable readFieldTable(const QString &path, std::vector<Note> &notes, jobs::Job &job)
{
    if (!QFileInfo(path).isFile())
        throw Error(Error::Kind::Input, Tr::tr("%1 is not a file.").arg(path));
    const Options options = optionsFrom({});
    NotesOnly sink;
    FieldTable table;
    const auto readEntry = [&](const Entry &entry, Stream &bytes) {
        if (!table.empty())
            throw BadInput(Tr::tr("It holds more than one file."));
        Reading reading(entry.name, entry.plainName, options, sink, job);
        reading.chargeUnpacked = entry.chargeUnpacked;
        table = tableOf(rowsOf(entry, bytes, reading));
    };
    const NoteTaker note = std::bind_front(&NotesOnly::addNote, &sink);
    ContainerWalk containers(options, job, readEntry, note);
    walkFolders(
        {path}, options, job, [&](const DiskFile &file) { containers.walk(file); }, note);

    const auto damage = std::ranges::find(sink.notes, Note::Kind::Damaged, &Note::kind);
    if (damage != sink.notes.end() || table.empty()) {
        throw Error(Error::Kind::Input, QStringLiteral("%1: %2").arg(path, damage != sink.notes.end()
                                                                               ? damage->reason
                                                                               : Tr::tr("It has no text.")));
    }
    notes.insert(notes.end(), sink.notes.begin(), sink.notes.end());
    return table;
}

} // namespace gramscope::ingest
