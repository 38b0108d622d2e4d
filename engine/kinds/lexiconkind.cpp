#include "engine/kinds/lexiconkind.h"

#include "engine/core/tr.h"
#include "engine/kinds/wildcards.h"
#include "engine/lexicon/index.h"
#include "engine/query/sampler.h"
#include "engine/query/sequencehits.h"
#include "engine/query/tokenhits.h"
#include "engine/text/utf8.h"

namespace gramscope::kinds {

using namespace Qt::StringLiterals;

namespace {

class LexiconAnswer : public query::AnswerOf<lexicon::Answer>
{
public:
    using AnswerOf::AnswerOf;

    void forEachRow(const query::RowVisitor &visit) const override
    {
        for (const lexicon::Row &row : found.rows)
            visit(std::array<Cell, 3>{row.word, row.count, row.documents});
    }
};

/// Those of every word that the pattern matches.
class LexiconHits : public query::SequenceHits
{
public:
    LexiconHits(corpus::CorpusPtr corpus, query::SubcorpusPtr within, lexicon::Query query)
        : SequenceHits(std::move(corpus), std::move(within))
        , m_query(std::move(query))
    {
    }

private:
    query::SequenceSet resolve(std::optional<DocumentId>, jobs::Job &job) const override
    {
        query::SequenceSet set{.matchCase = m_query.matchCase};
        for (const SpellingId spelling : corpus()->patterns().expand(m_query, job.stopToken()))
            set.sequences.insert({number(spelling)});
        return set;
    }

    lexicon::Query m_query;
};

/// The same for the values of an attribute.
class ValueHits : public query::TokenHits
{
public:
    ValueHits(corpus::CorpusPtr corpus, const query::Query &query)
        : TokenHits(std::move(corpus), query.within, '[' + query.of + "=\"\"]")
        , m_query(query)
    {
    }

private:
    std::optional<std::vector<std::uint32_t>> values(jobs::Job &job) const override
    {
        const corpus::Corpus &seen = corpus()->of(m_query.of);
        std::vector<std::uint32_t> values;
        const auto add = [&](SpellingId spelling) {
            if (!seen.vocabulary().text(spelling).empty())
                values.push_back(number(spelling));
        };
        for (const SpellingId found : seen.patterns().expand(lexiconQuery(m_query), job.stopToken())) {
            if (m_query.matchCase)
                add(found);
            else
                seen.vocabulary().forEachSpelling(WordId(found), add);
        }
        std::ranges::sort(values);
        return values;
    }

    query::Query m_query;
};

class LexiconKind final : public query::Kind
{
public:
    constexpr LexiconKind()
        : Kind({.name = "lexicon",
                .index = IndexKind::Lexicon,
                .mostWords = 1,
                .ifBlank = "*",
                .listsWords = true,
                .takesPatterns = true,
                .listsAttributes = true})
    {
    }

    std::vector<query::Option> options() const override
    {
        return {{.name = WordOrder,
                 .choices = {u"count"_s, u"alphabet"_s, u"ending"_s, u"length"_s},
                 .label = Tr::tr("Order"),
                 .titles = {Tr::tr("By frequency"), Tr::tr("By alphabet"), Tr::tr("By ending"),
                            Tr::tr("By length")},
                 .isOfRows = true},
                query::ignoreAccentsOption()};
    }

    query::Guide guide() const override
    {
        return {
            .title = Tr::tr("Words"),
            .summary = Tr::tr("Lists the words that match a pattern."),
            .prompt = Tr::tr("Type a word or a pattern, such as *ness"),
            .purpose = Tr::tr("List the words that fit a pattern."),
            .examples =
                {
                    {u"<1>|<3>"_s, Tr::tr("Either word")},
                    {u"*<end>"_s, Tr::tr("Any run of characters")},
                    {u"<first>?<rest>"_s, Tr::tr("Any one character")},
                    {u"[<first><second>]*<end>"_s, Tr::tr("One of these characters")},
                    {u"[^<second>]*<end>"_s, Tr::tr("Any character but these")},
                    {u"*{<end>,<other>}"_s, Tr::tr("One of these parts")},
                    {u"/.{12,}/"_s, Tr::tr("A regular expression")},
                },
        };
    }

