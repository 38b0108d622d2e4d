#include "engine/kinds/ngramkind.h"

#include "engine/core/tr.h"
#include "engine/kinds/wildcards.h"
#include "engine/ngram/builder.h"
#include "engine/ngram/index.h"
#include "engine/query/ngramcounting.h"
#include "engine/query/sampler.h"
#include "engine/query/sequencehits.h"
#include "engine/query/wordsequence.h"

namespace gramscope::kinds {

using namespace Qt::StringLiterals;

namespace {

constexpr std::string_view Shorter = "shorter";
constexpr std::string_view MinCount = "min-count";

void visitRows(std::span<const ngram::Row> rows, const query::RowVisitor &visit)
{
    for (const ngram::Row &row : rows)
        visit(std::array<Cell, 2>{std::span(row.words).first(row.length), row.count});
}

/// Words that are summed away do not count.
bool isAllStopWords(const ngram::Row &row, const query::StopSet &stopWords)
{
    for (std::size_t slot = 0; slot < row.length; ++slot) {
        if (!(row.summed >> slot & 1) && !stopWords.contains(row.words[slot]))
            return false;
    }
    return std::popcount(row.summed) < row.length;
}

std::uint64_t minCountOf(const query::Query &query)
{
    return std::uint64_t(query.choice(MinCount));
}

ngram::Answer findNgrams(const corpus::Corpus &corpus, const query::Query &query, Page page,
                         const query::Effort &effort)
{
    const bool counts = needsText(corpus, query);
    if (!counts && query.stopWords.isEmpty() && minCountOf(query) <= corpus.ngram().minCount())
        return corpus.ngram().search(ngramQuery(query), page, effort.stop);
    jobs::Job job = effort.job();
    if (counts)
        return query::countNgrams({corpus, query.within, minCountOf(query)}, ngramQuery(query),
                                  {query.stopWords, corpus, query.within, job}, page, job);

    ngram::Answer answer{.minCount = std::max(corpus.ngram().minCount(), minCountOf(query))};
    const auto keep = [&](std::span<const ngram::Row> rows) {
        for (const ngram::Row &row : rows) {
            if (answer.total >= page.first && answer.total < page.end())
                answer.rows.push_back(row);
            ++answer.total;
            answer.occurrences += row.count;
        }
    };
    forEachNgram(corpus, query, keep, job);
    return answer;
}

class NgramAnswer : public query::AnswerOf<ngram::Answer>
{
public:
    using AnswerOf::AnswerOf;

    void forEachRow(const query::RowVisitor &visit) const override { visitRows(found.rows, visit); }
    Facts sums() const override { return {{"occurrences", found.occurrences}}; }
    Facts remarks() override { return {{"min_count", found.minCount}}; }
};

/// Those of all rows.
class NgramHits : public query::SequenceHits
{
public:
    NgramHits(corpus::CorpusPtr corpus, query::Query query)
        : SequenceHits(std::move(corpus), query.within)
        , m_query(std::move(query))
    {
        m_query.stopWords = {};
    }

private:
    query::SequenceSet resolve(std::optional<DocumentId>, jobs::Job &job) const override
    {
        constexpr std::uint64_t MostRows = 5'000'000;
        const bool counts = needsText(*corpus(), m_query);
        // Those from the text come with their total, which takes as long as counting them.
        const ngram::Answer first =
            findNgrams(*corpus(), m_query, {0, counts ? MostRows : 0}, {job.stopToken()});
        if (first.total > MostRows) {
            throw Error(Error::Kind::Query,
                        Tr::tr("More than %L1 n-grams match. Fill in a word to find them in the text.")
                            .arg(MostRows));
        }
        query::SequenceSet set{.matchCase = corpus()->ngram().keepsCase() || m_query.matchCase,
                               .withinSentence = query::stopsAtSentences(*corpus())};
        const auto addRows = [&](std::span<const ngram::Row> rows) {
            for (ngram::Row row : rows) {
                for (std::size_t slot = 0; slot < row.length; ++slot)
                    row.words[slot] = row.summed >> slot & 1 ? "" : row.words[slot];
                set.add(std::span(row.words).first(row.length), corpus()->vocabulary());
            }
        };
        if (counts)
            addRows(first.rows);
        else
            forEachNgram(*corpus(), m_query, addRows, job);
        return set;
    }

