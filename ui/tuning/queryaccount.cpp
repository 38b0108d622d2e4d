#include "ui/tuning/queryaccount.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/cql/index.h"
#include "engine/kinds/cqlkind.h"
#include "engine/kinds/lexiconkind.h"
#include "engine/kinds/ngramkind.h"
#include "engine/kinds/phrasekind.h"
#include "engine/kinds/substringkind.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/substring/index.h"
#include "ui/charts/fingerprintfigure.h"
#include "ui/common/format.h"

namespace gramscope::ui {

namespace {

/// Builds a chart of counts on a logarithmic axis, a row at a time.
class CountRows
{
public:
    enum Part { Used, Result, PassedOver };

    /// The legend has a name for each Part, or none.
    CountRows(const QString &title, const QString &axis, const QStringList &legend = {})
        : m_plot{.title = title, .x = {.title = axis, .logarithmic = true}}
    {
        for (qsizetype part = 0; const int colour : {0, 1, Plot::Series::Muted})
            m_plot.series.push_back({legend.value(part++), Plot::Series::Style::Bars, colour});
    }

    void add(Part part, const QString &label, std::uint64_t count, const QString &note = {})
    {
        if (++m_offered > MostRows)
            return;
        m_plot.series[part].points.push_back({double(count), double(m_plot.y.rows.size()), {}, note});
        m_plot.y.rows << label;
    }

    void addTo(QueryAccount &account) const
    {
        if (m_offered > MostRows)
            account.sentences << Tr::tr("The chart shows the first %1 of %2 rows.")
                                     .arg(formatCount(MostRows), formatCount(m_offered));
        if (m_offered > 0)
            account.plots.push_back(m_plot);
    }

private:
    static constexpr std::size_t MostRows = 24;

