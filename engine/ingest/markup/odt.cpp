#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/office.h"
#include "engine/ingest/markup/xmlextractor.h"

namespace gramscope::ingest {

namespace {

class OdtVocabulary : public Vocabulary
{
public:
    Role enter(const XmlElement &element, Flow &flow) override
    {
        static const RoleTable roles(
            {{Role::Paragraph, "p h"},
             {Role::Space, "s tab"},
             {Role::Line, "line-break"},
             {Role::Wrapper, "frame ruby"},
             {Role::Mark, "note-ref"},
             {Role::Hidden,
              "tracked-changes annotation note-citation ruby-text binary-data scripts forms desc number "
              "automatic-styles table-of-content-source illustration-index-source table-index-source "
              "object-index-source user-index-source alphabetical-index-source bibliography-source"},
             {Role::Aside, "note text-box image object custom-shape rect line polyline polygon "
                           "regular-polygon path circle ellipse connector caption measure g"}},
            Role::Inline);
        // A picture's title, unlike the field that shows the document's.
        if (element.name == "title" && !isOneOf(element.parent, "p h span a"))
            return Role::Hidden;
        if (element.name == "text-box" || element.attribute("anchor-type") == "as-char")
            flow.partWords();
        return roles[element.name];
    }
};

} // namespace

bool isOdt(const Package &package)
{
    return package.has("content.xml") && contains(package.part("content.xml"), "<office:text");
}

void extractOdt(const Package &package, Prose &prose, Reading &reading)
{
    readFieldsOfPart(package, "meta.xml",
                     {"meta",
                      {{"title", "title"},
                       {"author", "initial-creator"},
                       {"author", "creator"},
                       {"date", "creation-date"},
                       {"date", "date"}}},
                     prose, reading);
    if (contains(package.part("content.xml"), "<draw:object"))
        noteEmbeddedObjects(reading);
    OdtVocabulary vocabulary;
    readPart(package, "content.xml", reading,
             [&](Stream &text) { extractXml(text, vocabulary, prose, reading); });
}

} // namespace gramscope::ingest