    query::Query m_query;
};

class NgramKind final : public query::Kind
{
public:
    constexpr NgramKind()
        : Kind({.name = "ngram",
                .index = IndexKind::Ngram,
                .mostWords = 5,
                .listsWords = true,
                .takesPatterns = true,
                .streamsRows = true})
    {
    }

    bool canMatchCase(const corpus::Info &info) const override
    {
        return !info.counted || info.settings.is("ngram.case", "keep");
    }

    std::vector<query::Option> options() const override
    {
        return {{.name = Shorter,
                 .label = Tr::tr("Shorter too"),
                 .help = Tr::tr("Add n-grams that end before the last wildcards")},
                {.name = MinCount,
                 .label = Tr::tr("Rare ones too"),
                 .help = Tr::tr("Count the n-grams that are too rare for the index in the text"),
                 .suggested = 1,
                 .isCount = true,
                 .appliesTo =
                     [](const corpus::Info &info) {
                         return !info.counted && ngram::minCountFor(info.settings, false, info.words) > 1;
                     }},
                query::ignoreAccentsOption()};
    }

    query::Guide guide() const override
    {
        return {
            .title = Tr::tr("N-grams"),
            .summary = Tr::tr("Lists the n-grams that match up to five slots."),
            .prompt = Tr::tr("Type up to five words, with * for those you seek"),
            .purpose = Tr::tr("See which words fill the gaps, commonest first."),
            .examples =
                {
                    {u"<1> * <3>"_s, Tr::tr("Any one word")},
                    {u"<1> _ <3> *"_s, Tr::tr("Any one word, with its rows merged")},
                    {u"<1> ... <4>"_s, Tr::tr("Any number of words")},
                    {u"[<1> <3>] *"_s, Tr::tr("One of these words")},
                    {u"{<1> <2> <3>}"_s, Tr::tr("These words in any order")},
                    {u"*<end> <2> *"_s, Tr::tr("Words that fit a pattern")},
                },
        };
    }

    query::Advice advise(const QString &typed) const override
    {
        query::Advice advice{Tr::tr("N-grams are whole words, and may end with their sentence.")};
        const QString text = typed.trimmed();
        if (!hasWildcards(text))
            advice.alternatives.emplace_back(Substring, text);
        if (text.contains(u' ') && !text.endsWith(u'*') && !holdsAnyOf(text, u"[{"))
            advice.alternatives.emplace_back(this, text.section(u' ', 0, -2) + u" *"_s);
        return advice;
    }

    QString literal(const QString &text) const override
    {
        QStringList escaped;
        for (const QString &word : text.simplified().split(u' '))
            escaped << QString::fromStdString(ngram::escapeSlot(word.toStdString()));
        return escaped.join(u' ');
    }

    std::string draw(query::Sampler &sampler) const override
    {
        const query::Sampler::Words words =
            sampler.hasText() ? sampler.runningWords(sampler.between(2, 5)) : sampler.storedNgram();
        if (words.empty())
            return {};
        const std::uint64_t given = sampler.between(1, (1U << words.size()) - 1);
        std::string slots;
        for (std::size_t i = 0; i < words.size(); ++i)
            slots += (i > 0 ? " " : "") + (given >> i & 1 ? ngram::escapeSlot(words[i]) : "*");
        return slots;
    }

    QStringList columns(const query::Query &) const override { return {u"words"_s, u"count"_s}; }

    query::AnswerPtr answer(const corpus::Corpus &corpus, const query::Query &query, Page page,
                            const query::Effort &effort) const override
    {
        return std::make_unique<NgramAnswer>(findNgrams(corpus, query, page, effort));
    }