    query::Advice advise(const QString &typed) const override
    {
        query::Advice advice{Tr::tr("A pattern must cover one whole word.")};
        if (const QString text = typed.trimmed(); text.contains(u' '))
            advice.alternatives = {{Substring, text}, {Ngram, text}, {Phrase, text}};
        else if (!hasWildcards(text))
            advice.alternatives.emplace_back(this, u'*' + text + u'*');
        return advice;
    }

    QString literal(const QString &text) const override
    {
        return QString::fromStdString(lexicon::escapePattern(text.simplified().toStdString()));
    }

    std::string draw(query::Sampler &sampler) const override
    {
        const std::string_view word = sampler.anyWord();
        const std::size_t length = text::characterCount(word);
        const auto part = [&](std::size_t skipped, std::size_t count) {
            return lexicon::escapePattern(query::characters(word, skipped, count));
        };
        if (length < 5)
            return length == 0 ? "" : part(0, length) + "*";

        const std::size_t kept = sampler.between(3, std::min<std::size_t>(length - 1, 6));
        const std::size_t place = sampler.between(0, length - kept);
        switch (sampler.between(0, 4)) {
        case 0:
            return part(0, kept) + "*";
        case 1:
            return "*" + part(length - kept, kept);
        case 2:
            return "*" + part(place, kept) + "*";
        case 3:
            return part(0, 1) + "*" + part(length - kept, kept);
        default:
            return part(0, place) + "?" + part(place + 1, length);
        }
    }

    QStringList columns(const query::Query &) const override
    {
        return {u"word"_s, u"count"_s, u"documents"_s};
    }

    query::AnswerPtr answer(const corpus::Corpus &corpus, const query::Query &query, Page page,
                            const query::Effort &effort) const override
    {
        return std::make_unique<LexiconAnswer>(corpus.of(query.of).patterns().search(
            narrowedLexiconQuery(corpus, query, effort), page, effort.stop, effort.threads));
    }

    query::HitsPtr hits(const corpus::CorpusPtr &corpus, const query::Query &query) const override
    {
        if (!query.of.empty())
            return std::make_shared<ValueHits>(corpus, query);
        return std::make_shared<LexiconHits>(corpus, query.within, lexiconQuery(query));
    }
};

constexpr LexiconKind TheLexiconKind;

} // namespace

const query::Kind *const Lexicon = &TheLexiconKind;

lexicon::Query lexiconQuery(const query::Query &query)
{
    return {.pattern = query.text,
            .matchCase = query.matchCase,
            .order = lexicon::Order(query.choice(WordOrder)),
            .ignoresAccents = query.choice(query::IgnoreAccents) != 0,
            .isVerbatim = query.matchCase && !query.of.empty()};
}

lexicon::Query narrowedLexiconQuery(const corpus::Corpus &corpus, const query::Query &query,
                                    const query::Effort &effort)
{
    lexicon::Query narrowed = lexiconQuery(query);
    if (!query.within && query.stopWords.isEmpty() && query.of.empty())
        return narrowed;
    jobs::Job job = effort.job();
    const query::SubcorpusPtr within = query::ofAttribute(query.within, query.of);
    if (within)
        narrowed.counted = &within->counted(query.matchCase, job);
    if (query::StopSet stop(query.stopWords, corpus.of(query.of), within, job); !stop.isEmpty())
        narrowed.leavesOut = [stop = std::move(stop)](SpellingId spelling) {
            return stop.contains(spelling);
        };
    return narrowed;
}

} // namespace gramscope::kinds
