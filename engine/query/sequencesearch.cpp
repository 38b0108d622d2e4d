#include "engine/query/sequencesearch.h"

#include "engine/columns/wordreader.h"
#include "engine/jobs/parallel.h"
#include "engine/phrase/index.h"
#include "engine/succinct/lists.h"

namespace gramscope::query {

namespace {

using Sequence = SequenceSet::Sequence;

bool allows(const SequenceSet &set, DocumentId document)
{
    return !set.documents || set.documents->contains(document);
}

/// The number by which the set knows a running word.
std::uint32_t numberIn(const SequenceSet &set, SpellingId spelling, const vocabulary::Vocabulary &vocabulary)
{
    return set.matchCase ? number(spelling) : number(vocabulary.wordOf(spelling));
}

bool crossesSentences(const Occurrence &place, columns::WordReader &reader)
{
    for (std::uint64_t position = place.position + 1; position < place.end(); ++position) {
        if (reader.startsSentence(position))
            return true;
    }
    return false;
}

/// Finds a set's occurrences by reading the running words.
class WordScan
{
public:
    WordScan(const corpus::Corpus &corpus, const SequenceSet &set)
        : m_corpus(corpus)
        , m_set(set)
        , m_vocabulary(corpus.vocabulary())
        , m_startsSequence(corpus.vocabulary().spellingCount())
    {
        std::set<std::pair<std::size_t, std::vector<bool>>> shapes;
        for (const Sequence &sequence : set.sequences) {
            std::vector<bool> open;
            for (const std::uint32_t word : sequence)
                open.push_back(word == SequenceSet::AnyWord);
            const auto mark = [&](SpellingId spelling) {
                expectIntact(number(spelling) < m_startsSequence.size());
                m_startsSequence[number(spelling)] = true;
            };
            if (open.front())
                m_anyWordStarts = true;
            else if (set.matchCase)
                mark(SpellingId(sequence.front()));
            else
                m_vocabulary.forEachSpelling(WordId(sequence.front()), mark);
            shapes.emplace(open.size(), std::move(open));
        }
        for (const auto &[length, open] : shapes)
            m_shapes.push_back(open);
    }

    /// Those that start between two corpus positions.
    void run(std::uint64_t begin, std::uint64_t end, const OccurrenceTaker &visit, jobs::Job &job) const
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
        const std::unique_ptr<columns::WordReader> reader = m_corpus.words().reader();
        std::vector<SpellingId> spellings;
        std::vector<Occurrence> found;
        for (DocumentId document = map.documentAt(begin); begin < end;
             document = DocumentId(number(document) + 1)) {
            const std::uint64_t documentEnd = map.start(DocumentId(number(document) + 1));
            expectIntact(begin <= documentEnd);
            const std::uint64_t first = std::exchange(begin, std::min(end, documentEnd));
            if (!allows(m_set, document))
                continue;
            spellings.resize(std::min(documentEnd, begin + m_shapes.back().size() - 1) - first);
            reader->readSpellings(first, spellings);
            for (std::uint64_t at = 0; at < begin - first; ++at) {
                if (m_anyWordStarts || m_startsSequence[number(spellings[at])])
                    matchAt({document, first + at}, std::span(spellings).subspan(at), *reader, found);
            }
        }
        return found;
    }

    void matchAt(Occurrence here, std::span<const SpellingId> spellings, columns::WordReader &reader,
                 std::vector<Occurrence> &found) const
    {
        for (const std::vector<bool> &open : m_shapes) {
            if (open.size() > spellings.size() || open.size() == here.words)
                continue;
            // One word is known to match from having started a sequence.
            if (open.size() > 1 || m_shapes.size() > 1) {
                Sequence sequence(open.size());
                for (std::size_t slot = 0; slot < open.size(); ++slot)
                    sequence[slot] =
                        open[slot] ? SequenceSet::AnyWord : numberIn(m_set, spellings[slot], m_vocabulary);
                if (!m_set.sequences.contains(sequence))
                    continue;
            }
            here.words = open.size();
            if (m_set.withinSentence && crossesSentences(here, reader))
                return;
            found.push_back(here);
        }
    }

    const corpus::Corpus &m_corpus;
    const SequenceSet &m_set;
    const vocabulary::Vocabulary &m_vocabulary;
    std::vector<std::vector<bool>> m_shapes; ///< Which slots take any word; the shortest first.
    std::vector<bool> m_startsSequence; ///< By spelling.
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

/// Turns the places of anchors into occurrences, checking in the running words what the index cannot tell.
class AnchorCheck
{
public:
    AnchorCheck(const corpus::Corpus &corpus, const SequenceSet &set)
        : m_set(set)
        , m_vocabulary(corpus.vocabulary())
        , m_map(corpus.wordMap())
        , m_words(corpus.words())
    {
    }

