#include "engine/ingest/markup/relationships.h"

#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

Relationships relationshipsOf(const Package &package, const std::string &part)
{
    const std::string list = package.resolve(part, "_rels/" + std::string(baseName(part)) + ".rels");
    Relationships found;
    try {
        for (const QXmlStreamAttributes &link : package.elements(list, u"Relationship")) {
            const auto valueOf = [&](const char *name) {
                return link.value(QLatin1StringView(name)).toString().toStdString();
            };
            found[valueOf("Id")] = {std::string(baseName(valueOf("Type"))),
                                    package.resolve(part, valueOf("Target"))};
        }
    } catch (const BadInput &) {
        // Without the list the usual names are tried, and a part that is then missed is reported.
    }
    return found;
}

} // namespace gramscope::ingest
