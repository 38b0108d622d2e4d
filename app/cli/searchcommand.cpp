// The command that each kind of query has.

#include "app/cli/queryrun.h"

namespace gramscope::cli {

ExitStatus runSearch(const query::Kind &kind, const Arguments &arguments)
{
    query::Query query = queryOf(kind, arguments);
    const Page page = pageOf(arguments);
    const QueryRun run(arguments, 1);
    const corpus::CorpusPtr corpus = openFor(run.operand(0), kind);
    query.within = subcorpusOf(corpus, arguments);
    query.stopWords = stopWordsOf(arguments);

    // Rows that memory might not take are made twice instead: once to be timed, and once to be printed.
    const bool streams = kind.traits().streamsRows && page.first == 0 && page.size == Page::All;
    query::AnswerPtr answer;
    const auto print = [&](AnswerPrinter &printer, Summary summary) {
        const auto addRow = [&](std::span<const Cell> cells) { printer.addRow(cells); };
        summary.total = answer->total();
        summary.more = answer->sums();
        std::ranges::copy(answer->remarks(), std::back_inserter(summary.more));
        printer.begin(summary);
        if (streams)
            kind.forEachRow(*corpus, query, addRow, {});
        answer->forEachRow(addRow);
        printer.end();
    };
    return run.run(kind.columns(query), [&](const std::string &text) -> QueryRun::Outcome {
        answer.reset();
        const Stopwatch watch;
        query.text = text;
        if (streams)
            kind.forEachRow(*corpus, query, [](std::span<const Cell>) {}, {});
        answer = query.answer(*corpus, streams ? Page{0, 0} : page);
        return {watch.micros(), print};
    });
}

} // namespace gramscope::cli
