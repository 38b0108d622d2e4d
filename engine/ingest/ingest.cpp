#include "engine/ingest/ingest.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/encodings/decoder.h"
#include "engine/ingest/filereader.h"
#include "engine/ingest/inputsettings.h"

#include <QFileInfo>

namespace gramscope::ingest {

namespace {

ContainerWalk readingWalk(FileReader &reader, const Options &options, Sink &sink, jobs::Job &job,
                          const DiskFile &file)
{
    const auto readEntry = [&](const Entry &entry, Stream &bytes) {
        sink.beginFile({file.source, folderOf(entry.name).value_or(file.folder), entry.name});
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
    DiskFile current;
    ContainerWalk containers = readingWalk(reader, options, sink, job, current);
    walkFolders(
        inputs, options, job, [&](const DiskFile &file) { containers.walk(current = file); },
        [&](const Note &note) { sink.addNote(note); });
}

std::string readSmallText(const QString &path, jobs::Job &job)
{
    constexpr std::size_t MostBytes = 16 << 20;
    if (!QFileInfo(path).isFile())
        throw Error(Error::Kind::Input, Tr::tr("%1 is not a file.").arg(path));
    try {
        FileSource file({QFile::encodeName(path).toStdString(), {}, std::uint64_t(QFileInfo(path).size())},
                        job);
        Stream bytes(file);
        Decoder decoder(bytes, {});
        if (decoder.isBinary())
            throw BadInput(Tr::tr("It is not text."));
        return std::string(Stream(decoder).rest(MostBytes));
    } catch (const BadInput &failure) {
        throw Error(Error::Kind::Input, QStringLiteral("%1: %2").arg(path, failure.reason));
    }
}

void readBytes(const std::string &name, std::string_view bytes, bool counted,
               const settings::Settings &settings, Sink &sink, jobs::Job &job)
{
    const Options options = optionsFrom(settings);
    FileReader reader({.counted = counted});
    readingWalk(reader, options, sink, job, {}).walk(name, bytes);
}

} // namespace gramscope::ingest
