#include "engine/analysis/occurrences.h"

#include "engine/analysis/sequenceset.h"
#include "engine/analysis/wordcache.h"
#include "engine/jobs/parallel.h"
#include "engine/phrase/index.h"
#include "engine/succinct/lists.h"
#include "engine/text/sentences.h"
#include "engine/vocabulary/wordlocator.h"

namespace gramscope::analysis {

namespace {

using Sequence = SequenceSet::Sequence;

bool allows(const SequenceSet &set, DocumentId document)
{
    return !set.documents || std::ranges::binary_search(*set.documents, document);
}

bool startsSentence(std::string_view document, std::string_view word)
{
    return text::followsSentenceEnd(document, std::size_t(word.data() - document.data()));
}

/// Finds a set's occurrences by reading the text.
class TextScan
{
public:
    TextScan(const corpus::Corpus &corpus, const SequenceSet &set)
        : m_corpus(corpus)
        , m_set(set)
        , m_startsSequence(corpus.vocabulary().spellingCount())
    {
        std::set<std::pair<std::size_t, std::vector<bool>>> shapes;
        for (const Sequence &sequence : set.sequences) {
            std::vector<bool> open;
            for (const std::uint32_t word : sequence)
                open.push_back(word == SequenceSet::AnyWord);
            if (open.front())
                m_anyWordStarts = true;
            else
                m_startsSequence.at(sequence.front()) = true;
            shapes.emplace(open.size(), std::move(open));
        }
        for (const auto &[length, open] : shapes)
            m_shapes.push_back(open);
    }

    /// Those that start between two corpus positions.
    void run(std::uint64_t begin, std::uint64_t end, const OccurrenceVisitor &visit, jobs::Job &job) const
    {
        constexpr std::uint64_t BatchWords = 100'000;
        const std::uint64_t batches = succinct::divideRoundingUp(end - begin, BatchWords);
        job.expect(batches);
        std::atomic<bool> goesOn = true;
        const auto read = [&](std::size_t batch) {
            const std::uint64_t first = begin + batch * BatchWords;
            return goesOn ? readBatch(first, std::min(end, first + BatchWords)) : std::vector<Occurrence>();
        };
        jobs::orderedPipeline(batches, read, [&](const std::vector<Occurrence> &found) {
            goesOn = goesOn && (found.empty() || visit(found));
            job.advance();
        });
    }

private:
    std::vector<Occurrence> readBatch(std::uint64_t begin, std::uint64_t end) const
    {
        const vocabulary::WordMap &map = m_corpus.wordMap();
        vocabulary::WordLocator locator = m_corpus.wordLocator();
        WordCache cache(m_corpus.vocabulary(), m_set.matchCase);
        std::vector<std::string_view> words;
        std::vector<std::uint32_t> numbers;
        std::vector<Occurrence> found;
        while (begin < end) {
            const DocumentId document = map.documentAt(begin);
            const std::uint64_t first = begin - map.start(document);
            expectIntact(first < map.length(document));
            const std::uint64_t starts = std::min(end - begin, map.length(document) - first);
            begin += starts;
            if (!allows(m_set, document))
                continue;

            words.clear();
            numbers.clear();
            const std::uint64_t last =
                std::min(map.length(document), first + starts + m_shapes.back().size() - 1);
            for (std::uint64_t position = first; position < last; ++position)
                numbers.push_back(cache[words.emplace_back(locator.word(document, position))]);
            const std::string_view text = m_corpus.documents().text(document);
            for (std::uint64_t at = 0; at < starts; ++at) {
                if (m_anyWordStarts || (numbers[at] != WordCache::Unknown && m_startsSequence[numbers[at]]))
                    matchAt({document, first + at}, text, std::span(words).subspan(at),
                            std::span(numbers).subspan(at), found);
            }
        }
        return found;
    }

    void matchAt(Occurrence here, std::string_view text, std::span<const std::string_view> words,
                 std::span<const std::uint32_t> numbers, std::vector<Occurrence> &found) const
    {
        for (const std::vector<bool> &open : m_shapes) {
            if (open.size() > numbers.size() || open.size() == here.words)
                continue;
            Sequence sequence(open.size());
            for (std::size_t slot = 0; slot < open.size(); ++slot)
                sequence[slot] = open[slot] ? SequenceSet::AnyWord : numbers[slot];
            if (!m_set.sequences.contains(sequence))
                continue;
            if (m_set.withinSentence
                && std::ranges::any_of(words.subspan(1, open.size() - 1),
                                       std::bind_front(startsSentence, text)))
                return;
            here.words = open.size();
            found.push_back(here);
        }
    }

    const corpus::Corpus &m_corpus;
    const SequenceSet &m_set;
    std::vector<std::vector<bool>> m_shapes; ///< Which slots take any word; the shortest first.
    std::vector<bool> m_startsSequence;
    bool m_anyWordStarts = false;
};

/// The longest run of given words in a sequence: what the phrase index is asked for.
struct Anchor
{
    Anchor(const Sequence &sequence, const vocabulary::Vocabulary &vocabulary)
    {
        for (auto start = sequence.begin(); start != sequence.end();) {
            const auto end = std::find(start, sequence.end(), SequenceSet::AnyWord);
            if (std::size_t(end - start) > words.size()) {
                slot = std::uint64_t(start - sequence.begin());
                words.resize(std::size_t(end - start));
                std::transform(start, end, words.begin(),
                               [&](std::uint32_t id) { return vocabulary.wordOf(SpellingId(id)); });
            }
            start = end == sequence.end() ? end : end + 1;
        }
        rarestCount = vocabulary.runningWords();
        for (const WordId word : words)
            rarestCount = std::min(rarestCount, vocabulary.count(word));
    }

