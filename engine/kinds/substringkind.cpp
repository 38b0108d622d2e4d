#include "engine/kinds/substringkind.h"

#include "engine/core/tr.h"
#include "engine/kinds/substringhits.h"
#include "engine/kinds/wildcards.h"
#include "engine/query/sampler.h"
#include "engine/substring/index.h"
#include "engine/text/utf8.h"

namespace gramscope::kinds {

using namespace Qt::StringLiterals;

namespace {

constexpr std::string_view Loose = "loose";
constexpr std::string_view Regex = "regex";
constexpr std::string_view WholeWords = "whole-words";

bool isSifted(const query::Query &query)
{
    return query.within || query.choice(WholeWords);
}

/// For hits that end before the call does.
corpus::CorpusPtr borrowed(const corpus::Corpus &corpus)
{
    return {corpus::CorpusPtr(), &corpus};
}

void visitRow(const substring::Row &row, const query::RowVisitor &visit)
{
    visit(std::array<Cell, 5>{row.document, number(row.place.offset), row.before, row.match, row.after});
}

class SubstringAnswer : public query::AnswerOf<substring::Answer>
{
public:
    using AnswerOf::AnswerOf;

    void forEachRow(const query::RowVisitor &visit) const override
    {
        for (const substring::Row &row : found.rows)
            visitRow(row, visit);
    }
};

class SubstringKind final : public query::Kind
{
public:
    constexpr SubstringKind()
        : Kind({.name = "substring", .index = IndexKind::Substring, .streamsRows = true})
    {
    }

    std::vector<query::Option> options() const override
    {
        const QString exact = Tr::tr("Exact text");
        return {{.name = Loose,
                 .label = Tr::tr("Loose text"),
                 .help = Tr::tr("Pass over differences in spacing, quotation marks, dashes and ligatures"),
                 .suggested = 1,
                 .ifNone = exact},
                {.name = Regex,
                 .label = Tr::tr("Regular expression"),
                 .help = Tr::tr("Such as colou?r or \\d{4}"),
                 .ifNone = exact},
                {.name = WholeWords,
                 .label = Tr::tr("Whole words"),
                 .help = Tr::tr("Keep the hits that cut no word")},
                query::ignoreAccentsOption()};
    }

    query::Guide guide() const override
    {
        return {
            .title = Tr::tr("Substring"),
            .summary = Tr::tr("Finds any piece of text."),
            .prompt = Tr::tr("Type any text"),
            .purpose = Tr::tr("Find any run of characters."),
            .examples =
                {
                    {u"<middle>"_s, Tr::tr("Also inside words")},
                    {u"<1> <2> <3>"_s, Tr::tr("Several words, even across a line break")},
                    {u"<end> <2>"_s, Tr::tr("The end of one word, and the next")},
                    {u", <2>"_s, Tr::tr("Punctuation; no character is special")},
                },
        };
    }

    query::Advice advise(const QString &typed) const override
    {
        query::Advice advice{
            Tr::tr("There are no wildcards here, unless the query is read as a regular expression.")};
        const QString text = typed.trimmed();
        if (text != typed && !text.isEmpty())
            advice.alternatives.emplace_back(this, text);
        if (hasWildcards(text))
            advice.alternatives.emplace_back(text.contains(u' ') ? Ngram : Lexicon, text);
        else if (text.contains(u' '))
            advice.alternatives.emplace_back(Phrase, text);
        return advice;
    }

    QString literal(const QString &text) const override { return QString(text).replace(u'\n', u' '); }

    std::string draw(query::Sampler &sampler) const override
    {
        const std::string_view source = sampler.between(0, 1) == 0 ? sampler.anyWord() : sampler.anyPassage();
        const std::size_t skipped = text::characterCount(source) > 6 ? sampler.between(0, 2) : 0;
        std::string piece(query::characters(source, skipped, sampler.between(4, 20)));
        std::ranges::replace(piece, '\n', ' ');
        return piece.find_first_not_of(" \t") == std::string::npos ? "" : piece;
    }

    QStringList columns(const query::Query &) const override
    {
        return {u"document"_s, u"offset"_s, u"before"_s, u"match"_s, u"after"_s};
    }

    query::AnswerPtr answer(const corpus::Corpus &corpus, const query::Query &query, Page page,
                            const query::Effort &effort) const override
    {
        if (!isSifted(query))
            return std::make_unique<SubstringAnswer>(
                corpus.substring().search(substringQuery(query), page, effort.stop));
        substring::Answer found;
        const auto keep = [&](std::span<const Match> matches) {
            for (std::uint64_t row = std::max(found.total, page.first);
                 row < std::min(found.total + matches.size(), page.end()); ++row)
                found.rows.push_back(substring::rowOf(corpus.documents(), matches[row - found.total]));
            found.total += matches.size();
        };
        jobs::Job job = effort.job();
        hits(borrowed(corpus), query)->forEachMatch(keep, job);
        return std::make_unique<SubstringAnswer>(std::move(found));
    }

    void forEachRow(const corpus::Corpus &corpus, const query::Query &query, const query::RowVisitor &visit,
                    const query::Effort &effort) const override
    {
        const auto visitAll = [&](std::span<const Match> matches) {
            for (const Match &match : matches)
                visitRow(substring::rowOf(corpus.documents(), match), visit);
        };
        jobs::Job job = effort.job();
        hits(borrowed(corpus), query)->forEachMatch(visitAll, job);
    }

    query::HitsPtr hits(const corpus::CorpusPtr &corpus, const query::Query &query) const override
    {
        return substringHits(corpus, query.within, substringQuery(query), query.choice(WholeWords) != 0);
    }
};

constexpr SubstringKind TheSubstringKind;

} // namespace

const query::Kind *const Substring = &TheSubstringKind;

substring::Query substringQuery(const query::Query &query)
{
    return {query.text, query.matchCase, query.choice(Loose) != 0, query.choice(query::IgnoreAccents) != 0,
            query.choice(Regex) != 0};
}

} // namespace gramscope::kinds
