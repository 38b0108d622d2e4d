#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/vocabulary.h"

namespace gramscope::ingest {

namespace {

/// For the articles and books of JATS, BITS and the NLM's earlier tag sets.
class JatsVocabulary : public Vocabulary
{
public:
    Role enter(const XmlElement &element, Flow &flow) override
    {
        static const RoleTable roles(
            {{Role::Inline, "italic bold underline overline strike sc roman sans-serif monospace  "
                            "styled-content fixed-case rb target"},
             {Role::Index, "sub sup"},
             {Role::Phrase, "xref ext-link uri email named-content abbrev inline-formula chem-struct name "
                            "string-name surname given-names source year volume issue fpage lpage pub-id"},
             {Role::Wrapper, "alternatives ruby"},
             {Role::Space, "td th disp-formula"},
             {Role::Line, "break verse-line"},
             {Role::Paragraph, "p title subtitle ref kwd term attrib preformat speaker"},
             {Role::Block, "front body back sec abstract caption list list-item def-list def-item def "
                           "disp-quote table tr verse-group speech statement"},
             {Role::Hidden, "journal-meta collection-meta processing-meta alt-title alt-text long-desc "
                            "object-id permissions index-term rt rp"},
             {Role::Omission, "tex-math inline-graphic"},
             {Role::Aside, "fn fig fig-group table-wrap boxed-text supplementary-material"}},
            Role::Unknown);

        const std::string &name = element.name;
        if (isOneOf(element.parent, "article-meta front-stub book-meta book-part-meta")
            && !isOneOf(name, "title-group book-title-group abstract trans-abstract kwd-group"))
            return Role::Hidden;
        if (element.parent == "alternatives")
            return name == "tex-math" ? Role::Hidden : Role::Fallback;
        if (name == "article-title" && element.parent == "title-group")
            return Role::Paragraph;
        if (isMark(element, flow))
            return Role::Mark;
        return roles[name];
    }

    FieldPaths fieldPaths() const override
    {
        return {"article-meta book-meta",
                {{"title", "title-group/article-title"},
                 {"title", "book-title-group/book-title"},
                 {"author", "contrib[contrib-type=author]//name"},
                 {"author", "contrib//name"},
                 {"author", "contrib//string-name"},
                 {"author", "contrib/collab"},
                 {"date", "pub-date[pub-type=epub]"},
                 {"date", "pub-date"}}};
    }

private:
    static bool isMark(const XmlElement &element, const Flow &flow)
    {
        if (element.name == "xref")
            return element.parent == "sup" || isOneOf(element.attribute("ref-type"), "fn table-fn")
                   || (isOneOf(element.attribute("ref-type"), "bibr aff corresp author-notes")
                       && flow.touchesWord());
        return (element.name == "sup" && element.parent == "xref")
               || (element.name == "label" && isOneOf(element.parent, "fn ref disp-formula"));
    }
};

} // namespace

std::unique_ptr<Vocabulary> makeJatsVocabulary()
{
    return std::make_unique<JatsVocabulary>();
}

} // namespace gramscope::ingest
