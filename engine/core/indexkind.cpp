#include "engine/core/indexkind.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

namespace gramscope {

QString indexName(IndexKind kind)
{
    static constexpr std::array names{"substring", "lexicon", "ngram", "phrase", "cql"};
    return QString::fromLatin1(names[std::size_t(kind)]);
}

std::optional<IndexKind> indexKindNamed(const QString &name)
{
    for (const IndexKind kind : AllIndexKinds) {
        if (indexName(kind) == name)
            return kind;
    }
    return std::nullopt;
}

IndexKind parseIndexKind(const QString &name)
{
    if (const std::optional<IndexKind> kind = indexKindNamed(name))
        return *kind;
    throw Error(
        Error::Kind::Usage,
        Tr::tr("“%1” is not an index. Valid values: substring, lexicon, ngram, phrase, cql.").arg(name));
}

QString indexTitle(IndexKind kind)
{
    switch (kind) {
    case IndexKind::Substring:
        return Tr::tr("Substring");
    case IndexKind::Lexicon:
        return Tr::tr("Words");
    case IndexKind::Ngram:
        return Tr::tr("N-grams");
    case IndexKind::Phrase:
        return Tr::tr("Phrases");
    case IndexKind::Cql:
        return Tr::tr("CQL");
    }
    Q_UNREACHABLE();
}

} // namespace gramscope