    void forEachRow(const corpus::Corpus &corpus, const query::Query &query, const query::RowVisitor &visit,
                    const query::Effort &effort) const override
    {
        jobs::Job job = effort.job();
        forEachNgram(
            corpus, query, [&](std::span<const ngram::Row> rows) { visitRows(rows, visit); }, job);
    }

    query::HitsPtr hits(const corpus::CorpusPtr &corpus, const query::Query &query) const override
    {
        return std::make_shared<NgramHits>(corpus, query);
    }

    /// As the row was counted: by its spelling if case is kept, and within sentences.
    query::HitsPtr hitsOfRow(const corpus::CorpusPtr &corpus, const query::Query &query,
                             std::vector<std::string> words) const override
    {
        const bool keepsCase = corpus->info().settings.is("ngram.case", "keep") || query.matchCase;
        return query::WordSequence{std::move(words), keepsCase, query::stopsAtSentences(*corpus)}.hits(
            corpus, query.within);
    }
};

constexpr NgramKind TheNgramKind;

} // namespace

const query::Kind *const Ngram = &TheNgramKind;

ngram::Query ngramQuery(const query::Query &query)
{
    return {query.text, query.matchCase, query.choice(Shorter) != 0, query.choice(query::IgnoreAccents) != 0};
}

bool needsText(const corpus::Corpus &corpus, const query::Query &query)
{
    if (query.within || corpus.info().counted)
        return query.within != nullptr;
    const std::uint64_t stored = corpus.ngram().minCount();
    const std::uint64_t wanted = minCountOf(query) > 0 ? minCountOf(query) : stored;
    const bool sums = query.text.find('_') != std::string::npos;
    return wanted < stored || (wanted > stored && sums) || (query.matchCase && !corpus.ngram().keepsCase());
}

void forEachNgram(const corpus::Corpus &corpus, const query::Query &query, const NgramVisitor &visit,
                  jobs::Job &job)
{
    if (needsText(corpus, query))
        return visit(findNgrams(corpus, query, {0, Page::All}, {job.stopToken(), 1, &job}).rows);
    if (query.stopWords.isEmpty() && minCountOf(query) <= corpus.ngram().minCount())
        return corpus.ngram().forEachRow(ngramQuery(query), visit, job.stopToken());
    const query::StopSet stopWords(query.stopWords, corpus, {}, job);
    std::vector<ngram::Row> kept;
    const auto sift = [&](std::span<const ngram::Row> rows) {
        kept.clear();
        std::ranges::remove_copy_if(rows, std::back_inserter(kept), [&](const ngram::Row &row) {
            return row.count < minCountOf(query) || (!stopWords.isEmpty() && isAllStopWords(row, stopWords));
        });
        visit(kept);
    };
    corpus.ngram().forEachRow(ngramQuery(query), sift, job.stopToken());
}

NgramGlimpse glimpseNgrams(const corpus::Corpus &corpus, const query::Query &query, std::uint64_t most,
                           jobs::Job &job)
{
    constexpr std::uint64_t GlimpsedWords = 60'000;
    constexpr std::uint64_t RowsPerKept = 20;
    const query::StopSet stopWords(query.stopWords, corpus, query.within, job);
    const bool counts = needsText(corpus, query);
    if (counts && (query.within || (query.matchCase && !corpus.ngram().keepsCase())))
        return {query::countNgrams({corpus, query.within, 1, GlimpsedWords}, ngramQuery(query), stopWords,
                                   {0, most}, job)
                    .rows,
                NgramGlimpse::Of::FirstDocuments};
    std::vector<ngram::Row> rows = corpus.ngram().glimpse(
        ngramQuery(query), stopWords.isEmpty() ? most : most * RowsPerKept, job.stopToken());
    std::erase_if(rows, [&](const ngram::Row &row) {
        return row.count < minCountOf(query) || isAllStopWords(row, stopWords);
    });
    rows.resize(std::min<std::uint64_t>(rows.size(), most));
    return {std::move(rows), counts ? NgramGlimpse::Of::Stored : NgramGlimpse::Of::All};
}

} // namespace gramscope::kinds
