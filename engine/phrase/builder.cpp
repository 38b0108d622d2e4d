#include "engine/phrase/builder.h"

#include "engine/core/error.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/jobs/parallel.h"
#include "engine/jobs/ticker.h"
#include "engine/phrase/bm25.h"
#include "engine/phrase/listwriter.h"
#include "engine/phrase/neighbours.h"
#include "engine/phrase/ngramchoice.h"
#include "engine/phrase/postings.h"
#include "engine/store/externalsort.h"
#include "engine/succinct/lists.h"

namespace gramscope::phrase {

namespace {

using vocabulary::RunningWord;

void writeKeys(store::FileWriter &file, std::span<const std::uint64_t> keys)
{
    store::streamPacked(file, layout::Keys, keys);
    if (keys.empty())
        return;
    const unsigned bits = layout::keyPageBits(keys.size(), keys.back());
    const std::uint64_t pages = (keys.back() >> bits) + 2;
    store::PackedWriter starts(file, layout::KeyPages, pages, keys.size());
    for (std::uint64_t page = 0, below = 0; page < pages; ++page) {
        while (below < keys.size() && keys[below] >> bits < page)
            ++below;
        starts.add(below);
    }
    starts.finish();
}

/// Builds the files of one segment. Its lists come from sorting (list, position) pairs.
class SegmentBuilder
{
public:
    SegmentBuilder(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job,
                   std::uint32_t number, DocumentId first, std::uint64_t maxPositions)
        : m_input(input)
        , m_output(output)
        , m_job(job)
        , m_number(number)
        , m_first(first)
        , m_documents(takeDocuments(maxPositions))
        , m_end(m_documents.end(m_documents.count() - 1))
        , m_words(input.wordMap.start(next()) - input.wordMap.start(first))
        , m_bm25(input.documents.count(), input.vocabulary.runningWords())
    {
    }

    /// The first document that is left for the next segment.
    DocumentId next() const { return DocumentId(number(m_first) + m_documents.count()); }

    PostingLists writeWords(const layout::NeighbourRule &rule);
    void writeNgrams(const NgramChoice &choice, const PostingLists &words);

private:
    enum Field { List, Place, Neighbours };

    store::FileWriter create(std::string_view file)
    {
        return m_output.create(layout::fileName(file, m_number));
    }
    DocumentMap takeDocuments(std::uint64_t maxPositions);
    void writeDocuments(store::FileWriter &file);
    void writeSpellingRanks(store::FileWriter &file) const;
    void addWords(store::ExternalSort &sort, const store::RecordFormat &format, const NeighbourCodes &codes,
                  jobs::Ticker &ticker) const;

    std::span<const RunningWord> wordsOf(LocalDocument document) const
    {
        return m_input.words.subspan(m_input.wordMap.start(DocumentId(number(m_first) + document)),
                                     m_documents.length(document));
    }

    store::ExternalSort sorter(const store::RecordFormat &format, std::uint64_t expected) const
    {
        constexpr std::uint64_t BufferBytes = 4 << 20;
        const std::uint64_t reserved = std::min(m_input.memoryBytes / 2, BufferBytes + m_documents.count());
        return {format, expected, {m_input.memoryBytes - reserved, jobs::coreCount()}, m_output, m_job};
    }

