#include "engine/ngram/builder.h"

#include "engine/jobs/parallel.h"
#include "engine/ngram/writers.h"

namespace gramscope::ngram {

namespace {

// Of English prose, and of lines like Web 1T's.
constexpr double BytesPerWord = 6.5;
constexpr double BytesPerCountedRow = 24;

double likelyNgrams(std::uint64_t textBytes, bool counted, const settings::Settings &settings)
{
    if (counted)
        return double(textBytes) / BytesPerCountedRow;
    const double words = double(textBytes) / BytesPerWord;
    const auto minCount = double(minCountFor(settings, counted, std::uint64_t(words)));
    return words * (minCount == 1 ? 2.5 : 0.8 / minCount);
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

std::uint64_t estimateBytes(std::uint64_t textBytes, bool counted, const settings::Settings &settings)
{
    // Ranks and word numbers take a bit more whenever the n-grams double.
    const double ngrams = likelyNgrams(textBytes, counted, settings);
    const double bytesPerBit = (counted ? 1.2 : 1.0) + 6.0 / double(settings.integer("ngram.block"));
    return std::uint64_t(ngrams * bytesPerBit * std::log2(ngrams + 2));
}

std::uint64_t estimateScratchBytes(std::uint64_t textBytes, bool counted, const settings::Settings &settings,
                                   std::uint64_t memoryBytes)
{
    // Beyond the index that they make way for: the tallies, and the runs of a sort that outgrows memory.
    const double ngrams = likelyNgrams(textBytes, counted, settings);
    const auto runs = std::uint64_t(16 * (counted ? ngrams : double(textBytes) / BytesPerWord));
    const std::uint64_t peak = std::uint64_t(24 * ngrams) + (runs > memoryBytes / 2 ? runs : 0);
    return peak - std::min(peak, estimateBytes(textBytes, counted, settings));
}

} // namespace gramscope::ngram
