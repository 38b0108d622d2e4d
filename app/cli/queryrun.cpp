#include "app/cli/queryrun.h"

#include "app/cli/terminal.h"
#include "engine/core/qstrings.h"
#include "engine/core/textfile.h"
#include "engine/core/tr.h"
#include "engine/kinds/kinds.h"

using namespace Qt::StringLiterals;

namespace gramscope::cli {

namespace {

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

} // namespace

Page pageOf(const Arguments &arguments)
{
    const std::uint64_t limit = arguments.number("limit", 20);
    return {arguments.number("skip", 0), limit == 0 ? Page::All : limit};
}

QStringList synopsisOf(const query::Kind &kind)
{
    QStringList parts(kind.traits().listsAttributes, u"[--of=ATTRIBUTE]"_s);
    for (const query::Option &option : kind.options())
        parts << u"[--%1%2]"_s.arg(toQString(option.name), option.isCount ? u"=N"_s
                                                           : option.choices.isEmpty()
                                                               ? QString()
                                                               : u'=' + option.choices.join(u'|'));
    return parts;
}

query::Query queryOf(const query::Kind &kind, const Arguments &arguments, const QStringList &taken)
{
    query::Query query{.kind = &kind, .matchCase = arguments.has("match-case")};
    if (kind.traits().listsAttributes)
        query.of = arguments.value("of").toStdString();
    else if (arguments.has("of") && !taken.contains(u"of"))
        query.set(u"of"_s, arguments.value("of")); // Refuses it.
    for (const query::Kind *any : kinds::all()) {
        for (const query::Option &option : any->options()) {
            if (const QString name = toQString(option.name); arguments.has(name) && !taken.contains(name))
                query.set(name,
                          option.choices.isEmpty() && !option.isCount ? u"true"_s : arguments.value(name));
        }
    }
    return query;
}

query::SubcorpusPtr subcorpusOf(const corpus::CorpusPtr &corpus, const Arguments &arguments,
                                const char *option)
{
    query::SubcorpusPtr within = query::Subcorpus::of(corpus, arguments.value(option));
    if (within && within->members(*TerminalJob()).list.empty())
        complain(Tr::tr("No document passes the filter “%1”.").arg(within->filter()));
    return within;
}

query::StopWords stopWordsOf(const Arguments &arguments)
{
    return arguments.has("stop-words")
               ? query::StopWords::parse(arguments.value("stop-words"), *TerminalJob())
               : query::StopWords();
}

corpus::CorpusPtr openFor(const QString &path, const query::Kind &kind)
{
    corpus::CorpusPtr corpus = corpus::Corpus::open(path);
    if (const std::optional<Error> fault = kind.fault(*corpus))
        throw Error(*fault);
    return corpus;
}

QueryRun::QueryRun(const Arguments &arguments, qsizetype leading)
    : m_arguments(arguments)
    , m_repeats(arguments.number("repeat", 1, 1))
    , m_file(arguments.value("queries"))
{
    AnswerPrinter::checkChoice(arguments);
    const qsizetype count = arguments.has("queries") ? leading : leading + 1;
    m_operands = arguments.operands(count, count);
    m_queries = arguments.has("queries") ? readLines(m_file) : m_operands.mid(leading);
}

ExitStatus QueryRun::run(const QStringList &columns,
                         const std::function<Outcome(const std::string &)> &ask) const
{
    const std::unique_ptr<AnswerPrinter> printer = AnswerPrinter::create(m_arguments, columns);
    const auto refuse = [&](qsizetype line, const Error &error) {
        const QString explanation = explained(error, m_queries[line]);
        if (m_file.isEmpty())
            return complain(explanation);
        complain(u"%1:%2: %3"_s.arg(m_file, QString::number(line + 1), explanation));
        printer->skip(m_queries[line].toStdString(), error);
    };

    ExitStatus status = Done;
    QList<double> best(m_queries.size(), std::numeric_limits<double>::infinity());
    for (std::uint64_t round = 1; round <= m_repeats; ++round) {
        for (qsizetype line = 0; line < m_queries.size(); ++line) {
            const std::string text = m_queries[line].toStdString();
            if (text.empty() && !m_file.isEmpty())
                continue;
            try {
                const Outcome outcome = ask(text);
                best[line] = std::min(best[line], outcome.micros);
                if (round == m_repeats)
                    outcome.print(*printer, {.query = text, .micros = best[line]});
            } catch (const Error &error) {
                if (error.kind() != Error::Kind::Query)
                    throw;
                status = BadUsage;
                if (round == m_repeats)
                    refuse(line, error);
            }
        }
    }
    return status;
}

} // namespace gramscope::cli
