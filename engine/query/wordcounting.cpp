#include "engine/query/wordcounting.h"

#include "engine/jobs/parallel.h"
#include "engine/platform/memory.h"
#include "engine/query/documentwords.h"

namespace gramscope::query {

namespace {

/// One thread's counts, by spelling. Documents are counted under the word unless case is kept.
class SpellingTally
{
public:
    struct Cell
    {
        std::uint64_t count;
        std::uint32_t documents;
        std::uint32_t lastDocumentPlusOne;
    };

    explicit SpellingTally(std::uint32_t spellings)
        : m_memory(spellings * sizeof(Cell))
    {
    }

    const Cell &operator[](std::uint32_t spelling) const { return m_memory.as<Cell>()[spelling]; }

    /// `keys` has, by spelling, the cell that counts its documents.
    void add(const corpus::Corpus &corpus, std::span<const DocumentId> documents,
             std::span<const std::uint32_t> keys, jobs::Job &job)
    {
        constexpr std::size_t Step = 256;
        DocumentWords words(corpus);
        Cell *const cells = m_memory.as<Cell>();
        for (std::size_t done = 0; const DocumentId document : documents) {
            words.forEachWord(document, job, [=, mark = number(document) + 1](SpellingId spelling) {
                ++cells[number(spelling)].count;
                Cell &cell = cells[keys[number(spelling)]];
                cell.documents += std::exchange(cell.lastDocumentPlusOne, mark) != mark;
            });
            if (++done % Step == 0)
                job.advance(Step);
        }
    }

private:
    platform::ZeroedMemory m_memory;
};

} // namespace

vocabulary::Frequencies::Counted countWords(const corpus::Corpus &corpus, const Subcorpus::Members &members,
                                            bool keepCase, jobs::Job &job)
{
    const vocabulary::Vocabulary &vocabulary = corpus.vocabulary();
    const vocabulary::Frequencies whole(vocabulary, keepCase);
    std::vector<std::uint32_t> keys(vocabulary.spellingCount());
    for (std::uint32_t spelling = 0; spelling < keys.size(); ++spelling) {
        keys[spelling] = keepCase ? spelling : number(vocabulary.wordOf(SpellingId(spelling)));
        expectIntact(keys[spelling] < whole.size());
    }

    // Each thread has a table of all spellings, which only many words repay.
    constexpr std::size_t MostThreads = 4;
    const bool readsOthers = members.words > whole.runningWords() / 2;
    const std::vector<DocumentId> others =
        readsOthers ? members.choice.inverted().toList() : std::vector<DocumentId>();
    const std::span<const DocumentId> read = readsOthers ? others : members.list;
    const std::uint64_t readWords = readsOthers ? whole.runningWords() - members.words : members.words;
    const auto shares = sharesOf(
        read, std::min({jobs::coreCount(), MostThreads, std::size_t(readWords / (keys.size() + 1) + 1)}),
        corpus.wordMap());
    std::vector<std::optional<SpellingTally>> tallies(shares.size());
    job.expect(read.size());
    jobs::parallelFor(shares.size(), [&](std::size_t share) {
        tallies[share].emplace(vocabulary.spellingCount()).add(corpus, shares[share], keys, job);
    });

    const auto sumOf = [&](std::uint32_t spelling, auto member, auto ofWhole) {
        std::uint64_t sum = 0;
        for (const std::optional<SpellingTally> &tally : tallies)
            sum += (*tally)[spelling].*member;
        return readsOthers ? ofWhole() - sum : sum;
    };
    const auto countOf = [&](SpellingId spelling) {
        return sumOf(number(spelling), &SpellingTally::Cell::count,
                     [&] { return vocabulary.count(spelling); });
    };
    vocabulary::Frequencies::Counted counted{members.words};
    counted.counts.resize(whole.size());
    counted.documents.resize(whole.size());
    counted.commonest.resize(whole.size());
    for (std::uint32_t id = 0; id < whole.size(); ++id) {
        counted.counts[id] = countOf(SpellingId(id));
        counted.documents[id] = std::uint32_t(
            sumOf(id, &SpellingTally::Cell::documents, [&] { return whole.documents(SpellingId(id)); }));
        counted.commonest[id] = SpellingId(id);
    }
    for (std::uint32_t variant = whole.size(); variant < keys.size(); ++variant) {
        const std::uint64_t count = countOf(SpellingId(variant));
        counted.counts[keys[variant]] += count;
        // Among equally common spellings, lower case comes first.
        SpellingId &best = counted.commonest[keys[variant]];
        if (const std::uint64_t bar = count == 0 ? 1 : countOf(best);
            count > bar || (count == bar && vocabulary.text(SpellingId(variant)) > vocabulary.text(best)))
            best = SpellingId(variant);
    }
    return counted;
}

} // namespace gramscope::query
