#include "engine/ngram/builder.h"

#include "engine/jobs/parallel.h"
#include "engine/ngram/writers.h"

namespace gramscope::ngram {

namespace {

/// Of lines like Web 1T's.
constexpr double BytesPerCountedRow = 24;

double likelyNgrams(const TextMeasures &text, bool counted, const settings::Settings &settings)
{
    if (counted)
        return text.bytes / BytesPerCountedRow;
    const auto minCount = double(minCountFor(settings, counted, std::uint64_t(text.words)));
    return minCount == 1 ? text.ngrams : text.repeatedNgrams * std::pow(2 / minCount, 1.5);
}

} // namespace

std::uint64_t minCountFor(const settings::Settings &settings, bool counted, std::uint64_t runningWords)
{
    constexpr std::uint64_t SmallCorpusWords = 5'000'000;
    if (!settings.is("ngram.min-count", "auto"))
        return std::uint64_t(settings.integer("ngram.min-count"));
    return counted || runningWords <= SmallCorpusWords ? 1 : 2;
}

void build(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job)
{
    const layout::MetaData meta{
        .minCount = minCountFor(input.settings, input.counted, input.vocabulary.runningWords()),
        .keepsCase = input.settings.is("ngram.case", "keep"),
        .blockBits = std::uint32_t(std::countr_zero(std::uint64_t(input.settings.integer("ngram.block"))))};
    const std::uint32_t words =
        meta.keepsCase ? input.vocabulary.spellingCount() : input.vocabulary.wordCount();
    const Workspace workspace{
        output, job, std::max(words, 1U) - 1, input.memoryBytes, jobs::coreCount(), input.isFormat1};

    constexpr std::uint64_t Units = 1ULL << 40;
    const std::uint64_t countingUnits = Units / (input.counted || meta.minCount == 1 ? 6 : 2);
    job.expect(Units);
    std::vector<Tally> tallies = countNgrams(input, meta, workspace, countingUnits);

    // A length and a word order for each trie, the largest first so that the threads end together.
    std::vector<std::pair<std::size_t, std::size_t>> tries;
    std::uint64_t entries = 1;
    for (std::size_t length = MaxLength; length > 0; --length) {
        for (std::size_t order = 0; order < wordOrders(length).size(); ++order)
            tries.emplace_back(length, order);
        entries += tallies[length - 1].size() * (1 + wordOrders(length).size());
    }
    const std::uint64_t unitsPerEntry = (Units - countingUnits) / entries;

    std::array<std::optional<Table>, MaxLength> tables;
    workspace.share(MaxLength, [&](std::size_t task, const Workspace &part) {
        Tally &tally = tallies[MaxLength - 1 - task];
        const std::uint64_t units = tally.size() * unitsPerEntry;
        tables[MaxLength - 1 - task] = writeTable(std::move(tally), part, units);
    });
    workspace.share(tries.size(), [&](std::size_t task, const Workspace &part) {
        const Table &table = *tables[tries[task].first - 1];
        writeTrie(table, tries[task].second, meta.blockBits, part, table.size() * unitsPerEntry);
    });

    store::FileWriter file = output.create(std::string(layout::MetaFile));
    file.writeValue(layout::Meta, meta);
    file.finish();
}

std::uint64_t estimateBytes(const TextMeasures &text, bool counted, const settings::Settings &settings)
{
    // Ranks and word numbers take a bit more whenever the n-grams double. Rare ones are mostly long, and
    // single words need just one order.
    const double ngrams = likelyNgrams(text, counted, settings);
    const double single = counted ? 0 : std::min(text.distinctWords, ngrams);
    const bool keepsRare = minCountFor(settings, counted, std::uint64_t(text.words)) == 1;
    const double bytesPerBit = (keepsRare ? 0.68 : 0.65) + 8.0 / double(settings.integer("ngram.block"));
    // Where hardly a word comes twice, as in a list, all orders are much alike and gaps are small.
    const double novelty = std::pow(single / std::max(text.words, 1.0), 2);
    return std::uint64_t((ngrams - 0.75 * single) * (1 - 0.3 * novelty) * bytesPerBit
                         * std::log2(ngrams + 2));
}

std::uint64_t estimateScratchBytes(const TextMeasures &text, bool counted, const settings::Settings &settings,
                                   std::uint64_t memoryBytes)
{
    // Beyond the index that they make way for: the tallies, and the runs of a sort that outgrows memory.
    const double ngrams = likelyNgrams(text, counted, settings);
    const auto runs = std::uint64_t(16 * (counted ? ngrams : text.words));
    const std::uint64_t peak = std::uint64_t(24 * ngrams) + (runs > memoryBytes / 2 ? runs : 0);
    return peak - std::min(peak, estimateBytes(text, counted, settings));
}

} // namespace gramscope::ngram
