// The commands that ask a corpus something.

#include "app/cli/answerprinter.h"
#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "engine/analysis/collocates.h"
#include "engine/core/textfile.h"
#include "engine/core/tr.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/substring/index.h"

using namespace Qt::StringLiterals;

namespace gramscope::cli {

namespace {

using analysis::Cell;

template<typename Work>
double microsOf(Work work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now() - start).count();
}

Page pageOf(const Arguments &arguments)
{
    const std::uint64_t limit = arguments.number("limit", 20);
    return {arguments.number("skip", 0), limit == 0 ? Page::All : limit};
}

/// The message, and under it the query with a mark at the fault.
QString explained(const Error &error, const QString &query)
{
    constexpr qsizetype LongestShown = 100;
    if (!error.position() || query.isEmpty())
        return error.message();
    QString message =
        Tr::tr("At character %1: %2").arg(QString::number(*error.position() + 1), error.message());
    if (query.size() > LongestShown)
        return message;
    return u"%1\n    %2\n    %3^"_s.arg(message, query, QString(qsizetype(*error.position()), u' '));
}

/// The options that the four kinds of query share, and their loop over queries and repeats.
class QueryRun
{
public:
    /// `readsText` says that even one page of an answer may take reading all of it.
    QueryRun(const Arguments &arguments, const QStringList &columns, bool readsText = false)
        : page(pageOf(arguments))
        , matchCase(arguments.has("match-case"))
        , printer(AnswerPrinter::create(arguments, columns))
        , m_repeats(arguments.number("repeat", 1, 1))
        , m_file(arguments.value("queries"))
    {
        const qsizetype count = arguments.has("queries") ? 1 : 2;
        const QStringList &operands = arguments.operands(count, count);
        m_queries = arguments.has("queries") ? readLines(m_file) : operands.mid(1);
        corpus = corpus::Corpus::open(operands.first());
        if (m_queries.size() == 1 && page.size != Page::All && !readsText)
            corpus->expectOneQuery();
    }

    /// `ask(text)` is timed, and `print(answer, summary)` called in the last round only.
    template<typename Ask, typename Print>
    ExitStatus run(Ask ask, Print print)
    {
        ExitStatus status = Done;
        std::vector<double> best(std::size_t(m_queries.size()), std::numeric_limits<double>::infinity());
        for (std::uint64_t round = 1; round <= m_repeats; ++round) {
            for (std::size_t line = 0; line < best.size(); ++line) {
                const std::string text = m_queries[qsizetype(line)].toStdString();
                if (text.empty() && !m_file.isEmpty())
                    continue;
                try {
                    decltype(ask(text)) answer;
                    best[line] = std::min(best[line], microsOf([&] { answer = ask(text); }));
                    if (round == m_repeats)
                        print(answer, Summary{text, answer.total, best[line]});
                } catch (const Error &error) {
                    if (error.kind() != Error::Kind::Query)
                        throw;
                    status = BadUsage;
                    if (round == m_repeats)
                        refuse(qsizetype(line), error);
                }
            }
        }
        return status;
    }

    /// For kinds that may have more rows than memory takes. Without a limit, `stream(query, visit)` makes
    /// them twice instead of holding them: once to be timed, and once to be printed.
    template<typename Index, typename QueryOf, typename Stream, typename AddRow, typename Summarise>
    ExitStatus runStreamable(const Index &index, QueryOf queryOf, Stream stream, AddRow add,
                             Summarise summarise)
    {
        const bool streams = page.first == 0 && page.size == Page::All;
        const auto ask = [&](const std::string &text) {
            if (streams)
                stream(queryOf(text), [](const auto &) {});
            return index.search(queryOf(text), streams ? Page{0, 0} : page);
        };
        return run(ask, [&](const auto &answer, Summary summary) {
            summarise(answer, summary);
            printer->begin(summary);
            if (streams)
                stream(queryOf(summary.query), add);
            std::ranges::for_each(answer.rows, add);
            printer->end();
        });
    }

    void addRow(std::initializer_list<Cell> cells) const { printer->addRow({cells.begin(), cells.size()}); }

    template<typename Rows, typename AddRow>
    void print(const Summary &summary, const Rows &rows, AddRow add) const
    {
        printer->begin(summary);
        std::ranges::for_each(rows, add);
        printer->end();
    }

    const Page page;
    const bool matchCase;
    const std::unique_ptr<AnswerPrinter> printer;
    corpus::CorpusPtr corpus;

private:
    void refuse(qsizetype line, const Error &error) const
    {
        const QString explanation = explained(error, m_queries[line]);
        if (m_file.isEmpty()) {
            complain(explanation);
        } else {
            complain(u"%1:%2: %3"_s.arg(m_file, QString::number(line + 1), explanation));
            printer->skip(m_queries[line].toStdString(), error);
        }
    }

    std::uint64_t m_repeats;
    QString m_file;
    QStringList m_queries;
};

} // namespace

