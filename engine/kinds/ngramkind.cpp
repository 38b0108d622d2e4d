#include "engine/kinds/ngramkind.h"

#include "engine/core/tr.h"
#include "engine/kinds/wildcards.h"
#include "engine/ngram/index.h"
#include "engine/query/sampler.h"
#include "engine/query/sequencehits.h"
#include "engine/query/wordsequence.h"

namespace gramscope::kinds {

using namespace Qt::StringLiterals;

namespace {

constexpr std::string_view Shorter = "shorter";

void visitRows(std::span<const ngram::Row> rows, const query::RowVisitor &visit)
{
    for (const ngram::Row &row : rows)
        visit(std::array<Cell, 2>{std::span(row.words).first(row.length), row.count});
}

bool stopsAtSentences(const corpus::Corpus &corpus)
{
    return !corpus.info().settings.flag("ngram.cross-sentences");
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
    NgramHits(corpus::CorpusPtr corpus, ngram::Query query)
        : SequenceHits(std::move(corpus))
        , m_query(std::move(query))
    {
    }

private:
    query::SequenceSet resolve(std::optional<DocumentId>, jobs::Job &job) const override
    {
        constexpr std::uint64_t MostRows = 5'000'000;
        const ngram::Index &index = corpus()->ngram();
        if (index.search(m_query, {0, 0}, job.stopToken()).total > MostRows) {
            throw Error(Error::Kind::Query,
                        Tr::tr("More than %L1 n-grams match. Fill in a word to find them in the text.")
                            .arg(MostRows));
        }
        query::SequenceSet set{.matchCase = index.keepsCase(), .withinSentence = stopsAtSentences(*corpus())};
        const auto addRows = [&](std::span<const ngram::Row> rows) {
            for (ngram::Row row : rows) {
                for (std::size_t slot = 0; slot < row.length; ++slot)
                    row.words[slot] = row.summed >> slot & 1 ? "" : row.words[slot];
                set.add(std::span(row.words).first(row.length), corpus()->vocabulary());
            }
        };
        index.forEachRow(m_query, addRows, job.stopToken());
        return set;
    }

    ngram::Query m_query;
};

class NgramKind final : public query::Kind
{
public:
    constexpr NgramKind()
        : Kind({.name = "ngram", .index = IndexKind::Ngram, .mostWords = 5, .streamsRows = true})
    {
    }

    std::vector<query::Option> options() const override
    {
        return {{.name = Shorter,
                 .label = Tr::tr("Shorter too"),
                 .help = Tr::tr("Add n-grams that end before the last wildcards")}};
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
                    {u"the * of the *"_s, Tr::tr("Any one word")},
                    {u"the _ of *"_s, Tr::tr("Any one word, with its rows merged")},
                    {u"out ... land"_s, Tr::tr("Any number of words")},
                    {u"a [great little] *"_s, Tr::tr("One of these words")},
                    {u"{it is not}"_s, Tr::tr("These words in any order")},
                    {u"*ness and *ness"_s, Tr::tr("Words that fit a pattern")},
                },
        };
    }

    query::Advice advise(const QString &typed) const override
    {
        query::Advice advice{Tr::tr("N-grams are whole words, and may end with their sentence. A large "
                                    "corpus keeps only those that recur.")};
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
        return std::make_unique<NgramAnswer>(corpus.ngram().search(ngramQuery(query), page, effort.stop));
    }

    void forEachRow(const corpus::Corpus &corpus, const query::Query &query, const query::RowVisitor &visit,
                    const query::Effort &effort) const override
    {
        corpus.ngram().forEachRow(
            ngramQuery(query), [&](std::span<const ngram::Row> rows) { visitRows(rows, visit); },
            effort.stop);
    }

    query::HitsPtr hits(const corpus::CorpusPtr &corpus, const query::Query &query) const override
    {
        return std::make_shared<NgramHits>(corpus, ngramQuery(query));
    }

    /// As the row was counted: by its spelling if the index keeps case, and within sentences.
    query::HitsPtr hitsOfRow(const corpus::CorpusPtr &corpus, const query::Query &,
                             std::vector<std::string> words) const override
    {
        const bool keepsCase = corpus->info().settings.is("ngram.case", "keep");
        return query::WordSequence{std::move(words), keepsCase, stopsAtSentences(*corpus)}.hits(corpus);
    }
};

constexpr NgramKind TheNgramKind;

} // namespace

const query::Kind *const Ngram = &TheNgramKind;

ngram::Query ngramQuery(const query::Query &query)
{
    return {query.text, query.matchCase, query.choice(Shorter) != 0};
}

} // namespace gramscope::kinds
