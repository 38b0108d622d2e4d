#include "engine/kinds/phrasekind.h"

#include "engine/core/tr.h"
#include "engine/kinds/phrasehits.h"
#include "engine/lexicon/index.h"
#include "engine/phrase/index.h"
#include "engine/query/sampler.h"

#include <QRegularExpression>

namespace gramscope::kinds {

using namespace Qt::StringLiterals;

namespace {

constexpr std::string_view AutoPhrase = "auto-phrase";
constexpr std::string_view Score = "score";

class PhraseAnswer : public query::AnswerOf<phrase::Answer>
{
public:
    PhraseAnswer(const phrase::Index &index, phrase::Query query, Page page, const std::stop_token &stop)
        : AnswerOf(index.search(query, page, stop))
        , m_index(index)
        , m_query(std::move(query))
    {
    }

    void forEachRow(const query::RowVisitor &visit) const override
    {
        static constexpr std::array<std::string_view, 4> Readings{"written", "phrase", "all", "any"};
        for (const phrase::Row &row : found.rows) {
            const std::array<Cell, 3> cells{row.name, row.score, Readings[std::size_t(row.reading)]};
            visit(std::span(cells).first(m_query.autoPhrase ? 3 : 2));
        }
    }

    Facts remarks() override
    {
        m_rewriting = m_index.explain(m_query).rewritten;
        return {{"rewriting", m_rewriting}};
    }

private:
    const phrase::Index &m_index;
    phrase::Query m_query;
    std::string m_rewriting;
};

class PhraseKind final : public query::Kind
{
public:
    constexpr PhraseKind()
        : Kind({.name = "phrase", .index = IndexKind::Phrase, .mostWords = INT_MAX})
    {
    }

    std::vector<query::Option> options() const override
    {
        const QString among = Tr::tr("Within %1 words");
        return {
            {.name = PhraseDistance,
             .choices = {u"any"_s, u"3"_s, u"5"_s, u"10"_s, u"20"_s},
             .label = Tr::tr("Distance"),
             .help = Tr::tr("Find bare words in any order, with at most so many others among them"),
             .titles = {Tr::tr("Any distance"), among.arg(3), among.arg(5), among.arg(10), among.arg(20)}},
            {.name = AutoPhrase,
             .label = Tr::tr("Phrase first"),
             .help = Tr::tr("Try bare words as a phrase, then all of them, then any"),
             .suggested = 1},
            {.name = Score,
             .choices = {u"bm25"_s, u"proximity"_s},
             .label = Tr::tr("Score whole phrases"),
             .help = Tr::tr("Count a phrase as one term, not word by word"),
             .isOfRows = true},
            query::ignoreAccentsOption()};
    }

    query::Guide guide() const override
    {
        return {
            .title = Tr::tr("Phrases"),
            .summary = Tr::tr("Ranks documents for words and phrases."),
            .prompt = Tr::tr("Type words or a \"phrase\""),
            .purpose = Tr::tr("Find the documents that fit best."),
            .examples =
                {
                    {u"<1> <2> <3>"_s, Tr::tr("These words, best of all side by side")},
                    {uR"("<1> <2> <3>")"_s, Tr::tr("Exactly this phrase")},
                    {uR"("<4> <1>"~3)"_s, Tr::tr("In any order, with up to three words among them")},
                    {u"+<1> +<5>"_s, Tr::tr("Both words")},
                    {u"+<1> -<first><second><rest>"_s, Tr::tr("One word without the other")},
                },
        };
    }

    query::Advice advise(const QString &typed) const override
    {
        query::Advice advice{
            Tr::tr("Only whole words are found. Quotation marks, + and - narrow the search.")};
        const QString loose = QString(typed).remove(QRegularExpression(uR"((^|\s)-\S+|["+])"_s)).simplified();
        if (!loose.isEmpty())
            advice.alternatives.emplace_back(loose == typed.trimmed() ? Substring : this, loose);
        return advice;
    }

    /// Quotation marks and backslashes are no part of any word.
    QString literal(const QString &text) const override
    {
        return u'"' + QString(text).replace(u'"', u' ').replace(u'\\', u' ').simplified() + u'"';
    }

    std::string draw(query::Sampler &sampler) const override
    {
        std::string phrase;
        for (const std::string_view word : sampler.runningWords(sampler.between(2, 5)))
            phrase.append(phrase.empty() ? "" : " ").append(word);
        return phrase.empty() || phrase.find('"') != std::string::npos ? "" : '"' + phrase + '"';
    }

    QStringList columns(const query::Query &query) const override
    {
        return QStringList{u"document"_s, u"score"_s, u"reading"_s}.first(query.choice(AutoPhrase) ? 3 : 2);
    }

    query::AnswerPtr answer(const corpus::Corpus &corpus, const query::Query &query, Page page,
                            const query::Effort &effort) const override
    {
        return std::make_unique<PhraseAnswer>(corpus.phrase(), phraseQuery(corpus, query, effort.job()), page,
                                              effort.stop);
    }

    query::HitsPtr hits(const corpus::CorpusPtr &corpus, const query::Query &query) const override
    {
        return phraseHits(corpus, query);
    }
};

constexpr PhraseKind ThePhraseKind;

} // namespace

const query::Kind *const Phrase = &ThePhraseKind;

phrase::Query phraseQuery(const corpus::Corpus &corpus, const query::Query &query, const jobs::Job &job)
{
    phrase::Query asked{query.text, query.matchCase, query.choice(AutoPhrase) != 0,
                        phrase::Scoring(query.choice(Score)),
                        query.within ? &query.within->members(job).choice : nullptr};
    if (const int distance = query.choice(PhraseDistance))
        asked.othersAmongBare = std::array{3, 5, 10, 20}.at(std::size_t(distance - 1));
    if (query.choice(query::IgnoreAccents)) {
        asked.variantsOf = [&corpus, matchCase = query.matchCase](std::string_view word) {
            return corpus.patterns().expand(
                {.pattern = lexicon::escapePattern(word), .matchCase = matchCase, .ignoresAccents = true});
        };
    }
    return asked;
}

} // namespace gramscope::kinds
