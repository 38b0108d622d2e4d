#include "engine/corpus/info.h"

#include "engine/corpus/layout.h"

namespace gramscope::corpus {

text::WordRules Info::wordRules() const
{
    text::WordRules rules = text::WordRules::from(settings, edition.rules);
    rules.whitespaceOnly |= counted;
    return rules;
}

IndexKinds possibleIndexes(bool counted)
{
    if (counted)
        return {IndexKind::Lexicon, IndexKind::Ngram};
    return {AllIndexKinds.begin(), AllIndexKinds.end()};
}

IndexKinds defaultIndexes(bool counted)
{
    IndexKinds kinds = possibleIndexes(counted);
    kinds.erase(IndexKind::Cql);
    return kinds;
}

bool canRebuild(const Info &info, IndexKind kind)
{
    return kind == IndexKind::Cql ? info.hasColumns() : !info.counted || kind == IndexKind::Lexicon;
}

bool canUpgrade(const Info &info)
{
    return info.format < store::FormatVersion || info.edition != text::Edition::current();
}

Info readInfo(const QString &path)
{
    return layout::infoOf(store::Manifest::read(path));
}

bool isCorpus(const QString &path)
{
    return store::isCorpusFolder(path);
}

QString noteKindName(ingest::Note::Kind kind)
{
    static constexpr std::array names{"skipped", "guessed", "doubtful", "repaired", "damaged"};
    return QString::fromLatin1(names.at(std::size_t(kind)));
}

} // namespace gramscope::corpus
