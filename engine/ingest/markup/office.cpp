#include "engine/ingest/markup/office.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/readers.h"
#include "engine/ingest/markup/xmlextractor.h"

namespace gramscope::ingest {

void readPart(const Package &package, const std::string &name, Reading &reading,
              const std::function<void(Stream &)> &read)
{
    try {
        package.decode(name, read);
    } catch (const BadInput &failure) {
        reading.note(Note::Kind::Damaged, failure.reason);
    }
}

void readFieldsOfPart(const Package &package, const std::string &name, const FieldPaths &paths, Prose &prose,
                      Reading &reading)
{
    try {
        if (package.has(name))
            package.decode(name, [&](Stream &text) { extractFields(text, paths, prose, reading); });
    } catch (const BadInput &failure) {
        reading.note(Note::Kind::Doubtful,
                     Tr::tr("Its title, author and date cannot be read. %1").arg(failure.reason));
    }
}

void readPackage(Stream &bytes, Reading &reading)
{
    const Package package(bytes, reading);
    const auto read = [&](Format format, void (*extract)(const Package &, Prose &, Reading &)) {
        reading.format = format;
        writeProse(reading, [&](Prose &prose) { extract(package, prose, reading); });
    };
    if (isDocx(package)) {
        read(Format::Docx, extractDocx);
    } else if (isEpub(package)) {
        read(Format::Epub, extractEpub);
    } else if (isOdt(package)) {
        read(Format::Odt, extractOdt);
    } else if (isOneOf(suffixOf(reading.plainName), "docx odt epub")) {
        throw BadInput(Tr::tr("It is encrypted, or lacks the part with its text."));
    } else {
        reading.format.reset();
        reading.note(Note::Kind::Skipped,
                     Tr::tr("This format is not read. Save the file as DOCX, CSV or text."));
    }
}

void noteEmbeddedObjects(Reading &reading)
{
    reading.noteOnce(Note::Kind::Guessed, Tr::tr("Its charts and embedded objects were left out."));
}

} // namespace gramscope::ingest
