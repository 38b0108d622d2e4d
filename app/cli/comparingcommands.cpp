// The commands that hold one part of a corpus against another.

#include "app/cli/queryrun.h"
#include "app/cli/terminal.h"
#include "engine/analysis/frequency.h"
#include "engine/analysis/keywords.h"
#include "engine/kinds/kinds.h"

#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace gramscope::cli {

namespace {

/// None for the rest of the corpus.
analysis::Side referenceOf(const corpus::CorpusPtr &corpus, const Arguments &arguments)
{
    if (!arguments.has("against"))
        return arguments.has("against-in")
                   ? analysis::Side{corpus, subcorpusOf(corpus, arguments, "against-in")}
                   : analysis::Side();
    const QString path = arguments.value("against");
    const corpus::CorpusPtr other = analysis::openReference(path, *TerminalJob());
    for (const ingest::Note &note : QFileInfo(path).isFile() ? other->report() : std::vector<ingest::Note>())
        complain(u"%1: %2"_s.arg(note.file, note.reason));
    if (const QString difference = analysis::differenceInCutting(*corpus, *other); !difference.isEmpty())
        complain(difference);
    return {other, subcorpusOf(other, arguments, "against-in")};
}

} // namespace

ExitStatus runFrequency(const Arguments &arguments)
{
    const analysis::Breakdown breakdown{
        arguments.has("by") ? arguments.value("by") : analysis::Breakdown::ByDocument,
        arguments.has("step") ? analysis::parseStep(arguments.value("step")) : 0};
    const Page page = pageOf(arguments);
    const QueryRun run(arguments, 2);
    query::Query query = queryOf(*kinds::parse(run.operand(1)), arguments);
    const corpus::CorpusPtr corpus = openFor(run.operand(0), *query.kind);
    query.within = subcorpusOf(corpus, arguments);

    const QStringList columns = QStringList{u"value"_s, u"hits"_s, u"words"_s, u"per_million"_s}.first(
        breakdown.isOfMatches() ? 2 : 4);
    analysis::Frequency found;
    const auto print = [&](AnswerPrinter &printer, Summary summary) {
        summary.total = found.rows.size();
        summary.more = {{"hits", found.hits}};
        printer.begin(summary);
        for (std::uint64_t at = page.first; at < std::min(page.end(), summary.total); ++at) {
            const analysis::FrequencyRow &row = found.rows[at];
            const std::array<Cell, 4> cells{row.value, row.hits, row.words, row.perMillion()};
            printer.addRow(std::span(cells).first(std::size_t(columns.size())));
        }
        printer.end();
    };
    return run.run(columns, [&](const std::string &text) -> QueryRun::Outcome {
        TerminalJob job;
        const Stopwatch watch;
        query.text = text;
        found = analysis::findFrequency(*query.hits(corpus), breakdown, *job);
        return {watch.micros(), print};
    });
}

ExitStatus runKeywords(const Arguments &arguments)
{
    const analysis::KeywordOptions options{.measure = arguments.has("measure")
                                                          ? analysis::parseKeyness(arguments.value("measure"))
                                                          : analysis::Keyness::LogLikelihood,
                                           .negative = arguments.has("negative"),
                                           .length = int(arguments.number("n", 1, 1, ngram::MaxLength)),
                                           .minCount = arguments.number("min-count", 1, 1),
                                           .stopWords = stopWordsOf(arguments),
                                           .of = arguments.value("of").toStdString()};
    const Page page = pageOf(arguments);
    AnswerPrinter::checkChoice(arguments);
    const corpus::CorpusPtr corpus = corpus::Corpus::open(arguments.operands(1, 1).first());
    const analysis::Side reference = referenceOf(corpus, arguments);

    const Stopwatch watch;
    const analysis::Side target{corpus, subcorpusOf(corpus, arguments)};
    const analysis::Keywords found = analysis::findKeywords(target, reference, options, page, *TerminalJob());
    const Summary summary{
        .total = found.total,
        .micros = watch.micros(),
        .more = {{"words", found.runningWords[0]}, {"reference_words", found.runningWords[1]}}};

    const std::unique_ptr<AnswerPrinter> printer =
        AnswerPrinter::create(arguments, {u"word"_s, u"count"_s, u"reference_count"_s, u"score"_s});
    printer->begin(summary);
    for (const analysis::Keyword &row : found.rows) {
        const std::string word = row.joined();
        printer->addRow(std::array<Cell, 4>{word, row.counts[0], row.counts[1], row.score});
    }
    printer->end();
    return Done;
}

} // namespace gramscope::cli
