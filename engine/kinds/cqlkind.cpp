#include "engine/kinds/cqlkind.h"

#include "engine/core/tr.h"
#include "engine/cql/completion.h"
#include "engine/cql/index.h"
#include "engine/cql/querytext.h"
#include "engine/query/sampler.h"
#include "engine/query/tokenhits.h"
#include "engine/substring/index.h"
#include "engine/text/utf8.h"

#include <QRegularExpression>

namespace gramscope::kinds {

using namespace Qt::StringLiterals;

namespace {

class CqlRowMaker
{
public:
    explicit CqlRowMaker(const columns::Tokens &tokens)
        : m_tokens(tokens)
        , m_places(tokens)
    {
    }

    CqlRow operator()(cql::Hit hit)
    {
        const query::Occurrence found = m_places.occurrenceOf(hit);
        return {substring::rowOf(m_tokens.documents(), m_places.locate(found)),
                hit.begin - m_tokens.start(found.document), found.words};
    }

private:
    const columns::Tokens &m_tokens;
    query::TokenPlaces m_places;
};

void visitRow(const CqlRow &row, const query::RowVisitor &visit)
{
    visit(std::array<Cell, 6>{row.line.document, row.token, row.tokens, row.line.before, row.line.match,
                              row.line.after});
}

class AnswerInCql : public query::AnswerOf<CqlAnswer>
{
public:
    using AnswerOf::AnswerOf;

    void forEachRow(const query::RowVisitor &visit) const override
    {
        for (const CqlRow &row : found.rows)
            visitRow(row, visit);
    }

    Facts remarks() override { return found.note.empty() ? Facts() : Facts{{"note", found.note}}; }
};

class CqlKind final : public query::Kind
{
public:
    constexpr CqlKind()
        : Kind({.name = "cql",
                .index = IndexKind::Cql,
                .mostWords = INT_MAX,
                .isFormal = true,
                .streamsRows = true})
    {
    }

    std::optional<Error> fault(const corpus::Corpus &corpus) const override { return corpus.tokensFault(); }

    query::Guide guide() const override
    {
        return {
            .title = Tr::tr("CQL"),
            .summary = Tr::tr("Finds tokens by their words, lemmas and parts of speech."),
            .prompt = Tr::tr("Type tokens, such as \"in\" [] \"house\", or [ for attributes"),
            .purpose = Tr::tr("Find sequences of words, lemmas and parts of speech."),
            .examples =
                {
                    {uR"([pos="<tag>"] [lemma="<lemma>"])"_s,
                     Tr::tr("A part of speech, then any form of a word")},
                    {uR"("<1>" [] "<3>")"_s, Tr::tr("Two words, with any token between")},
                    {uR"([word="<start>.*"%c])"_s, Tr::tr("A regular expression, in any case")},
                    {uR"("<1>" []{1,5} "<5>" within s)"_s, Tr::tr("A gap, inside one sentence")},
                    {uR"(<s> "<1>")"_s, Tr::tr("The start of a sentence")},
                    {uR"(a:[] "<2>" b:[] :: a.word=b.word)"_s, Tr::tr("The same word twice")},
                },
        };
    }

    query::Advice advise(const QString &typed) const override
    {
        query::Advice advice{
            Tr::tr("Each value must cover a whole token, and case matters unless %c follows it.")};
        static const QRegularExpression withoutFlags(uR"(("(?:[^"\\]|\\.)*")(%[cdl]+)?)"_s);
        if (!typed.contains(u"%c") && typed.contains(withoutFlags))
            advice.alternatives.emplace_back(this, QString(typed).replace(withoutFlags, uR"(\1\2%c)"_s));
        return advice;
    }

    QString literal(const QString &text) const override
    {
        QStringList tokens;
        for (const QString &word : text.simplified().split(u' '))
            tokens << QString::fromStdString(cql::quoted(word.toStdString()));
        return tokens.join(u' ');
    }

    std::vector<Completion> completions(const corpus::Corpus &corpus, const query::Query &start,
                                        std::size_t most, jobs::Job &) const override
    {
        return cql::completionsOf(start.text, corpus.cql().source(), most);
    }

    std::string draw(query::Sampler &sampler) const override
    {
        std::string query;
        const std::vector<Annotation> tokens = sampler.runningTokens(sampler.between(1, 4));
        for (const Annotation &token : tokens) {
            const bool isInner = &token != &tokens.front() && &token != &tokens.back();
            const std::size_t length = text::characterCount(token.value);
            std::string value = cql::quoted(token.value);
            if (length > 5 && sampler.between(0, 3) == 0)
                value = "\".*" + cql::quoted(query::characters(token.value, length - 4, 4)).substr(1);
            query += query.empty() ? "" : " ";
            query += isInner && sampler.between(0, 2) == 0
                         ? "[]{0,3}"
                         : '[' + std::string(token.attribute) + '=' + value + ']';
        }
        return query.find('\n') == query.npos ? query : "";
    }

    QStringList columns(const query::Query &) const override
    {
        return {u"document"_s, u"token"_s, u"tokens"_s, u"before"_s, u"match"_s, u"after"_s};
    }

    query::AnswerPtr answer(const corpus::Corpus &corpus, const query::Query &query, Page page,
                            const query::Effort &effort) const override
    {
        jobs::Job job = effort.job();
        const cql::Answer found = corpus.cql().search(cqlQuery(query, job), page, job);
        CqlAnswer answer{found.total, std::vector<CqlRow>(found.rows.size()),
                         found.notes.join(u' ').toStdString()};
        CqlRowMaker rowOf(corpus.tokens());
        std::ranges::transform(found.rows, answer.rows.begin(), std::ref(rowOf));
        return std::make_unique<AnswerInCql>(std::move(answer));
    }

    void forEachRow(const corpus::Corpus &corpus, const query::Query &query, const query::RowVisitor &visit,
                    const query::Effort &effort) const override
    {
        CqlRowMaker rowOf(corpus.tokens());
        const auto visitAll = [&](std::span<const cql::Hit> hits) {
            for (const cql::Hit hit : hits)
                visitRow(rowOf(hit), visit);
            return true;
        };
        jobs::Job job = effort.job();
        corpus.cql().forEachHit(cqlQuery(query, job), visitAll, job);
    }

    query::HitsPtr hits(const corpus::CorpusPtr &corpus, const query::Query &query) const override
    {
        return std::make_shared<query::TokenHits>(corpus, query.within, query.text);
    }
};

constexpr CqlKind TheCqlKind;

} // namespace

const query::Kind *const Cql = &TheCqlKind;

cql::Query cqlQuery(const query::Query &query, const jobs::Job &job)
{
    return {query.text, query.within ? &query.within->members(job).choice : nullptr};
}

} // namespace gramscope::kinds
