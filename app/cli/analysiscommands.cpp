// The commands that look at the hits of any query, or at the documents.

#include "app/cli/queryrun.h"
#include "app/cli/terminal.h"
#include "engine/analysis/collocates.h"
#include "engine/analysis/concordance.h"
#include "engine/analysis/documentlist.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/kinds/kinds.h"
#include "engine/query/wordsequence.h"

using namespace Qt::StringLiterals;

namespace gramscope::cli {

namespace {

int sideOf(const Arguments &arguments, const char *option)
{
    return int(arguments.number(option, analysis::CollocateOptions().left, 0, analysis::MaxCollocateWindow));
}

} // namespace

ExitStatus runConcordance(const Arguments &arguments)
{
    const analysis::Arrangement arrangement{.near = {arguments.value("near").toStdString(),
                                                     sideOf(arguments, "left"), sideOf(arguments, "right")},
                                            .sampleSize = arguments.number("sample", 0, 1),
                                            .sampleSeed =
                                                arguments.number("seed", analysis::Arrangement().sampleSeed),
                                            .keys = analysis::parseSortKeys(arguments.value("sort"))};
    std::optional<int> context;
    if (arguments.has("context"))
        context = int(arguments.number("context", 0, 0, INT_MAX));
    const Page page = pageOf(arguments);
    const QueryRun run(arguments, 2);
    query::Query query = queryOf(*kinds::parse(run.operand(1)), arguments, {u"sort"_s});
    const corpus::CorpusPtr corpus = openFor(run.operand(0), *query.kind);
    query.within = subcorpusOf(corpus, arguments);

    std::optional<analysis::Concordance> lines;
    const auto print = [&](AnswerPrinter &printer, Summary summary) {
        summary.total = lines->passed();
        summary.more = {{"lines", lines->size()}};
        printer.begin(summary);
        for (std::uint64_t line = page.first; line < std::min(page.end(), lines->size()); ++line) {
            const substring::Row row = analysis::quote(*corpus, (*lines)[line], context);
            printer.addRow(std::array<Cell, 5>{row.document, number(row.place.offset), row.before, row.match,
                                               row.after});
        }
        printer.end();
    };
    return run.run(kinds::Substring->columns({}), [&](const std::string &text) -> QueryRun::Outcome {
        lines.reset();
        TerminalJob job;
        const Stopwatch watch;
        query.text = text;
        lines.emplace(*query.hits(corpus), arrangement, *job);
        return {watch.micros(), print};
    });
}

ExitStatus runCollocates(const Arguments &arguments)
{
    const analysis::CollocateOptions options{
        .left = sideOf(arguments, "left"),
        .right = sideOf(arguments, "right"),
        .minCount = arguments.number("min-count", analysis::CollocateOptions().minCount, 1),
        .measure = arguments.has("measure") ? analysis::parseMeasure(arguments.value("measure"))
                                            : analysis::Measure::LogDice,
        .keepCase = arguments.has("keep-case"),
        .stopWords = stopWordsOf(arguments),
        .of = arguments.value("of").toStdString()};
    const Page page = pageOf(arguments);
    const QueryRun run(arguments, 1);
    // Without a kind the node is plain words, which take no option but that for case.
    const bool hasKind = arguments.has("kind");
    query::Query node = queryOf(*(hasKind ? kinds::parse(arguments.value("kind")) : kinds::Substring),
                                arguments, {u"of"_s, u"min-count"_s});
    if (!hasKind && !node.choices.empty())
        throw Error(Error::Kind::Usage,
                    Tr::tr("--%1 needs --kind.").arg(toQString(node.choices.begin()->first)));
    const corpus::CorpusPtr corpus =
        hasKind ? openFor(run.operand(0), *node.kind) : corpus::Corpus::open(run.operand(0));
    node.within = subcorpusOf(corpus, arguments);

    analysis::Collocates found;
    const auto print = [&](AnswerPrinter &printer, Summary summary) {
        summary.total = found.total;
        summary.more = {{"hits", found.nodeHits}};
        printer.begin(summary);
        for (const analysis::Collocate &row : found.rows)
            printer.addRow(std::array<Cell, 3>{row.word, row.count, row.score});
        printer.end();
    };
    return run.run({u"word"_s, u"count"_s, u"score"_s}, [&](const std::string &text) -> QueryRun::Outcome {
        TerminalJob job;
        const Stopwatch watch;
        node.text = text;
        const query::HitsPtr hits =
            hasKind ? node.hits(corpus)
                    : query::WordSequence::parse(*corpus, text, node.matchCase).hits(corpus, node.within);
        found = analysis::findCollocates(*hits, options, page, *job);
        return {watch.micros(), print};
    });
}

ExitStatus runDocuments(const Arguments &arguments)
{
    const QStringList columns =
        QStringList{u"document"_s, u"words"_s, u"distinct_words"_s, u"metadata"_s, u"text"_s}.first(
            arguments.has("text") ? 5 : 4);
    const Page page = pageOf(arguments);
    AnswerPrinter::checkChoice(arguments);
    const corpus::CorpusPtr corpus = corpus::Corpus::open(arguments.operands(1, 1).first());

    const query::SubcorpusPtr within = subcorpusOf(corpus, arguments);
    const Stopwatch watch;
    const analysis::DocumentList list = analysis::listDocuments(*corpus, within, page, *TerminalJob());
    const Summary summary{.total = list.total, .micros = watch.micros()};

    const std::unique_ptr<AnswerPrinter> printer = AnswerPrinter::create(arguments, columns);
    printer->begin(summary);
    for (const analysis::DocumentRow &row : list.rows) {
        const std::array<Cell, 5> cells{row.name, row.words, row.distinctWords, std::span(row.fields),
                                        row.text};
        printer->addRow(std::span(cells).first(std::size_t(columns.size())));
    }
    printer->end();
    return Done;
}

} // namespace gramscope::cli
