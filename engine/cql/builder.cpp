#include "engine/cql/builder.h"

#include "engine/cql/layout.h"
#include "engine/jobs/parallel.h"
#include "engine/lexicon/builder.h"
#include "engine/platform/memory.h"

namespace gramscope::cql {

namespace {

/// Fewer values are checked one by one in the time that an index takes.
constexpr std::uint32_t LeastValuesForPatterns = 2000;

/// Where the next place of one value goes.
struct Filling
{
    std::uint64_t start = 0;
    std::uint64_t written = 0;
    succinct::EliasFano list;
};

/// Reads all tokens, and sets the places of the values from `first` on.
void fillPlaces(const columns::Attribute &attribute, const layout::Shape &shape, std::uint32_t first,
                std::span<Filling> fillings, char *bytes, const jobs::Job &job)
{
    std::vector<std::uint32_t> values;
    for (std::uint64_t token = 0; token < shape.tokens;) {
        job.throwIfCancelled();
        values.resize(std::min<std::uint64_t>(shape.tokens - token, 1 << 14));
        attribute.read(token, values);
        for (const std::uint32_t value : values) {
            if (value - first < fillings.size()) {
                Filling &filling = fillings[value - first];
                expectIntact(filling.written < filling.list.count);
                if (shape.hasBitmap(filling.list.count))
                    bytes[filling.start + token / 8] =
                        char(bytes[filling.start + token / 8] | 1 << token % 8);
                else if (shape.hasLists)
                    filling.list.put(bytes + filling.start, filling.written++, token);
            }
            ++token;
        }
    }
}

void writePlaces(const columns::Attribute &attribute, const layout::Shape &shape, std::uint64_t memoryBytes,
                 store::FileWriter file, const store::Output &output, const jobs::Job &job)
{
    file.writeValue(layout::Parameters, shape);
    file.beginSection(layout::Places);
    store::Spool<std::uint64_t> starts(output);
    std::vector<Filling> fillings;
    for (std::uint32_t first = 0; first < attribute.valueCount(); first += std::uint32_t(fillings.size())) {
        const std::uint64_t written = file.sectionSize();
        std::uint64_t end = written;
        fillings.clear();
        do {
            const std::uint64_t count = attribute.count(first + std::uint32_t(fillings.size()));
            expectIntact(count > 0 && count <= shape.tokens);
            starts.add(end);
            const auto [begin, next] = shape.bytesAfter(end, count);
            fillings.push_back({begin - written, 0, shape.list(count)});
            end = next;
        } while (first + fillings.size() < attribute.valueCount()
                 && end - written + 2 * fillings.size() * sizeof(Filling) < memoryBytes);

        const platform::ZeroedMemory bytes(end - written + sizeof(std::uint64_t));
        fillPlaces(attribute, shape, first, fillings, bytes.as<char>(), job);
        file.append(std::span(bytes.as<char>(), end - written));
    }
    store::streamPacked(file, layout::PlaceStarts, starts.items());
    file.finish();
}

} // namespace

void build(const columns::Tokens &tokens, const settings::Settings &settings, std::uint64_t memoryBytes,
           store::Output &output, jobs::Job &job)
{
    const auto share = std::uint64_t(settings.integer("cql.bitmaps"));
    const layout::Shape shape{tokens.count(), share == 0 ? UINT64_MAX : tokens.count() / share + 1,
                              settings.flag("cql.lists")};
    const std::vector<columns::Attribute> &attributes = tokens.attributes();
    const std::uint64_t each = memoryBytes / 2 / std::min(attributes.size(), jobs::coreCount());
    job.expect(attributes.size());
    jobs::parallelFor(attributes.size(), [&](std::size_t at) {
        writePlaces(attributes[at], shape, each, output.create(layout::placesFile(at)), output, job);
        if (const vocabulary::Vocabulary &values = attributes[at].column().vocabulary;
            values.wordCount() >= LeastValuesForPatterns) {
            jobs::Job unwatched(job.stopToken());
            lexicon::buildFile(values, {}, each, output, layout::patternsFile(at), unwatched);
        }
        job.advance();
    });
}

std::uint64_t estimateBytes(const TextMeasures &text, const settings::Settings &settings)
{
    // In bits for a token with a lemma and a part of speech.
    const double bitmaps = double(settings.integer("cql.bitmaps")) / 2;
    const double tokens = std::max(text.words + text.marks, text.statedTokens);
    return std::uint64_t((0.45 * tokens + 0.275 * text.statedValues)
                         * (bitmaps + (settings.flag("cql.lists") ? 23 : 0)) / 8);
}

} // namespace gramscope::cql
