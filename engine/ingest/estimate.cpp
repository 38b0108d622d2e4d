#include "engine/ingest/base/strings.h"
#include "engine/ingest/ingest.h"
#include "engine/ingest/inputsettings.h"
#include "engine/ingest/reading/reading.h"
#include "engine/ingest/recognition/identify.h"

#include <cmath>
#include <map>

namespace gramscope::ingest {

namespace {

constexpr std::size_t SampledFiles = 48;
constexpr int SampledMembers = 200;
constexpr std::uint64_t SampledUnpackedBytes = 8 << 20;

/// Sums over the files inside one file on disk, each weighted by its size.
struct Tally
{
    double bytes = 0;
    double counts = 0;
    double documents = 0;
    double tables = 0;
    double text = 0;
    double wordLists = 0;
    int members = 0;
    bool leipzig = false;
};

bool describesCollection(std::string_view plainName)
{
    return isOneOf(plainName.substr(0, plainName.find_first_of("._-")),
                   "readme license licence copying citation");
}

Tally examine(const DiskFile &file, const Options &options, const jobs::Job &job)
{
    Tally tally;
    jobs::Job unwatched(job.stopToken());
    ContainerWalk walk(
        options, unwatched,
        [&](const Entry &entry, Stream &bytes) {
            const IdentifiedFile identified(entry, bytes, options);
            const std::optional<Format> format = identified.format();
            const auto size = double(std::max<std::uint64_t>(entry.size, 1));
            tally.bytes += size;
            tally.leipzig |=
                format == Format::Leipzig || (identified.isDerived() && entry.plainName.ends_with(".txt"));
            if (format) {
                const double text = size * textShare(*format) * (entry.compressed ? 2 : 1);
                tally.text += text;
                tally.wordLists += format == Format::WordList ? text : 0;
                tally.tables += format == Format::Csv ? size : 0;
                if (isCounted(*format))
                    tally.counts += size;
                else if (!describesCollection(entry.plainName))
                    tally.documents += size;
            }
            // Leipzig's word list says nothing until it is known whether the sentences follow.
            const bool seenEnough =
                ++tally.members >= SampledMembers || walk.unpackedBytes() + entry.size > SampledUnpackedBytes;
            if (seenEnough && (format != Format::WordList || options.format)
                && (format || tally.members >= SampledMembers))
                throw SampleIsFull();
        },
        [](const Note &) {});
    try {
        walk.walk(file);
    } catch (const SampleIsFull &) {
        // The rest is taken to be like the start.
    }
    return tally;
}

/// A sample of the files with the lowest draws favours each by its size, and depends only on names and sizes.
double drawOf(const DiskFile &file)
{
    const double uniform = double((std::hash<std::string>()(file.name) >> 11) + 1) / double((1ULL << 53) + 1);
    return -std::log(uniform) / double(file.size + 1);
}

} // namespace

Estimate estimate(const QStringList &inputs, const settings::Settings &settings, jobs::Job &job)
{
    const Options options = optionsFrom(settings);
    Estimate result;
    std::multimap<double, DiskFile> sample;
    const auto consider = [&](const DiskFile &file) {
        result.storedBytes += file.size;
        sample.emplace(drawOf(file), file);
        if (sample.size() > SampledFiles)
            sample.erase(std::prev(sample.end()));
    };
    walkFolders(inputs, options, job, consider, [](const Note &) {});

    // A file that was unlikely to be drawn stands for the others like it.
    const double threshold = sample.size() < SampledFiles ? INFINITY : sample.rbegin()->first;
    Tally total;
    for (const auto &[draw, file] : sample) {
        const Tally tally = examine(file, options, job);
        const double weight = double(file.size) / -std::expm1(-threshold * double(file.size + 1));
        const double share = weight / std::max(tally.bytes, 1.0);
        total.bytes += weight;
        total.counts += share * tally.counts;
        total.documents += share * tally.documents;
        total.tables += share * tally.tables;
        total.members += tally.members;
        total.text += share * tally.text;
        total.wordLists += share * tally.wordLists;
        total.leipzig |= tally.leipzig;
    }
    result.counted =
        options.format ? isCounted(*options.format) : !total.leipzig && total.counts > total.documents;
    result.tablesAreStray = std::size_t(total.members) >= SampledFiles && 20 * total.tables < total.bytes;
    const double scale = double(result.storedBytes) / std::max(total.bytes, 1.0);
    result.textBytes = std::uint64_t(scale * total.text);
    result.wordListBytes = result.counted ? std::uint64_t(scale * total.wordLists) : 0;
    return result;
}

} // namespace gramscope::ingest
