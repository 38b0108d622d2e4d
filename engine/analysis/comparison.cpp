#include "engine/analysis/comparison.h"

#include "engine/core/tr.h"
#include "engine/ngram/index.h"
#include "engine/query/documentwords.h"
#include "engine/query/gramtable.h"
#include "engine/query/ngramcounting.h"

namespace gramscope::analysis {

namespace {

constexpr std::size_t EntriesPerBatch = 1024;

/// Passes entries on in batches.
class EntryBatch
{
public:
    EntryBatch(const Comparison::Visitor &visit, const jobs::Job &job)
        : m_visit(visit)
        , m_job(job)
    {
    }

    void add(const Comparison::Entry &entry)
    {
        m_entries.push_back(entry);
        if (m_entries.size() == EntriesPerBatch)
            flush();
    }

    void flush()
    {
        m_job.throwIfCancelled();
        m_visit(m_entries);
        m_entries.clear();
    }

private:
    const Comparison::Visitor &m_visit;
    const jobs::Job &m_job;
    std::vector<Comparison::Entry> m_entries;
};

struct GramCell
{
    Comparison::Pair counts{};
    std::array<std::uint32_t, 2> documents{};
    std::uint32_t lastDocumentPlusOne = 0;
};

} // namespace

Comparison::Comparison(const Side &target, const Side &reference, jobs::Job &job)
    : m_sides{target, reference.corpus ? reference : Side{target.corpus}}
    , m_isAgainstRest(!reference.corpus)
    , m_target(query::frequenciesOf(*target.corpus, target.within, false, job))
    , m_reference(query::frequenciesOf(*m_sides[1].corpus, m_sides[1].within, false, job))
    , m_runningWords{m_target.runningWords(),
                     m_reference.runningWords() - (m_isAgainstRest ? m_target.runningWords() : 0)}
{
    if (m_runningWords[0] == 0)
        throw Error(Error::Kind::Usage, Tr::tr("The chosen documents have no words."));
    if (m_runningWords[1] == 0)
        throw Error(
            Error::Kind::Usage,
            Tr::tr("There is nothing to compare with. Choose some of the documents, or another reference."));
    if (m_sides[1].corpus == target.corpus)
        return;
    const vocabulary::Vocabulary &other = reference.corpus->vocabulary();
    m_numbers.resize(other.wordCount());
    const std::size_t batches = succinct::divideRoundingUp(m_numbers.size(), EntriesPerBatch);
    job.expect(batches);
    jobs::parallelFor(batches, [&](std::size_t batch) {
        for (std::size_t word = batch * EntriesPerBatch;
             word < std::min(m_numbers.size(), (batch + 1) * EntriesPerBatch); ++word) {
            const std::optional<WordId> own = target.corpus->vocabulary().find(other.text(WordId(word)));
            m_numbers[word] = own ? number(*own) : m_target.size() + std::uint32_t(word);
        }
        job.advance();
    });
}

std::string_view Comparison::text(std::uint32_t word) const
{
    if (word >= m_target.size())
        return m_reference.text(SpellingId(word - m_target.size()));
    const bool isOnlyInReference = m_numbers.empty() && m_target.count(SpellingId(word)) == 0;
    return (isOnlyInReference ? m_reference : m_target).text(SpellingId(word));
}

void Comparison::forEach(std::size_t length, const Visitor &visit, jobs::Job &job) const
{
    if (length == 1)
        forEachWord(visit, job);
    else
        forEachNgram(length, visit, job);
}

void Comparison::forEachWord(const Visitor &visit, const jobs::Job &job) const
{
    EntryBatch batch(visit, job);
    const bool isOfOneCorpus = m_sides[0].corpus == m_sides[1].corpus;
    // The count and the documents in another corpus, which may tell more words apart.
    std::vector<Pair> elsewhere(isOfOneCorpus ? 0 : m_target.size());
    for (std::uint32_t word = 0; word < m_numbers.size(); ++word) {
        const Pair own{m_reference.count(SpellingId(word)), m_reference.documents(SpellingId(word))};
        if (m_numbers[word] < elsewhere.size())
            elsewhere[m_numbers[word]] = {elsewhere[m_numbers[word]][0] + own[0],
                                          std::max(elsewhere[m_numbers[word]][1], own[1])};
        else if (own[0] > 0)
            batch.add({{m_numbers[word]}, {0, own[0]}, {0, own[1]}});
    }
    for (std::uint32_t word = 0; word < m_target.size(); ++word) {
        const auto id = SpellingId(word);
        Entry entry{{word},
                    {m_target.count(id), isOfOneCorpus ? m_reference.count(id) : elsewhere[word][0]},
                    {m_target.documents(id), isOfOneCorpus ? m_reference.documents(id) : elsewhere[word][1]}};
        if (m_isAgainstRest) {
            entry.counts[1] -= entry.counts[0];
            entry.documents[1] -= entry.documents[0];
        }
        if (entry.counts[0] + entry.counts[1] > 0)
            batch.add(entry);
    }
    batch.flush();
}

void Comparison::forEachNgram(std::size_t length, const Visitor &visit, jobs::Job &job) const
{
    std::array<std::vector<DocumentId>, 2> documents;
    std::uint64_t grams = 0;
    for (std::size_t side = 0; side < m_sides.size(); ++side) {
        const corpus::Corpus &corpus = *m_sides[side].corpus;
        if (corpus.info().counted && corpus.ngram().sizes()[length - 1] == 0)
            throw Error(Error::Kind::Usage,
                        Tr::tr("%1 has no n-grams of that length.").arg(corpus.info().about.title));
        grams += corpus.info().counted ? corpus.ngram().sizes()[length - 1] : m_runningWords[side];
        if (side == 1 && m_isAgainstRest)
            documents[side] = m_sides[0].within->members(job).choice.inverted().toList();
        else if (!corpus.info().counted)
            documents[side] = query::documentsOf(corpus, m_sides[side].within, job);
    }

    // Its cells are twice as large as a count.
    const query::GramParts parts(2 * grams);
    job.expect(parts.count() * (documents[0].size() + documents[1].size()));
    const auto countSide = [&](query::GramTable<GramCell> &table, std::size_t side, std::size_t part) {
        const corpus::Corpus &corpus = *m_sides[side].corpus;
        const auto numberOf = [&, &vocabulary = corpus.vocabulary()](SpellingId spelling) {
            const std::uint32_t word = number(vocabulary.wordOf(spelling));
            return side == 1 && !m_numbers.empty() ? CheckedSpan(std::span(m_numbers))[word] : word;
        };
        ngram::Gram words{};
        if (corpus.info().counted) {
            return corpus.ngram().stored().forEachRow(
                length, [&](std::span<const SpellingId> spellings, std::uint64_t count) {
                    job.throwIfCancelled();
                    std::ranges::transform(spellings, words.begin(), numberOf);
                    if (parts.of(words) == part)
                        table[words].counts[side] += count;
                });
        }
        query::DocumentWords reader(corpus);
        const bool stopsAtSentences = query::stopsAtSentences(corpus);
        for (const DocumentId document : documents[side]) {
            const auto count = [&](std::span<const std::uint32_t> window) {
                std::ranges::copy(window, words.begin());
                if (window.size() < length || parts.of(words) != part)
                    return;
                GramCell &cell = table[words];
                const bool isNewHere =
                    std::exchange(cell.lastDocumentPlusOne, number(document) + 1) != number(document) + 1;
                cell.documents[side] += cell.counts[side]++ == 0 || isNewHere;
            };
            reader.forEachWindow(document, reader.positionsOf(document), length, stopsAtSentences, job,
                                 numberOf, count);
            job.advance();
        }
    };

    std::mutex mutex;
    jobs::parallelFor(parts.count(), [&](std::size_t part) {
        query::GramTable<GramCell> table;
        countSide(table, 0, part);
        countSide(table, 1, part);
        const std::scoped_lock lock(mutex);
        EntryBatch batch(visit, job);
        for (const auto &[words, cell] : table)
            batch.add({words, cell.counts, {cell.documents[0], cell.documents[1]}});
        batch.flush();
    });
}

} // namespace gramscope::analysis
