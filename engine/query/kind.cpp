#include "engine/query/kind.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/lexicon/index.h"
#include "engine/query/tokenhits.h"
#include "engine/query/wordsequence.h"

#include <QRegularExpression>

namespace gramscope::query {

Query Kind::suggested(const QString &text) const
{
    Query query{this, text.toStdString()};
    for (const Option &option : options())
        query.choose(option.name, option.suggested);
    return query;
}

std::vector<Completion> Kind::completions(const corpus::Corpus &corpus, const Query &start, std::size_t most,
                                          jobs::Job &job) const
{
    static const QRegularExpression lastWord(
        QStringLiteral(R"((?:^|[\s|])["+{\[-]*([\p{L}\p{M}\p{N}']{1,100})$)"));
    const QString text = toQString(start.text);
    const QString prefix = lastWord.match(text).captured(1);
    if (prefix.isEmpty())
        return {};

    const lexicon::Query pattern{lexicon::escapePattern(prefix.toStdString()) + '*'};
    std::vector<Completion> completions;
    for (const lexicon::Row &row :
         corpus.of(start.of).patterns().search(pattern, {0, most}, job.stopToken()).rows) {
        // What was typed keeps its case, unless folding made more of it than that, as of ß.
        const QString word = toQString(row.word);
        const QString whole = word.startsWith(prefix, Qt::CaseInsensitive)
                                  ? text + word.mid(prefix.size())
                                  : text.chopped(prefix.size()) + word;
        completions.push_back({std::string(row.word), row.count, whole.toStdString()});
    }
    return completions;
}

void Kind::forEachRow(const corpus::Corpus &corpus, const Query &query, const RowVisitor &visit,
                      const Effort &effort) const
{
    answer(corpus, query, {0, Page::All}, effort)->forEachRow(visit);
}

HitsPtr Kind::hitsOfRow(const corpus::CorpusPtr &corpus, const Query &query,
                        std::vector<std::string> words) const
{
    if (!query.of.empty())
        return std::make_shared<TokenHits>(corpus, query.within, cqlFor(query.of, words, query.matchCase));
    return WordSequence{std::move(words), query.matchCase}.hits(corpus, query.within);
}

Option ignoreAccentsOption()
{
    return {.name = IgnoreAccents,
            .label = Tr::tr("Ignore accents"),
            .help = Tr::tr("Take é for e, and pass over Hebrew and Arabic vowel points")};
}

} // namespace gramscope::query
