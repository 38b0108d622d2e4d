#include "ui/models/phraserows.h"

#include "engine/analysis/snippet.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/jobs/lazy.h"
#include "engine/kinds/phrasekind.h"
#include "engine/phrase/index.h"
#include "ui/common/format.h"

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

ResultCell readingCell(phrase::Reading reading)
{
    switch (reading) {
    case phrase::Reading::AsWritten:
        return {Tr::tr("As written"), u"as written"_s};
    case phrase::Reading::Phrase:
        return {Tr::tr("Phrase"), u"phrase"_s};
    case phrase::Reading::AllWords:
        return {Tr::tr("All words"), u"all words"_s};
    case phrase::Reading::AnyWord:
        return {Tr::tr("Any word"), u"any word"_s};
    }
    Q_UNREACHABLE();
}

QString explanationOf(double score, const std::vector<phrase::ScorePart> &parts)
{
    QStringList terms;
    for (const phrase::ScorePart &part : parts) {
        //: A part of a score: the part, a word, its count in this document, and how many documents hold it
        terms << Tr::tr("%1 for “%2” (%3× here; documents: %4)")
                     .arg(formatDecimal(part.score, 2), toQString(part.term), formatCount(part.frequency),
                          formatCount(part.documents));
    }
    return Tr::tr("Score %1 = %2").arg(formatDecimal(score, 2), terms.join(u" + "_s));
}

phrase::Answer rankDocuments(const corpus::Corpus &corpus, const query::Query &query, Page page,
                             const jobs::Job &job)
{
    return query::unwrap<phrase::Answer>(query.answer(corpus, page, {job.stopToken()}));
}

class PhraseRows : public RowSource
{
public:
    PhraseRows(corpus::CorpusPtr corpus, query::Query query, std::uint64_t total, std::uint64_t asPhrase,
               const jobs::Job &job)
        : m_corpus(std::move(corpus))
        , m_asked(std::move(query))
        , m_query(kinds::phraseQuery(*m_corpus, m_asked, job))
        , m_total(total)
        , m_asPhrase(asPhrase)
    {
    }

    std::vector<ResultColumn> columns() const override
    {
        using enum ResultColumn::Style;
        std::vector<ResultColumn> columns{
            {u"document"_s, Tr::tr("Document"), Document},
            {u"snippet"_s, Tr::tr("Text"), Snippet},
            {u"score"_s, Tr::tr("Score"), Number,
             Tr::tr("BM25: higher for rare words, many hits and short documents")},
        };
        if (hasReadings())
            columns.push_back({u"reading"_s, Tr::tr("Found as"), Label});
        return columns;
    }

    std::uint64_t size() const override { return m_total; }

    QString summary() const override
    {
        if (m_asPhrase == 0 || m_asPhrase == m_total)
            return formatDocuments(m_total);
        return joinFacts(
            {formatDocuments(m_total), Tr::tr("%1 with the phrase").arg(formatCount(m_asPhrase))});
    }

    ResultRows rows(Page page, jobs::Job &job) const override
    {
        return convert(rankDocuments(*m_corpus, m_asked, page, job).rows, job);
    }

    RowOrder order() const override { return hasReadings() ? RowOrder() : RowOrder{u"score"_s, true}; }

    ResultRows pick(std::span<const std::uint64_t> numbers, jobs::Job &job) const override
    {
        return convert(picked(all(job), numbers), job);
    }

    ResultRows pickForSorting(std::span<const std::uint64_t> numbers, std::size_t,
                              jobs::Job &job) const override
    {
        ResultRows rows;
        for (const phrase::Row &entry : picked(all(job), numbers))
            rows.push_back(withoutText(entry));
        return rows;
    }

    void forEach(const Visitor &visit, jobs::Job &job) const override
    {
        visitInBatches(
            rankDocuments(*m_corpus, m_asked, {0, Page::All}, job).rows,
            [&](auto batch) { return convert(batch, job); }, visit, job);
    }

