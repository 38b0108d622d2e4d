#pragma once

#include "app/cli/answerprinter.h"
#include "app/cli/commands.h"
#include "engine/query/kind.h"

#include <chrono>

/// What the commands that ask a corpus something have in common.
namespace gramscope::cli {

/// From --skip and --limit.
Page pageOf(const Arguments &arguments);

/// The options of a kind, as a synopsis lists them.
QStringList synopsisOf(const query::Kind &kind);

/// A query without its text, with the options that were given. `taken` is one that the command has for
/// itself. Those of other kinds are refused.
query::Query queryOf(const query::Kind &kind, const Arguments &arguments, const QStringList &taken = {});

/// From --in, with its documents found, and from --stop-words.
query::SubcorpusPtr subcorpusOf(const corpus::CorpusPtr &corpus, const Arguments &arguments,
                                const char *option = "in");
query::StopWords stopWordsOf(const Arguments &arguments);

/// Opens a corpus, and throws if that kind cannot search it.
corpus::CorpusPtr openFor(const QString &path, const query::Kind &kind);

class Stopwatch
{
public:
    double micros() const
    {
        return std::chrono::duration<double, std::micro>(Clock::now() - m_start).count();
    }

private:
    using Clock = std::chrono::steady_clock;

    Clock::time_point m_start = Clock::now();
};

/// The loop over a command's one query or those of --queries, and over --repeat.
class QueryRun
{
public:
    /// What asking gave: how long it took, and how to print it with its best time.
    struct Outcome
    {
        double micros = 0;
        std::function<void(AnswerPrinter &, Summary)> print;
    };

    /// So many operands come before the query.
    QueryRun(const Arguments &arguments, qsizetype leading);

    const QString &operand(qsizetype index) const { return m_operands[index]; }

    /// Prints the outcomes of the last round. A malformed query is explained, and the others go on.
    ExitStatus run(const QStringList &columns, const std::function<Outcome(const std::string &)> &ask) const;

private:
    const Arguments &m_arguments;
    std::uint64_t m_repeats;
    QString m_file;
    QStringList m_operands;
    QStringList m_queries;
};

} // namespace gramscope::cli