    const vocabulary::BuildInput &m_input;
    store::Output &m_output;
    jobs::Job &m_job;
    std::uint32_t m_number;
    DocumentId m_first;
    store::Spool<Position> m_ends{m_output};
    store::Spool<succinct::RankedWord> m_starts{m_output};
    DocumentMap m_documents;
    Position m_end;
    std::uint64_t m_words;
    Bm25 m_bm25;
};

/// Takes as many documents as fit, and at least one.
DocumentMap SegmentBuilder::takeDocuments(std::uint64_t maxPositions)
{
    succinct::RankedBitsWriter starts([this](succinct::RankedWord word) { m_starts.add(word); });
    m_ends.add(0);

    std::uint64_t end = 0;
    for (std::uint32_t id = number(m_first); id < m_input.documents.count(); ++id) {
        const std::uint64_t start = layout::startAfter(end);
        const std::uint64_t length = m_input.wordMap.length(DocumentId(id));
        if (start + length > maxPositions && end > 0)
            break;
        if (start + length > layout::MaxPositions) {
            throw Error(Error::Kind::Input, Tr::tr("%1 has too many words for phrase search. Split it.")
                                                .arg(toQString(m_input.documents.name(DocumentId(id)))));
        }
        end = start + length;
        starts.set(Position(start / layout::DocumentAlignment));
        m_ends.add(Position(end));
    }
    starts.finish(end / layout::DocumentAlignment + 2);
    return {m_ends.items(), m_starts.items()};
}

void SegmentBuilder::writeDocuments(store::FileWriter &file)
{
    file.writeSection(layout::Ends, m_ends.items());
    file.writeSection(layout::Starts, m_starts.items());
}

void SegmentBuilder::writeSpellingRanks(store::FileWriter &file) const
{
    store::PackedWriter ranks(file, layout::SpellingRanks, m_end, layout::LaterSpelling);
    Position position = 0;
    for (LocalDocument document = 0; document < m_documents.count(); ++document) {
        m_job.throwIfCancelled();
        for (; position < m_documents.start(document); ++position)
            ranks.add(0);
        for (const RunningWord running : wordsOf(document))
            ranks.add(std::min(m_input.vocabulary.rankInWord(running.spelling()), layout::LaterSpelling));
        position = m_documents.end(document);
    }
    ranks.finish();
}

void SegmentBuilder::addWords(store::ExternalSort &sort, const store::RecordFormat &format,
                              const NeighbourCodes &codes, jobs::Ticker &ticker) const
{
    std::vector<std::uint8_t> codeOf(m_input.vocabulary.spellingCount());
    for (std::uint32_t spelling = 0; spelling < codeOf.size(); ++spelling)
        codeOf[spelling] = std::uint8_t(codes.of(m_input.vocabulary.wordOf(SpellingId(spelling))));

    for (LocalDocument document = 0; document < m_documents.count(); ++document) {
        const std::span<const RunningWord> words = wordsOf(document);
        const auto codeAt = [&](std::size_t at) {
            return at < words.size() ? codeOf[number(words[at].spelling())] : NeighbourCodes::Edge;
        };
        for (std::size_t at = 0, start = m_documents.start(document); at < words.size(); ++at) {
            store::Record record{};
            format.put(record, List, number(m_input.vocabulary.wordOf(words[at].spelling())));
            format.put(record, Place, start + at);
            format.put(record, Neighbours, NeighbourCodes::byteOf(codeAt(at - 1), codeAt(at + 1)));
            sort.add(record);
            ticker.step();
        }
    }
}

PostingLists SegmentBuilder::writeWords(const layout::NeighbourRule &rule)
{
    const vocabulary::Vocabulary &vocabulary = m_input.vocabulary;
    const store::RecordFormat format({vocabulary.wordCount(), m_end, UINT8_MAX});
    store::ExternalSort sort = sorter(format, m_words);
    jobs::Ticker ticker(m_job, m_words, 2 * m_words);
    store::FileWriter file = create(layout::WordsFile);
    if (m_input.isFormat1) {
        store::FileWriter documents = create(layout::DocumentsFile);
        writeDocuments(documents);
        documents.finish();
    } else {
        writeDocuments(file);
    }
    jobs::parallelFor(vocabulary.spellingCount() > vocabulary.wordCount() ? 2 : 1, [&](std::size_t task) {
        task == 0 ? addWords(sort, format, NeighbourCodes(rule), ticker) : writeSpellingRanks(file);
    });
    ListWriter lists(file, m_output, m_documents, [this](LocalDocument document, std::uint32_t frequency) {
        return m_bm25.share(frequency, m_documents.length(document));
    });
    lists.keepNeighbours(rule);
    std::uint64_t current = UINT64_MAX;
    const auto advanceTo = [&](std::uint64_t word) {
        while (lists.listCount() < word)
            lists.endList();
        current = word;
    };
    sort.drain([&](const std::uint64_t *record) {
        if (const std::uint64_t word = format.get(record, List); word != current) {
            advanceTo(word);
            if (vocabulary.documents(WordId(word)) * layout::TableShare >= m_input.documents.count())
                lists.requestTable();
        }
        lists.add(Position(format.get(record, Place)));
        lists.addNeighbours(std::uint8_t(format.get(record, Neighbours)));
        ticker.step();
    });
    advanceTo(vocabulary.wordCount());
    lists.finish();
    return {*file.finish(), m_documents};
}

void SegmentBuilder::writeNgrams(const NgramChoice &choice, const PostingLists &words)
{
    const store::RecordFormat format({choice.scheme().maxKey(), m_end});
    store::ExternalSort sort = sorter(format, choice.scheme().isEmpty() ? 0 : 2 * m_words);
    std::uint64_t occurrences = 0;
    for (LocalDocument document = 0; document < m_documents.count() && !choice.scheme().isEmpty();
         ++document) {
        const Position start = m_documents.start(document);
        choice.forEachIn(wordsOf(document), [&](std::uint64_t key, std::size_t position) {
            store::Record record{};
            format.put(record, List, key);
            format.put(record, Place, start + position);
            sort.add(record);
            ++occurrences;
        });
    }

    // The bounds of an n-gram's blocks come from the lists of its distinct words, as its scores will.
    std::optional<std::uint64_t> current;
    std::vector<std::pair<double, PostingCursor>> terms;
    const auto share = [&](LocalDocument document, std::uint32_t) {
        if (terms.empty()) {
            std::vector<WordId> distinct = choice.scheme().words(*current);
            succinct::sortDistinct(distinct);
            for (const WordId word : distinct)
                terms.emplace_back(m_bm25.weight(m_input.vocabulary.documents(word)), words[number(word)]);
        }
        double score = 0;
        double most = 0;
        for (auto &[weight, list] : terms) {
            score +=
                weight * m_bm25.share(list.frequency(document, m_documents), m_documents.length(document));
            most += weight;
        }
        return score / most;
    };

    store::FileWriter file = create(layout::NgramsFile);
    ListWriter lists(file, m_output, m_documents, share);
    store::Spool<std::uint64_t> keys(m_output);
    const auto endList = [&] {
        if (!current)
            return;
        lists.endList();
        keys.add(*current);
        terms.clear();
    };
    jobs::Ticker ticker(m_job, m_words, occurrences);
    sort.drain([&](const std::uint64_t *record) {
        if (const std::uint64_t key = format.get(record, List); key != current) {
            endList();
            current = key;
        }
        lists.add(Position(format.get(record, Place)));
        ticker.step();
    });
    endList();
    lists.finish();
    writeKeys(file, keys.items());
    file.finish();
}

} // namespace

void build(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job)
{
    buildInSegments(input, output, job, layout::MaxPositions);
}

void buildInSegments(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job,
                     std::uint64_t maxPositions)
{
    const NgramChoice choice(input, job);
    job.expect(input.words.size() * (choice.scheme().isEmpty() ? 1 : 2));

    layout::MetaData meta{.kinds = choice.kinds(), .complete = choice.isComplete()};
    for (DocumentId first{}; number(first) < input.documents.count();) {
        SegmentBuilder segment(input, output, job, meta.segments++, first, maxPositions);
        segment.writeNgrams(choice, segment.writeWords(choice.neighbourRule()));
        first = segment.next();
    }

    store::FileWriter file = output.create(std::string(layout::MetaFile));
    file.writeValue(layout::Meta, meta);
    file.writeSection(layout::Frequent, choice.frequentWords());
    file.finish();
}

std::uint64_t estimateBytes(const TextMeasures &text, const settings::Settings &settings)
{
    // Bytes for a running word: of the words' lists, and of each kind with 256 frequent words.
    constexpr double Words = 2.4;
    constexpr double NeighbourBytes = 0.3;
    constexpr std::array<double, NgramKinds.size()> Kinds{0.55, 1.3, 1.3, 0.4, 1, 1, 1};

    double ngrams = 0;
    for (std::size_t kind = 0; kind < Kinds.size(); ++kind)
        ngrams += (chosenKinds(settings) >> kind & 1) ? Kinds[kind] : 0;
    const auto listed = std::size_t(settings.list("phrase.frequent-words").size());
    const auto frequent = double(listed > 0 ? listed : frequentCount(settings));
    return std::uint64_t(
        text.words * (Words + (ngrams > 0 ? NeighbourBytes : 0) + ngrams * std::pow(frequent / 256, 0.55))
        + 4 * text.distinctWords + 20 * text.documents);
}

} // namespace gramscope::phrase
