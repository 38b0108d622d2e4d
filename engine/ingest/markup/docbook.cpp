#include "engine/ingest/markup/vocabulary.h"

namespace gramscope::ingest {

namespace {

/// Its hundreds of inline elements are left unknown, which makes them phrases where they may stand.
class DocBookVocabulary : public Vocabulary
{
public:
    Role enter(const XmlElement &element, Flow &) override
    {
        static const RoleTable roles(
            {{Role::Inline, "emphasis phrase replaceable anchor"},
             {Role::Index, "subscript superscript"},
             {Role::Phrase, "firstname othername surname honorific lineage"},
             {Role::Space, "entry td th"},
             {Role::Line, "sbr"},
             {Role::Paragraph,
              "para simpara title subtitle bridgehead term member attribution programlisting screen "
              "literallayout synopsis cmdsynopsis funcprototype address refpurpose bibliomixed seg"},
             {Role::Block,
              "itemizedlist orderedlist variablelist varlistentry listitem procedure step blockquote table "
              "informaltable row tr example informalexample note tip warning caution important"},
             {Role::Hidden, "indexterm titleabbrev alt imageobject"},
             {Role::Omission, "xref co inlinegraphic"},
             {Role::Aside, "footnote remark annotation sidebar figure textobject"}},
            Role::Unknown);
        return roles[element.name];
    }

    FieldPaths fieldPaths() const override
    {
        return {"info bookinfo articleinfo para simpara",
                {{"title", "title"}, {"author", "author"}, {"date", "pubdate"}, {"date", "date"}}};
    }
};

} // namespace

std::unique_ptr<Vocabulary> makeDocBookVocabulary()
{
    return std::make_unique<DocBookVocabulary>();
}

} // namespace gramscope::ingest
