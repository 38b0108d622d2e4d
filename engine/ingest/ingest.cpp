#include "engine/ingest/ingest.h"

#include "engine/ingest/filereader.h"
#include "engine/ingest/inputsettings.h"

namespace gramscope::ingest {

namespace {

ContainerWalk readingWalk(FileReader &reader, const Options &options, Sink &sink, jobs::Job &job)
{
    const auto readEntry = [&](const Entry &entry, Stream &bytes) {
        Reading reading(entry.name, entry.plainName, options, sink, job);
        reader.read(entry, bytes, reading);
    };
    return {options, job, readEntry, [&](const Note &note) { sink.addNote(note); }};
}

} // namespace

void read(const QStringList &inputs, const settings::Settings &settings, Sink &sink, jobs::Job &job)
{
    const Options options = optionsFrom(settings);
    const Estimate expected = estimate(inputs, settings, job);
    job.expect(expected.storedBytes);
    FileReader reader(expected);
    ContainerWalk containers = readingWalk(reader, options, sink, job);
    walkFolders(
        inputs, options, job, [&](const DiskFile &file) { containers.walk(file); },
        [&](const Note &note) { sink.addNote(note); });
}

void readBytes(const std::string &name, std::string_view bytes, bool counted,
               const settings::Settings &settings, Sink &sink, jobs::Job &job)
{
    const Options options = optionsFrom(settings);
    FileReader reader({.counted = counted});
    readingWalk(reader, options, sink, job).walk(name, bytes);
}

} // namespace gramscope::ingest
