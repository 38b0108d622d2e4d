#include "ui/models/wordrows.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/jobs/lazy.h"
#include "engine/jobs/parallel.h"
#include "engine/kinds/lexiconkind.h"
#include "engine/lexicon/index.h"
#include "ui/common/format.h"

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

lexicon::Answer findWords(const corpus::Corpus &corpus, const query::Query &query, Page page, jobs::Job &job,
                          std::size_t threads = jobs::coreCount())
{
    return query::unwrap<lexicon::Answer>(query.answer(corpus, page, {job.stopToken(), threads, &job}));
}

bool isOutOfCountOrder(const query::Query &query)
{
    return kinds::lexiconQuery(query).order != lexicon::Order::Count;
}

class WordRows : public RowSource
{
public:
    WordRows(corpus::CorpusPtr corpus, query::Query query, std::uint64_t total, std::uint64_t highestCount,
             const jobs::Job &job)
        : m_corpus(std::move(corpus))
        , m_query(std::move(query))
        , m_total(total)
        , m_highestCount(highestCount)
        , m_words(query::runningWordsOf(m_corpus->of(m_query.of),
                                        query::ofAttribute(m_query.within, m_query.of), job))
    {
    }

    std::vector<ResultColumn> columns() const override
    {
        using enum ResultColumn::Style;
        std::vector<ResultColumn> columns{
            {u"word"_s, m_query.of.empty() ? Tr::tr("Word") : toQString(m_query.of), Words},
            {u"count"_s, Tr::tr("Count"), Bar},
            {u"per_million"_s, Tr::tr("Per million"), Number},
        };
        if (!m_corpus->info().counted)
            columns.push_back({u"documents"_s, Tr::tr("Documents"), Number});
        if (hasSlowCells()) {
            columns.push_back({u"dispersion"_s, Tr::tr("Dispersion"), Number,
                               Tr::tr("Gries’s DP: 0 if spread evenly, 1 if all in one place")});
        }
        return columns;
    }

    std::uint64_t size() const override { return m_total; }

    QString summary() const override { return formatWords(m_total); }

    ResultRows rows(Page page, jobs::Job &job) const override
    {
        return convert(findWords(*m_corpus, m_query, page, job).rows);
    }

    RowOrder order() const override
    {
        const auto order = lexicon::Order(m_query.choice(kinds::WordOrder));
        return order == lexicon::Order::Count
                   ? RowOrder{u"count"_s, true}
                   : RowOrder{order == lexicon::Order::Alphabet ? u"word"_s : QString()};
    }

    ResultRows pick(std::span<const std::uint64_t> numbers, jobs::Job &job) const override
    {
        return convert(picked(m_all.get(job,
                                        [&] {
                                            return findWords(*m_corpus, m_query, {0, Page::All}, job).rows;
                                        }),
                              numbers));
    }

    /// Without an index of their places, each word's dispersion takes a pass over the whole text.
    bool hasSlowCells() const override
    {
        return m_corpus->has(m_query.of.empty() ? IndexKind::Phrase : IndexKind::Cql);
    }

    void complete(ResultRows &rows, jobs::Job &job) const override
    {
        if (!hasSlowCells())
            return;
        for (ResultRow &row : rows) {
            jobs::Job unwatched(job.stopToken());
            const query::HitsPtr word =
                m_query.kind->hitsOfRow(m_corpus, m_query, {row.words.front().toStdString()});
            row.cells.back() = ResultCell::ofDecimal(analysis::deviationOfProportions(*word, unwatched), 2);
        }
    }

    void forEach(const Visitor &visit, jobs::Job &job) const override
    {
        visitInBatches(
            findWords(*m_corpus, m_query, {0, Page::All}, job).rows,
            [this](auto batch) { return convert(batch); }, visit, job);
    }