    void append(const Sequence &sequence, const Anchor &anchor, std::span<const phrase::Start> starts,
                std::vector<Occurrence> &found)
    {
        const std::uint64_t length = sequence.size();
        const std::uint64_t slot = anchor.slot;
        const auto placeOf = [&](phrase::Start start) {
            return Occurrence{start.document, m_map.start(start.document) + start.position - slot, length};
        };
        if (anchor.words.size() == length && !m_set.matchCase && (!m_set.withinSentence || length == 1)) {
            found.resize(found.size() + starts.size());
            const auto added = found.end() - std::ssize(starts);
            std::ranges::transform(starts, added, placeOf);
            if (m_set.documents)
                found.erase(std::remove_if(
                                added, found.end(),
                                [this](const Occurrence &place) { return !allows(m_set, place.document); }),
                            found.end());
            return;
        }
        for (const phrase::Start start : starts) {
            if (start.position >= slot && allows(m_set, start.document) && holds(sequence, placeOf(start)))
                found.push_back(placeOf(start));
        }
    }

private:
    bool holds(const Sequence &sequence, const Occurrence &place)
    {
        if (place.end() > m_map.start(DocumentId(number(place.document) + 1)))
            return false;
        if (!m_reader)
            m_reader = m_words.reader();
        m_spellings.resize(sequence.size());
        m_reader->readSpellings(place.position, m_spellings);
        const auto fits = [&](std::uint32_t wanted, SpellingId spelling) {
            return wanted == SequenceSet::AnyWord || wanted == numberIn(m_set, spelling, m_vocabulary);
        };
        return std::ranges::equal(sequence, m_spellings, fits)
               && !(m_set.withinSentence && crossesSentences(place, *m_reader));
    }

    const SequenceSet &m_set;
    const vocabulary::Vocabulary &m_vocabulary;
    const vocabulary::WordMap &m_map;
    const columns::RunningWords &m_words;
    std::unique_ptr<columns::WordReader> m_reader; ///< Made when it is needed, as it seldom is.
    std::vector<SpellingId> m_spellings;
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

void readFromIndex(const corpus::Corpus &corpus, const SequenceSet &set, const OccurrenceTaker &visit,
                   jobs::Job &job)
{
    const bool streams = set.sequences.size() == 1;
    job.expect(streams ? corpus.info().documents : set.sequences.size());
    AnchorCheck check(corpus, set);
    std::vector<Occurrence> found;
    std::uint32_t documentsPassed = 0;
    for (const Sequence &sequence : set.sequences) {
        const Anchor anchor(sequence, corpus.vocabulary());
        const auto take = [&](std::span<const phrase::Start> starts) {
            check.append(sequence, anchor, starts, found);
            if (!streams || found.empty())
                return true;
            const std::uint32_t reached = number(found.back().document);
            job.advance(reached - std::exchange(documentsPassed, reached));
            const bool goesOn = visit(found);
            found.clear();
            return goesOn;
        };
        corpus.phrase().forEachOccurrence(anchor.words, take, job.stopToken());
        job.advance();
    }
    succinct::sortDistinct(found);
    if (!found.empty())
        visit(found);
}

} // namespace

void findSequences(const corpus::Corpus &corpus, const SequenceSet &set, const OccurrenceTaker &visit,
                   jobs::Job &job)
{
    if (set.sequences.empty())
        return;
    if (prefersIndex(corpus, set))
        return readFromIndex(corpus, set, visit, job);
    const std::uint64_t words = corpus.wordMap().start(DocumentId(corpus.documents().count()));
    expectIntact(words <= corpus.documents().textBytes());
    WordScan(corpus, set).run(0, words, visit, job);
}

std::vector<Occurrence> findSequencesIn(const corpus::Corpus &corpus, const SequenceSet &set,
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
            check.append(sequence, anchor, corpus.phrase().occurrencesIn(document, anchor.words), found);
        }
        succinct::sortDistinct(found);
        return found;
    }
    const auto gather = [&](std::span<const Occurrence> batch) {
        found.insert(found.end(), batch.begin(), batch.end());
        return true;
    };
    WordScan(corpus, set).run(map.start(document), map.start(document) + map.length(document), gather, job);
    return found;
}

} // namespace gramscope::query
