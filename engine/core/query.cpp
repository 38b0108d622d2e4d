#include "engine/core/query.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

namespace gramscope {

void checkQuerySize(std::string_view query)
{
    if (query.empty())
        throw Error::inQuery(Tr::tr("The query is empty."), 0);
    if (query.size() > MaxQueryBytes) {
        throw Error(
            Error::Kind::Query,
            Tr::tr("The query is longer than %L1 bytes. Search for a part of it.").arg(MaxQueryBytes));
    }
}

void throwCancelled()
{
    throw Error(Error::Kind::Cancelled, Tr::tr("Cancelled."));
}

} // namespace gramscope
