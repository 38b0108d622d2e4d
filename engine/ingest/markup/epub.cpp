#include "engine/ingest/markup/markup.h"
#include "engine/ingest/markup/office.h"

namespace gramscope::ingest {

namespace {

constexpr const char *EpubContainer = "META-INF/container.xml";

struct EpubItem
{
    bool isDrawing() const { return type == "image/svg+xml"; }
    bool isMedia() const
    {
        return !isDrawing()
               && (type.starts_with("image/") || type.starts_with("audio/") || type.starts_with("video/"));
    }

    std::string part;
    std::string type;
    std::string fallback; ///< The item to show in its place.
};

Role svgRole(std::string_view name)
{
    static const RoleTable roles({{Role::Line, "text"}, {Role::Hidden, "title desc metadata style script"}},
                                 Role::Inline);
    return roles[name];
}

/// What may hold text, in the order of reading.
std::vector<EpubItem> spineOf(const Package &package, const std::string &list)
{
    std::map<std::string, EpubItem> items;
    for (const QXmlStreamAttributes &attributes : package.elements(list, u"item")) {
        const XmlElement item{.attributes = attributes};
        items[item.attribute("id")] = {package.resolve(list, item.attribute("href")),
                                       item.attribute("media-type"), item.attribute("fallback")};
    }
    std::vector<EpubItem> spine;
    for (const QXmlStreamAttributes &reference : package.elements(list, u"itemref")) {
        // Taking each once keeps a short list from repeating a long chapter without end.
        auto item = items.extract(XmlElement{.attributes = reference}.attribute("idref"));
        while (item && item.mapped().isMedia())
            item = items.extract(item.mapped().fallback);
        if (item)
            spine.push_back(std::move(item.mapped()));
    }
    return spine;
}

} // namespace

bool isEpub(const Package &package)
{
    return package.has(EpubContainer);
}

void extractEpub(const Package &package, Prose &prose, Reading &reading)
{
    const auto roots = package.elements(EpubContainer, u"rootfile");
    const std::string list =
        roots.empty() ? ""
                      : package.resolve("", XmlElement{.attributes = roots.front()}.attribute("full-path"));
    const std::vector<EpubItem> spine = spineOf(package, list);
    readFieldsOfPart(package, list,
                     {"metadata",
                      {{"title", "title"},
                       {"author", "creator[role=aut]"},
                       {"author", "creator"},
                       {"date", "date[event=original-publication]"},
                       {"date", "date[event=publication]"},
                       {"date", "date"}}},
                     prose, reading);
    for (const EpubItem &item : spine) {
        readPart(package, item.part, reading, [&](Stream &text) {
            if (item.isDrawing())
                extractXml(text, {svgRole}, prose, reading);
            else
                extractXhtml(text, prose, reading);
        });
    }
}

} // namespace gramscope::ingest