    std::vector<WordId> words;
    std::uint64_t slot = 0;
    std::uint64_t rarestCount = 0;
};

/// Turns the places of anchors into occurrences, checking in the text what the index cannot tell.
class AnchorCheck
{
public:
    AnchorCheck(const corpus::Corpus &corpus, const SequenceSet &set)
        : m_corpus(corpus)
        , m_set(set)
        , m_locator(corpus.wordLocator())
        , m_cache(corpus.vocabulary(), set.matchCase)
    {
    }

    void append(const Sequence &sequence, const Anchor &anchor, DocumentId document,
                std::span<const std::uint64_t> positions, std::vector<Occurrence> &found)
    {
        if (!allows(m_set, document))
            return;
        const bool isCertain = anchor.words.size() == sequence.size() && !m_set.matchCase
                               && (!m_set.withinSentence || sequence.size() == 1);
        for (const std::uint64_t position : positions) {
            const Occurrence candidate{document, position - anchor.slot, sequence.size()};
            if (position >= anchor.slot && (isCertain || holds(sequence, candidate)))
                found.push_back(candidate);
        }
    }

private:
    bool holds(const Sequence &sequence, const Occurrence &place)
    {
        if (place.position + place.words > m_corpus.wordMap().length(place.document))
            return false;
        for (std::size_t slot = 0; slot < sequence.size(); ++slot) {
            const std::string_view word = m_locator.word(place.document, place.position + slot);
            if (sequence[slot] != SequenceSet::AnyWord && sequence[slot] != m_cache[word])
                return false;
            if (slot > 0 && m_set.withinSentence
                && startsSentence(m_corpus.documents().text(place.document), word))
                return false;
        }
        return true;
    }

    const corpus::Corpus &m_corpus;
    const SequenceSet &m_set;
    vocabulary::WordLocator m_locator;
    WordCache m_cache;
};

/// One sequence streams from the index. Several must be gathered and sorted first, which pays only
/// while they are few and rare.
bool prefersIndex(const corpus::Corpus &corpus, const SequenceSet &set)
{
    constexpr std::uint64_t MostGathered = 500'000;
    constexpr std::uint64_t CostOfAsking = 50;
    if (!corpus.has(IndexKind::Phrase))
        return false;
    std::uint64_t cost = 0;
    return std::ranges::all_of(set.sequences, [&](const Sequence &sequence) {
        const Anchor anchor(sequence, corpus.vocabulary());
        cost += CostOfAsking + anchor.rarestCount;
        return !anchor.words.empty() && (set.sequences.size() == 1 || cost <= MostGathered);
    });
}

void readFromIndex(const corpus::Corpus &corpus, const SequenceSet &set, const OccurrenceVisitor &visit,
                   jobs::Job &job)
{
    constexpr std::size_t BatchSize = 256;
    const bool streams = set.sequences.size() == 1;
    job.expect(streams ? corpus.info().documents : set.sequences.size());
    AnchorCheck check(corpus, set);
    std::vector<Occurrence> found;
    std::uint32_t documentsPassed = 0;
    for (const Sequence &sequence : set.sequences) {
        const Anchor anchor(sequence, corpus.vocabulary());
        const auto take = [&](DocumentId document, std::span<const std::uint64_t> positions) {
            for (std::size_t at = 0; at < positions.size(); at += BatchSize) {
                check.append(sequence, anchor, document,
                             positions.subspan(at, std::min(BatchSize, positions.size() - at)), found);
                if (streams && found.size() >= BatchSize) {
                    job.advance(number(document) - std::exchange(documentsPassed, number(document)));
                    if (!visit(std::exchange(found, {})))
                        return false;
                }
            }
            return true;
        };
        corpus.phrase().forEachOccurrence(anchor.words, take, job.stopToken());
        job.advance();
    }
    succinct::sortDistinct(found);
    if (!found.empty())
        visit(found);
}

} // namespace

void forEachOccurrence(const corpus::Corpus &corpus, const SequenceSet &set, const OccurrenceVisitor &visit,
                       jobs::Job &job)
{
    if (set.sequences.empty())
        return;
    if (prefersIndex(corpus, set))
        return readFromIndex(corpus, set, visit, job);
    const std::uint64_t words = corpus.wordMap().start(DocumentId(corpus.documents().count()));
    expectIntact(words <= corpus.documents().textBytes());
    TextScan(corpus, set).run(0, words, visit, job);
}

std::vector<Occurrence> occurrencesIn(const corpus::Corpus &corpus, const SequenceSet &set,
                                      DocumentId document, jobs::Job &job)
{
    // Asking the index for a sequence costs about as much as reading this many words.
    constexpr std::uint64_t WordsPerLookup = 1000;
    std::vector<Occurrence> found;
    if (set.sequences.empty())
        return found;
    const vocabulary::WordMap &map = corpus.wordMap();
    expectIntact(map.length(document) <= corpus.documents().text(document).size());

    if (set.sequences.size() * WordsPerLookup < map.length(document) && prefersIndex(corpus, set)) {
        AnchorCheck check(corpus, set);
        for (const Sequence &sequence : set.sequences) {
            job.throwIfCancelled();
            const Anchor anchor(sequence, corpus.vocabulary());
            check.append(sequence, anchor, document, corpus.phrase().occurrencesIn(document, anchor.words),
                         found);
        }
        succinct::sortDistinct(found);
        return found;
    }
    const auto gather = [&](std::span<const Occurrence> batch) {
        found.insert(found.end(), batch.begin(), batch.end());
        return true;
    };
    TextScan(corpus, set).run(map.start(document), map.start(document) + map.length(document), gather, job);
    return found;
}

} // namespace gramscope::analysis