    ResultRows convert(std::span<const phrase::Row> found, const jobs::Job &job) const
    {
        const auto scores = m_corpus->phrase().explainScores(m_query, found, job.stopToken());
        const std::vector<analysis::Snippet> snippets =
            analysis::makeSnippets(*m_corpus, m_query, found, job.stopToken());
        ResultRows rows;
        for (const phrase::Row &entry : found) {
            const analysis::Snippet &snippet = snippets[rows.size()];
            ResultCell text = ResultCell::ofText(snippet.text);
            for (const analysis::Snippet::Highlight &highlight : snippet.highlights)
                text.marks.push_back({highlight.start, highlight.length});

            ResultRow &row = rows.emplace_back(withoutText(entry));
            row.cells[1] = text;
            row.hit = Match{entry.document, snippet.firstHit.length, snippet.firstHit.offset};
            row.note = explanationOf(entry.score, scores[rows.size() - 1]);
            row.rightToLeft = snippet.rightToLeft;
        }
        return rows;
    }

private:
    const std::vector<phrase::Row> &all(const jobs::Job &job) const
    {
        return m_all.get(job, [&] { return rankDocuments(*m_corpus, m_asked, {0, Page::All}, job).rows; });
    }

    ResultRow withoutText(const phrase::Row &entry) const
    {
        ResultRow row{.cells = {ResultCell::ofDocument(*m_corpus, entry.document),
                                {},
                                ResultCell::ofDecimal(entry.score, 2)},
                      .hit = Match{entry.document}};
        if (hasReadings())
            row.cells.push_back(readingCell(entry.reading));
        return row;
    }

    bool hasReadings() const { return m_query.autoPhrase && !m_query.othersAmongBare; }

    corpus::CorpusPtr m_corpus;
    query::Query m_asked;
    phrase::Query m_query; ///< The same, for explaining its rows.
    std::uint64_t m_total;
    std::uint64_t m_asPhrase; ///< How many of them hold bare words as a phrase.
    jobs::Lazy<std::vector<phrase::Row>> m_all;
};

Result listRankedDocuments(const corpus::CorpusPtr &corpus, const query::Query &query, jobs::Job &job)
{
    const Stopwatch watch;
    const phrase::Answer answer = rankDocuments(*corpus, query, {0, RowSource::PageSize}, job);
    const double micros = watch.micros();
    std::uint64_t asPhrase = 0;
    if (!answer.rows.empty() && answer.rows.front().reading == phrase::Reading::Phrase) {
        query::Query quoted = query;
        quoted.text = '"' + query.text + '"';
        asPhrase = rankDocuments(*corpus, quoted, {0, 0}, job).total;
    }
    const auto source = std::make_shared<PhraseRows>(corpus, query, answer.total, asPhrase, job);
    return {source, source->convert(answer.rows, job), micros};
}

/// The best documents for the words as they were typed, which their other spellings will come between.
class TypedSpellingRows : public PhraseRows
{
public:
    using PhraseRows::PhraseRows;

    QString summary() const override { return Tr::tr("Only the spellings that you typed so far…"); }
    bool hasGaps() const override { return true; }
};

Result glimpseRankedDocuments(const corpus::CorpusPtr &corpus, const query::Query &query, jobs::Job &job)
{
    if (query.choice(query::IgnoreAccents) == 0)
        return {};
    const query::Query asTyped = query::Query(query).choose(query::IgnoreAccents, 0);
    const phrase::Answer answer = rankDocuments(*corpus, asTyped, {0, RowSource::PageSize}, job);
    const auto source = std::make_shared<TypedSpellingRows>(corpus, asTyped, answer.rows.size(), 0, job);
    return {source, source->convert(answer.rows, job), {}};
}

} // namespace

Listing documentListing()
{
    return {.title = Tr::tr("Documents"),
            .list = listRankedDocuments,
            .glimpse = glimpseRankedDocuments,
            .glimpseHasGaps = [](const query::Query &) { return true; }};
}

} // namespace gramscope::ui
