#include "engine/query/kind.h"

#include "engine/query/wordsequence.h"

namespace gramscope::query {

Query Kind::suggested(const QString &text) const
{
    Query query{this, text.toStdString()};
    for (const Option &option : options())
        query.choose(option.name, option.suggested);
    return query;
}

void Kind::forEachRow(const corpus::Corpus &corpus, const Query &query, const RowVisitor &visit,
                      const Effort &effort) const
{
    answer(corpus, query, {0, Page::All}, effort)->forEachRow(visit);
}

HitsPtr Kind::hitsOfRow(const corpus::CorpusPtr &corpus, const Query &query,
                        std::vector<std::string> words) const
{
    return WordSequence{std::move(words), query.matchCase}.hits(corpus, query.within);
}

} // namespace gramscope::query
