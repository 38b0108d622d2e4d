#include "engine/tuning/workload.h"

#include "engine/core/textfile.h"
#include "engine/core/tr.h"
#include "engine/tuning/querydrawer.h"

namespace gramscope::tuning {

namespace {

QStringList readQueryFile(const QString &path)
{
    QStringList lines = readLines(path);
    lines.removeAll(QString());
    if (lines.isEmpty())
        throw Error(Error::Kind::Input, Tr::tr("%1 holds no queries.").arg(path));
    return lines;
}

std::vector<query::Query> toQueries(IndexKind kind, const QStringList &texts)
{
    std::vector<query::Query> queries;
    queries.reserve(std::size_t(texts.size()));
    for (const QString &text : texts)
        queries.push_back({kinds::searching(kind), text.toStdString()});
    return queries;
}

} // namespace

std::vector<query::Query> Workload::queries(const corpus::Corpus &corpus, IndexKind kind,
                                            const std::stop_token &stop) const
{
    switch (source) {
    case Source::Drawn:
        return drawQueries(corpus, kind, seed, size, stop);
    case Source::History:
        if (history.isEmpty())
            throw Error(Error::Kind::Usage, Tr::tr("The history has no queries for this index yet."));
        return toQueries(kind, history);
    case Source::File:
        return toQueries(kind, readQueryFile(file));
    }
    Q_UNREACHABLE();
}

} // namespace gramscope::tuning