ExitStatus runSubstring(const Arguments &arguments)
{
    QueryRun run(arguments, {u"document"_s, u"offset"_s, u"before"_s, u"match"_s, u"after"_s});
    const substring::Index &index = run.corpus->substring();
    const auto add = [&](const substring::Row &row) {
        run.addRow({row.document, number(row.place.offset), row.before, row.match, row.after});
    };
    const auto stream = [&](const substring::Query &query, auto visit) {
        index.forEachMatch(query, [&](std::span<const Match> matches) {
            for (const Match &match : matches)
                visit(index.rowOf(match));
        });
    };
    return run.runStreamable(
        index,
        [&](const std::string &text) {
            return substring::Query{text, run.matchCase};
        },
        stream, add, [](const substring::Answer &, Summary &) {});
}

ExitStatus runLexicon(const Arguments &arguments)
{
    const auto order = lexicon::Order(arguments.choice("sort", {"count", "alphabet", "ending", "length"}));
    QueryRun run(arguments, {u"word"_s, u"count"_s, u"documents"_s});
    const lexicon::Index &index = run.corpus->lexicon();
    const auto add = [&](const lexicon::Row &row) { run.addRow({row.word, row.count, row.documents}); };
    return run.run(
        [&](const std::string &text) {
            return index.search({text, run.matchCase, order}, run.page);
        },
        [&](const lexicon::Answer &answer, const Summary &summary) { run.print(summary, answer.rows, add); });
}

ExitStatus runNgram(const Arguments &arguments)
{
    QueryRun run(arguments, {u"words"_s, u"count"_s});
    const ngram::Index &index = run.corpus->ngram();
    const bool shorter = arguments.has("shorter");
    const auto add = [&](const ngram::Row &row) {
        run.addRow({std::span(row.words).first(row.length), row.count});
    };
    const auto stream = [&](const ngram::Query &query, auto visit) {
        index.forEachRow(query,
                         [&](std::span<const ngram::Row> rows) { std::ranges::for_each(rows, visit); });
    };
    const auto summarise = [](const ngram::Answer &answer, Summary &summary) {
        summary.more = {{"occurrences", answer.occurrences}, {"min_count", answer.minCount}};
    };
    return run.runStreamable(
        index,
        [&](const std::string &text) {
            return ngram::Query{text, run.matchCase, shorter};
        },
        stream, add, summarise);
}

ExitStatus runPhrase(const Arguments &arguments)
{
    const auto scoring = phrase::Scoring(arguments.choice("score", {"bm25", "proximity"}));
    const bool autoPhrase = arguments.has("auto-phrase");
    QueryRun run(arguments, QStringList{u"document"_s, u"score"_s, u"reading"_s}.first(autoPhrase ? 3 : 2));
    const phrase::Index &index = run.corpus->phrase();
    const auto add = [&](const phrase::Row &row) {
        static constexpr std::array<std::string_view, 4> Readings{"written", "phrase", "all", "any"};
        if (autoPhrase)
            run.addRow({row.name, row.score, Readings[std::size_t(row.reading)]});
        else
            run.addRow({row.name, row.score});
    };
    const auto queryOf = [&](const std::string &text) {
        return phrase::Query{text, run.matchCase, autoPhrase, scoring};
    };
    return run.run([&](const std::string &text) { return index.search(queryOf(text), run.page); },
                   [&](const phrase::Answer &answer, Summary summary) {
                       const std::string rewriting = index.explain(queryOf(summary.query)).rewritten;
                       summary.more = {{"rewriting", rewriting}};
                       run.print(summary, answer.rows, add);
                   });
}

ExitStatus runCollocates(const Arguments &arguments)
{
    const analysis::CollocateOptions defaults;
    const auto side = [&](const char *option, int fallback) {
        return int(arguments.number(option, std::uint64_t(fallback), 0, analysis::MaxCollocateWindow));
    };
    const analysis::CollocateOptions options{
        .left = side("left", defaults.left),
        .right = side("right", defaults.right),
        .minCount = arguments.number("min-count", defaults.minCount, 1),
        .measure = analysis::Measure(arguments.choice("measure", {"logdice", "mi", "t", "ll"}))};
    QueryRun run(arguments, {u"word"_s, u"count"_s, u"score"_s}, true);

    struct Answer : analysis::Collocates
    {
        std::uint64_t total = 0;
    };
    const auto ask = [&](const std::string &text) {
        const auto node = analysis::WordSequence::parse(*run.corpus, text, run.matchCase);
        Answer answer{analysis::findCollocates(*run.corpus, node, options, *TerminalJob())};
        answer.total = answer.rows.size();
        answer.rows.resize(std::min(answer.total, run.page.end()));
        return answer;
    };
    return run.run(ask, [&](const Answer &answer, Summary summary) {
        summary.more = {{"hits", answer.nodeHits}};
        run.print(summary, answer.rows, [&](const analysis::Collocate &row) {
            run.addRow({row.word, row.count, row.score});
        });
    });
}

} // namespace gramscope::cli
