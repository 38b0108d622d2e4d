#include "ui/models/ngramrows.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/jobs/lazy.h"
#include "engine/kinds/ngramkind.h"
#include "engine/ngram/index.h"
#include "ui/common/format.h"

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

ngram::Answer findNgrams(const corpus::Corpus &corpus, const query::Query &query, Page page, jobs::Job &job)
{
    return query::unwrap<ngram::Answer>(query.answer(corpus, page, {job.stopToken(), 1, &job}));
}

class NgramRows : public RowSource
{
public:
    NgramRows(corpus::CorpusPtr corpus, query::Query query, ngram::Answer first)
        : m_corpus(std::move(corpus))
        , m_query(std::move(query))
        , m_first(std::move(first))
        , m_reading(m_corpus->ngram().describe(kinds::ngramQuery(m_query)))
    {
    }

    std::vector<ResultColumn> columns() const override
    {
        using enum ResultColumn::Style;
        return {
            {u"words"_s, Tr::tr("N-gram"), Words},
            {u"count"_s, Tr::tr("Count"), Bar},
            {u"share"_s, Tr::tr("Share"), Bar, Tr::tr("Of the occurrences of all rows")},
        };
    }

    std::uint64_t size() const override { return m_first.total; }

    QString summary() const override
    {
        return joinFacts({
            formatCount(size(), Tr::tr("%1 n-gram"), Tr::tr("%1 n-grams", nullptr, pluralOf(size()))),
            formatCount(m_first.occurrences, Tr::tr("%1 occurrence"),
                        Tr::tr("%1 occurrences", nullptr, pluralOf(m_first.occurrences))),
            Tr::tr("minimum count %1").arg(formatCount(m_first.minCount)),
        });
    }

    QString reading() const override { return Tr::tr("Read as: %1").arg(m_reading); }

    ResultRows rows(Page page, jobs::Job &job) const override
    {
        if (page.end() <= m_first.rows.size())
            return convert(std::span(m_first.rows).subspan(page.first, page.size));
        return convert(findNgrams(*m_corpus, m_query, page, job).rows);
    }

    RowOrder order() const override { return {u"count"_s, true}; }

    ResultRows pick(std::span<const std::uint64_t> numbers, jobs::Job &job) const override
    {
        return convert(picked(m_all.get(job,
                                        [&] {
                                            return findNgrams(*m_corpus, m_query, {0, Page::All}, job).rows;
                                        }),
                              numbers));
    }

    void forEach(const Visitor &visit, jobs::Job &job) const override
    {
        job.expect(size());
        const auto visitBatch = [&](std::span<const ngram::Row> batch) {
            for (; !batch.empty(); batch = batch.subspan(std::min(BatchSize, batch.size()))) {
                visit(convert(batch.first(std::min(BatchSize, batch.size()))));
                job.advance(std::min(BatchSize, batch.size()));
            }
        };
        jobs::Job unwatched(job.stopToken());
        kinds::forEachNgram(*m_corpus, m_query, visitBatch, unwatched);
    }

private:
    ResultRows convert(std::span<const ngram::Row> found) const
    {
        ResultRows rows;
        for (const ngram::Row &entry : found)
            rows.push_back(convert(entry));
        return rows;
    }

    ResultRow convert(const ngram::Row &entry) const
    {
        ResultRow row;
        ResultCell text;
        QStringList shown;
        for (unsigned slot = 0; slot < entry.length; ++slot) {
            const QString word = toQString(entry.words[slot]);
            if (slot > 0)
                text.text += u' ';
            if (entry.filled >> slot & 1)
                text.marks.push_back({text.text.size(), word.size(), 0});
            text.text += word;
            shown << word;
            row.words << (entry.summed >> slot & 1 ? QString() : word);
        }
        text.value = shown;

        const double share = shareOf(entry.count, m_first.occurrences);
        const std::uint64_t highestCount = m_first.rows.empty() ? 0 : m_first.rows.front().count;
        row.rightToLeft = text.text.isRightToLeft();
        row.cells = {text,
                     ResultCell::ofCount(entry.count, shareOf(entry.count, highestCount)),
                     {.text = formatPercent(share, 2), .value = share, .bar = share}};
        return row;
    }

    corpus::CorpusPtr m_corpus;
    query::Query m_query;
    ngram::Answer m_first;
    QString m_reading;
    jobs::Lazy<std::vector<ngram::Row>> m_all;
};

class GlimpsedNgrams : public NgramRows
{
public:
    using Of = kinds::NgramGlimpse::Of;

    GlimpsedNgrams(const corpus::CorpusPtr &corpus, const query::Query &query,
                   const kinds::NgramGlimpse &glimpse)
        : NgramRows(corpus, query, {.total = glimpse.rows.size(), .rows = glimpse.rows})
        , m_of(glimpse.of)
    {
    }

    QString summary() const override
    {
        return m_of == Of::All      ? Tr::tr("Counting…")
               : m_of == Of::Stored ? Tr::tr("Only stored n-grams so far. Counting the rarer ones…")
                                    : Tr::tr("Only the first documents so far…");
    }

    bool hasGaps() const override { return m_of != Of::All; }

    /// Shares wait for the sum. Counts in the first documents would mislead.
    ResultRows rows(Page page, jobs::Job &job) const override
    {
        ResultRows rows = NgramRows::rows(page, job);
        for (ResultRow &row : rows)
            std::fill(row.cells.end() - (m_of == Of::FirstDocuments ? 2 : 1), row.cells.end(), ResultCell());
        return rows;
    }

private:
    Of m_of;
};

Result listNgrams(const corpus::CorpusPtr &corpus, const query::Query &query, jobs::Job &job)
{
    const Stopwatch watch;
    // Where all rows are gone through for each page, many pages are kept.
    const std::uint64_t pages = kinds::needsText(*corpus, query) || !query.stopWords.isEmpty() ? 100 : 1;
    ngram::Answer answer = findNgrams(*corpus, query, {0, pages * RowSource::PageSize}, job);
    const double micros = watch.micros();
    return {std::make_shared<NgramRows>(corpus, query, std::move(answer)), micros, job};
}

Result glimpseNgrams(const corpus::CorpusPtr &corpus, const query::Query &query, jobs::Job &job)
{
    const kinds::NgramGlimpse glimpse = kinds::glimpseNgrams(*corpus, query, RowSource::PageSize, job);
    return {std::make_shared<GlimpsedNgrams>(corpus, query, glimpse), {}, job};
}

} // namespace

Listing ngramListing()
{
    return {Tr::tr("N-gram list"), listNgrams, glimpseNgrams};
}

} // namespace gramscope::ui
