#include "engine/documents/sharednames.h"

namespace gramscope::documents {

std::pair<std::size_t, std::size_t> sharedInNames(const Collection &documents)
{
    if (documents.count() == 0)
        return {};
    const std::string_view first = documents.name(DocumentId());
    std::string_view start = first.substr(0, first.rfind('/') + 1);
    std::string_view end = first.substr(std::min(first.rfind('.'), first.size()));
    for (std::uint32_t id = 0; id < documents.count() && !(start.empty() && end.empty()); ++id) {
        const std::string_view name = documents.name(DocumentId(id));
        while (!start.empty() && (!name.starts_with(start) || name.size() == start.size()))
            start = start.substr(0, start.substr(0, start.size() - 1).rfind('/') + 1);
        if (!name.ends_with(end) || name.size() <= start.size() + end.size())
            end = {};
    }
    return {start.size(), end.size()};
}

} // namespace gramscope::documents