    Plot m_plot;
    std::size_t m_offered = 0;
};

QString sentenceFor(substring::Explanation::Method method)
{
    using enum substring::Explanation::Method;
    switch (method) {
    case Absent:
        return Tr::tr("One of its grams occurs nowhere, so there was nothing to check.");
    case Counted:
        return Tr::tr("It is a gram or the start of some, so their counts are the answer.");
    case Filtered:
        return Tr::tr("Its rarest grams left candidates, which were checked in the text.");
    case Scanned:
        return Tr::tr("It had so many candidates that reading the text was quicker.");
    }
    Q_UNREACHABLE();
}

QueryAccount accountOfLookups(const substring::Query &query, const substring::Explanation &steps)
{
    QueryAccount account;
    if (!steps.lookups.empty() || steps.scannedBytes == 0)
        account.sentences << (query.isExpression
                                  ? Tr::tr(
                                      "The index found its literal pieces, and it was tried around them.")
                                  : Tr::tr("The index was asked for each way in which the text spells it."));
    if (steps.scannedBytes > 0)
        account.sentences << (query.isExpression
                                  ? Tr::tr(
                                      "It has no rare literal piece, so %1 of text were read on all cores.")
                                  : Tr::tr("Reading %1 of text was quicker than asking the index."))
                                 .arg(formatBytes(steps.scannedBytes));
    CountRows places(Tr::tr("From places to hits"), Tr::tr("Places"),
                     {Tr::tr("Counted"), Tr::tr("Hits"), Tr::tr("Checked in the text")});
    places.add(CountRows::Result, Tr::tr("Hits"), steps.total);
    for (const substring::Explanation::Lookup &lookup : steps.lookups)
        places.add(lookup.isChecked ? CountRows::PassedOver : CountRows::Used, visibleGram(lookup.text),
                   lookup.places);
    places.addTo(account);
    return account;
}

QueryAccount accountFor(const corpus::Corpus &corpus, const substring::Query &query,
                        const std::stop_token &stop)
{
    QueryAccount account{.fingerprints = corpus.substring().explain(query, stop)};
    const substring::Explanation &steps = account.fingerprints;
    if (query.isExpression || steps.scannedBytes > 0)
        return accountOfLookups(query, steps);
    account.sentences << sentenceFor(steps.method);
    if (steps.parts > 1)
        account.sentences << Tr::tr("The index has several parts, and this is the one with the most hits.");

    const bool checked = steps.method == substring::Explanation::Method::Filtered
                         || steps.method == substring::Explanation::Method::Scanned;
    CountRows funnel(steps.combined.empty() ? Tr::tr("From places to hits") : Tr::tr("From cells to hits"),
                     Tr::tr("Count"));
    CountRows lists(Tr::tr("Grams"), Tr::tr("Positions"));
    if (checked && !steps.combined.empty())
        funnel.add(CountRows::PassedOver, Tr::tr("All cells"), steps.cells);
    for (const substring::Explanation::Gram &gram : steps.grams) {
        if (checked)
            funnel.add(CountRows::Used, Tr::tr("With %1").arg(visibleGram(gram.text)), gram.survivors);
        lists.add(CountRows::Used, visibleGram(gram.text), gram.positions,
                  Tr::tr("Density: %1").arg(formatValue(gram.density, Plot::Unit::Share)));
    }
    if (checked) {
        funnel.add(CountRows::Used, Tr::tr("Candidates"), steps.candidates);
        funnel.add(CountRows::Result, Tr::tr("Hits"), steps.hits);
    }
    funnel.addTo(account);
    lists.addTo(account);
    if (steps.lookups.size() > 1
        || (steps.lookups.size() == 1 && steps.method == substring::Explanation::Method::Absent)) {
        const QueryAccount others = accountOfLookups(query, steps);
        account.sentences =
            others.sentences + QStringList{Tr::tr("As it was typed: %1").arg(account.sentences.join(u' '))};
        account.plots.insert(account.plots.begin(), others.plots.front());
    }
    return account;
}

QueryAccount accountFor(const corpus::Corpus &corpus, const lexicon::Query &query,
                        const std::stop_token &stop)
{
    const lexicon::Explanation steps = corpus.patterns().explain(query, stop);
    QueryAccount account;
    account.sentences << Tr::tr("Lists merged: %1. Words checked: %2, of which false matches: %3.")
                             .arg(formatCount(steps.listsMerged), formatCount(steps.candidates),
                                  formatCount(steps.falseMatches));

    CountRows lists(Tr::tr("Grams"), Tr::tr("Blocks of words"),
                    {Tr::tr("Merged"), {}, Tr::tr("Not worth merging")});
    for (const lexicon::Explanation::Gram &gram : steps.grams) {
        lists.add(gram.merged ? CountRows::Used : CountRows::PassedOver, visibleGram(gram.text), gram.blocks,
                  gram.merged ? Tr::tr("Blocks left after it: %1").arg(formatCount(gram.blocksLeft))
                              : QString());
    }
    lists.addTo(account);

    CountRows funnel(Tr::tr("From words to matches"), Tr::tr("Words"));
    funnel.add(CountRows::PassedOver, Tr::tr("All words"), steps.words);
    if (!steps.prefix.empty())
        funnel.add(CountRows::Used, toQString(steps.prefix) + u'…', steps.prefixWords,
                   Tr::tr("Found by binary search"));
    funnel.add(CountRows::Used, Tr::tr("Candidates"), steps.candidates);
    funnel.add(CountRows::Result, Tr::tr("Matches"), steps.total);
    funnel.addTo(account);
    return account;
}

QueryAccount accountFor(const corpus::Corpus &corpus, const ngram::Query &query, const std::stop_token &stop)
{
    QueryAccount account{.descents = corpus.ngram().explain(query, stop).descents};
    account.sentences << Tr::tr(
        "A trie whose word order puts the given words first keeps their n-grams together.");
    CountRows ranges(Tr::tr("N-grams under the given words"), Tr::tr("N-grams"),
                     {Tr::tr("All match"), Tr::tr("Checked one by one")});
    for (const ngram::Descent &descent : account.descents) {
        QStringList labels;
        for (const std::string &label : descent.labels)
            labels << toQString(label);
        ranges.add(descent.filtered ? CountRows::Result : CountRows::Used, labels.join(u' '), descent.leaves,
                   Tr::tr("Ranges in the trie: %1").arg(formatCount(descent.ranges)));
    }
    ranges.addTo(account);
    return account;
}

QueryAccount accountFor(const corpus::Corpus &corpus, const phrase::Query &query, const std::stop_token &)
{
    const phrase::Trace trace = corpus.phrase().explain(query);
    CountRows lists(Tr::tr("Lists"), Tr::tr("Positions"),
                    {Tr::tr("Word"), Tr::tr("Word n-gram"), Tr::tr("Not read")});
    const auto add = [&](CountRows::Part part, const phrase::Piece &piece) {
        lists.add(part, toQString(piece.text), piece.positions,
                  Tr::tr("Documents: %1").arg(formatCount(piece.documents)));
    };
    std::uint64_t read = 0;
    std::uint64_t withoutNgrams = 0;
    for (const phrase::Rewriting &clause : trace.clauses) {
        for (const phrase::Piece &piece : clause.pieces) {
            add(piece.length > 1 ? CountRows::Result : CountRows::Used, piece);
            read += piece.positions;
        }
        for (const phrase::Piece &word : clause.words) {
            if (std::ranges::find(clause.pieces, word.text, &phrase::Piece::text) == clause.pieces.end())
                add(CountRows::PassedOver, word);
            withoutNgrams += word.positions;
        }
    }

    QueryAccount account;
    if (read == withoutNgrams) {
        account.sentences << Tr::tr("No word n-gram helps here, so the words' own lists were used.");
    } else {
        account.sentences << Tr::tr("Rewritten as %1.").arg(toQString(trace.rewritten))
                          << Tr::tr("Positions in its lists: %1 instead of %2.")
                                 .arg(formatCount(read), formatCount(withoutNgrams));
    }
    lists.addTo(account);
    return account;
}

QString sentenceFor(const cql::Explanation &plan)
{
    using enum cql::Explanation::Start;
    switch (plan.start) {
    case Lists:
        return Tr::tr("The search started at its rarest token, %1, and looked around each of its places.")
            .arg(toQString(plan.rarest.written));
    case Bitmaps:
        return Tr::tr("The search started at all tokens at once, with a bit for each, since that was quicker "
                      "than trying the places of any one.");
    case EachToken:
        return Tr::tr("The search started at each token in turn: the query has no rare token, and too many "
                      "states for bitmaps.");
    }
    Q_UNREACHABLE();
}

QueryAccount accountFor(const corpus::Corpus &corpus, const cql::Query &query, jobs::Job &job)
{
    const cql::Explanation plan = corpus.cql().explain(query, job);
    QueryAccount account{{sentenceFor(plan)}};
    CountRows funnel(Tr::tr("From tokens to hits"), Tr::tr("Places"));
    funnel.add(CountRows::PassedOver, Tr::tr("All tokens"), plan.tokens);
    if (plan.start == cql::Explanation::Start::Lists)
        funnel.add(CountRows::Used, Tr::tr("Start: %1").arg(toQString(plan.rarest.written)),
                   plan.rarest.places);
    for (const cql::Explanation::Step &step : plan.steps)
        funnel.add(CountRows::Used, toQString(step.written), step.places,
                   Tr::tr("Places at which a match got past this token"));
    if (plan.beforeConditions)
        funnel.add(CountRows::Used, Tr::tr("Tried with labels"), *plan.beforeConditions);
    funnel.add(CountRows::Result, Tr::tr("Hits"), plan.total);
    funnel.addTo(account);

    CountRows values(Tr::tr("Comparisons"), Tr::tr("Tokens"),
                     {Tr::tr("From lists"), Tr::tr("From bitmaps"), Tr::tr("From the column")});
    for (const cql::Explanation::Comparison &each : plan.comparisons)
        values.add(each.isScanned     ? CountRows::PassedOver
                   : each.bitmaps > 0 ? CountRows::Result
                                      : CountRows::Used,
                   toQString(each.written), each.tokens,
                   Tr::tr("Distinct values: %1").arg(formatCount(each.values)));
    values.addTo(account);
    return account;
}

} // namespace

QueryAccount QueryAccount::of(const corpus::Corpus &corpus, const query::Query &query,
                              const std::stop_token &stop)
{
    // Each index has charts of its own. A kind without any is answered all the same.
    if (query.kind == kinds::Substring)
        return accountFor(corpus, kinds::substringQuery(query), stop);
    if (query.kind == kinds::Lexicon)
        return accountFor(corpus.of(query.of), kinds::lexiconQuery(query), stop);
    if (query.kind == kinds::Ngram && kinds::needsText(corpus, query))
        return {
            {Tr::tr("The index does not hold these n-grams, so they were counted in the running words.")}};
    if (query.kind == kinds::Ngram)
        return accountFor(corpus, kinds::ngramQuery(query), stop);
    if (jobs::Job job(stop); query.kind == kinds::Cql)
        return accountFor(corpus, kinds::cqlQuery(query, job), job);
    return query.kind == kinds::Phrase
               ? accountFor(corpus, kinds::phraseQuery(corpus, query, jobs::Job(stop)), stop)
               : QueryAccount();
}

} // namespace gramscope::ui
