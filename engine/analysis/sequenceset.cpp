#include "engine/analysis/sequenceset.h"

#include "engine/analysis/occurrences.h"
#include "engine/analysis/wordcache.h"
#include "engine/core/tr.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/text/normaliser.h"

namespace gramscope::analysis {

namespace {

class Resolver
{
public:
    Resolver(const corpus::Corpus &corpus, jobs::Job &job, std::optional<DocumentId> within)
        : m_corpus(corpus)
        , m_job(job)
        , m_within(within)
    {
    }

    SequenceSet operator()(const substring::Query &) const { Q_UNREACHABLE(); }

    SequenceSet operator()(const WordSequence &target) const
    {
        SequenceSet set{.matchCase = target.matchCase,
                        .withinSentence = target.withinSentence && ngramsStopAtSentences()};
        WordCache numbers(m_corpus.vocabulary(), set.matchCase);
        add(set, target.words, numbers);
        return set;
    }

    SequenceSet operator()(const WordPattern &target) const
    {
        SequenceSet set{.matchCase = target.matchCase};
        for (const SpellingId spelling :
             m_corpus.patterns().expand({target.pattern, target.matchCase}, m_job.stopToken()))
            set.sequences.insert({number(spelling)});
        return set;
    }

    SequenceSet operator()(const ngram::Query &query) const
    {
        const ngram::Index &index = m_corpus.ngram();
        if (index.search(query, {0, 0}, m_job.stopToken()).total > SequenceSet::MaxNgrams) {
            throw Error(Error::Kind::Query,
                        Tr::tr("More than %L1 n-grams match. Fill in a word to find them in the text.")
                            .arg(SequenceSet::MaxNgrams));
        }
        SequenceSet set{.matchCase = index.keepsCase(), .withinSentence = ngramsStopAtSentences()};
        WordCache numbers(m_corpus.vocabulary(), set.matchCase);
        const auto addRows = [&](std::span<const ngram::Row> rows) {
            for (const ngram::Row &row : rows)
                add(set, WordSequence::of(row, set.matchCase).words, numbers);
        };
        index.forEachRow(query, addRows, m_job.stopToken());
        return set;
    }

    /// Of several readings, the strictest that finds anything counts: a concordance of a phrase would
    /// otherwise drown in its single words.
    SequenceSet operator()(const phrase::Query &query) const
    {
        using phrase::Reading;
        if (m_within && !query.autoPhrase)
            return clausesOf(query, Reading::AsWritten);
        const phrase::Index &index = m_corpus.phrase();
        const std::vector<phrase::Row> best = index.search(query, {0, 1}, m_job.stopToken()).rows;
        if (best.empty())
            return {};

        SequenceSet set = clausesOf(query, best.front().reading);
        if (m_within) {
            const bool looserHere = best.front().reading == Reading::Phrase
                                    && occurrencesIn(m_corpus, set, *m_within, m_job).empty();
            return looserHere ? clausesOf(query, Reading::AnyWord) : set;
        }
        if (best.front().reading != Reading::Phrase) {
            set.documents.emplace();
            for (const phrase::Row &row : index.search(query, {0, Page::All}, m_job.stopToken()).rows) {
                if (row.reading == best.front().reading)
                    set.documents->push_back(row.document);
            }
            std::ranges::sort(*set.documents);
        }
        return set;
    }

private:
    bool ngramsStopAtSentences() const { return !m_corpus.info().settings.flag("ngram.cross-sentences"); }

    SequenceSet clausesOf(const phrase::Query &query, phrase::Reading reading) const
    {
        SequenceSet set{.matchCase = query.matchCase};
        WordCache numbers(m_corpus.vocabulary(), set.matchCase);
        for (const phrase::Clause &clause : m_corpus.phrase().clauses(query, reading)) {
            if (!clause.excluded)
                add(set, clause.words, numbers);
        }
        return set;
    }

    /// A sequence with a word that the corpus lacks occurs nowhere, and is left out.
    static void add(SequenceSet &set, const std::vector<std::string> &words, WordCache &numbers)
    {
        SequenceSet::Sequence sequence;
        for (const std::string &word : words)
            sequence.push_back(word.empty() ? SequenceSet::AnyWord : numbers[text::normalise(word)]);
        if (!sequence.empty() && std::ranges::count(sequence, WordCache::Unknown) == 0)
            set.sequences.insert(std::move(sequence));
    }

    const corpus::Corpus &m_corpus;
    jobs::Job &m_job;
    std::optional<DocumentId> m_within;
};

} // namespace

SequenceSet SequenceSet::resolve(const corpus::Corpus &corpus, const Target &target, jobs::Job &job,
                                 std::optional<DocumentId> within)
{
    if (corpus.info().counted)
        throw corpus::noTextError();
    return std::visit(Resolver(corpus, job, within), target);
}

} // namespace gramscope::analysis