    ResultRows convert(std::span<const lexicon::Row> found) const
    {
        const corpus::Info &info = m_corpus->info();
        ResultRows rows;
        for (const lexicon::Row &entry : found) {
            const QString word = toQString(entry.word);
            ResultRow &row = rows.emplace_back(ResultRow{.words = {word}, .areValues = !m_query.of.empty()});
            row.cells = {ResultCell::ofText(word),
                         ResultCell::ofCount(entry.count, shareOf(entry.count, m_highestCount)),
                         ResultCell::ofDecimal(1e6 * shareOf(entry.count, m_words), 2)};
            if (!info.counted)
                row.cells.push_back(ResultCell::ofCount(entry.documents));
            if (hasSlowCells())
                row.cells.emplace_back();
        }
        return rows;
    }

private:
    corpus::CorpusPtr m_corpus;
    query::Query m_query;
    std::uint64_t m_total;
    std::uint64_t m_highestCount;
    std::uint64_t m_words;
    jobs::Lazy<std::vector<lexicon::Row>> m_all;
};

class GlimpsedWords : public WordRows
{
public:
    GlimpsedWords(corpus::CorpusPtr corpus, const query::Query &query, std::vector<lexicon::Row> rows,
                  const jobs::Job &job)
        : WordRows(std::move(corpus), query, rows.size(),
                   std::ranges::max(rows, {}, &lexicon::Row::count).count, job)
        , m_rows(std::move(rows))
        , m_hasGaps(isOutOfCountOrder(query))
    {
    }

    bool hasGaps() const override { return m_hasGaps; }

    QString summary() const override
    {
        return m_hasGaps ? Tr::tr("Only common words so far…") : Tr::tr("Counting…");
    }

    ResultRows rows(Page page, jobs::Job &) const override
    {
        return convert(std::span(m_rows).subspan(page.first, page.size));
    }

private:
    std::vector<lexicon::Row> m_rows;
    bool m_hasGaps;
};

/// The one row that the bars are scaled to. After a slow search, a glimpse mostly spares a second one.
std::vector<lexicon::Row> commonestOf(const corpus::Corpus &corpus, query::Query query, double searchMicros,
                                      jobs::Job &job)
{
    constexpr double GlimpseMicros = 3000;
    query.choose(kinds::WordOrder, int(lexicon::Order::Count));
    std::vector<lexicon::Row> rows;
    if (searchMicros > GlimpseMicros)
        rows = corpus.of(query.of).patterns().glimpse(
            kinds::narrowedLexiconQuery(corpus, query, {job.stopToken()}), 1, job.stopToken());
    return rows.empty() ? findWords(corpus, query, {0, 1}, job).rows : rows;
}

Result listWords(const corpus::CorpusPtr &corpus, const query::Query &query, jobs::Job &job)
{
    const Stopwatch watch;
    // A core is left for the glimpse and for painting it.
    const std::size_t threads = jobs::coreCount() - 1;
    const lexicon::Answer answer = findWords(*corpus, query, {0, RowSource::PageSize}, job, threads);
    const double micros = watch.micros();

    const std::vector<lexicon::Row> commonest = !isOutOfCountOrder(query) || answer.total == 0
                                                    ? answer.rows
                                                    : commonestOf(*corpus, query, micros, job);
    const auto source = std::make_shared<WordRows>(corpus, query, answer.total,
                                                   commonest.empty() ? 0 : commonest.front().count, job);
    return {source, source->convert(answer.rows), micros};
}

Result glimpseWords(const corpus::CorpusPtr &corpus, const query::Query &query, jobs::Job &job)
{
    std::vector<lexicon::Row> rows = corpus->of(query.of).patterns().glimpse(
        kinds::narrowedLexiconQuery(*corpus, query, {job.stopToken()}), RowSource::PageSize, job.stopToken());
    if (rows.empty())
        return {};
    return {std::make_shared<GlimpsedWords>(corpus, query, std::move(rows), job), {}, job};
}

void sortWordsBy(query::Query &query, const RowOrder &order)
{
    query.choose(kinds::WordOrder,
                 int(order.column == u"word" ? lexicon::Order::Alphabet : lexicon::Order::Count));
}

bool namesOrderOfWords(const RowOrder &order)
{
    return QStringList{{}, u"word"_s, u"count"_s, u"per_million"_s}.contains(order.column);
}

} // namespace

Listing wordListing()
{
    return {Tr::tr("Word list"), listWords, glimpseWords, sortWordsBy, namesOrderOfWords, isOutOfCountOrder};
}

} // namespace gramscope::ui
