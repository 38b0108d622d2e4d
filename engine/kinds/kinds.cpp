#include "engine/kinds/kinds.h"

#include "engine/core/tr.h"

namespace gramscope::kinds {

const query::Kind *named(const QString &name)
{
    const std::vector<const query::Kind *> kinds = all();
    const auto found = std::ranges::find(kinds, name, &query::Kind::name);
    return found == kinds.end() ? nullptr : *found;
}

const query::Kind *parse(const QString &name)
{
    if (const query::Kind *kind = named(name))
        return kind;
    QStringList names;
    for (const query::Kind *kind : all())
        names << kind->name();
    throw Error(
        Error::Kind::Usage,
        Tr::tr("“%1” is not a kind of query. Valid values: %2.").arg(name, names.join(QStringLiteral(", "))));
}

const query::Kind *searching(IndexKind index)
{
    const std::vector<const query::Kind *> kinds = all();
    return *std::ranges::find(kinds, index, [](const query::Kind *kind) { return kind->traits().index; });
}

} // namespace gramscope::kinds
