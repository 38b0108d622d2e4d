#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/teitokens.h"
#include "engine/ingest/markup/vocabulary.h"

namespace gramscope::ingest {

namespace {

/// With the BNC's own elements. Those such as `quote` and `bibl`, which may be phrases or blocks, are
/// unknown.
const RoleTable &teiRoles()
{
    static const RoleTable roles(
        {{Role::Inline,
          "hi emph foreign distinct seg m g mw phr cl pb cb gb milestone anchor ptr corr sic orig reg abbr "
          "expan ex am add supplied unclear damage restore surplus secl mod retrace redo undo lem rdg rhyme "
          "caesura handShift addSpan delSpan damageSpan align shift trunc rb"},
         {Role::Phrase,
          "title date time num measure unit name rs ref term gloss mentioned soCalled persName placeName "
          "orgName geogName forename surname roleName addName genName nameLink settlement region country "
          "author editor publisher pubPlace biblScope idno email formula code ident gi att val"},
         {Role::Wrapper, "subst ruby"},
         {Role::Sentence, "s"},
         {Role::Space, "cell"},
         {Role::Wrap, "lb"},
         {Role::Line, "l"},
         {Role::Paragraph,
          "p ab u head item speaker trailer byline dateline salute signed titlePart castItem"},
         {Role::Block, "text front body back div lg sp list row table floatingText wtext stext"},
         {Role::Hidden, "teiHeader facsimile binaryObject standOff fw del figDesc metamark index interp "
                        "interpGrp spanGrp fs timeline certainty precision respons witDetail rt"},
         {Role::Omission, "gap space vocal kinesic incident pause graphic media"},
         {Role::Aside, "note stage figure"},
         {Role::Alternatives, "choice app rdgGrp"}},
        Role::Unknown);
    return roles;
}

/// Names such as `title` and `date` are left unknown, as they are often the fields of a record.
const RoleTable &generalRoles()
{
    static const RoleTable roles(
        {{Role::Inline, "mw hi emph foreign seg pb cb milestone anchor corr sic orig reg abbr expan ex am "
                        "add supplied unclear g m b i em strong span a italic bold emphasis underline sc"},
         {Role::Index, "sub sup"},
         {Role::Phrase, "name persName placeName orgName rs ref"},
         {Role::Wrapper, "subst"},
         {Role::Sentence, "s"},
         {Role::Space, "cell td th space"},
         {Role::Wrap, "lb"},
         {Role::Line, "l br"},
         {Role::Paragraph, "p para ab li h1 h2 h3 h4 h5 h6"},
         {Role::Block, "div head lg sp speaker stage item list row table text body section tr"},
         {Role::Hidden, "teiHeader script style facsimile binaryObject standOff fw del figDesc"},
         {Role::Omission, "gap vocal kinesic"},
         {Role::Aside, "note footnote fn"},
         {Role::Alternatives, "choice app"}},
        Role::Unknown);
    return roles;
}

class TeiVocabulary : public Vocabulary
{
public:
    TeiVocabulary(const RoleTable &roles, bool wordsHoldSpaces)
        : m_roles(roles)
        , m_tokens(wordsHoldSpaces)
    {
    }

    Role enter(const XmlElement &element, Flow &flow) override
    {
        const Role role = m_roles[element.name];
        if (TeiTokens::isToken(element.name))
            return m_tokens.enter(element, flow);
        if (element.name == "link")
            TeiTokens::takeRelation(element, flow);
        if (element.name == "ref" && isNoteReference(element, flow))
            return Role::Mark;
        if ((element.name == "seg" && element.parent == "u")
            || (element.parent == "note" && isOneOf(element.name, "bibl cit quote q said label")))
            return Role::Phrase;
        if (element.name == "formula" && contains(element.attribute("rend"), "display"))
            return Role::Space;
        if (element.name == "hi"
            && contains(element.attribute("rend") + element.attribute("rendition"), "sup"))
            return Role::Index;
        if (role == Role::Wrap || role == Role::Line || role == Role::Inline) {
            const std::string breaks = element.attribute("break");
            if (breaks == "no" || (role == Role::Wrap && element.attribute("type") == "inWord"))
                return Role::Joint;
            if (breaks == "yes")
                return role == Role::Inline ? Role::Space : Role::Line;
        }
        return role;
    }

    void leave(std::string_view name, Flow &flow) override
    {
        if (TeiTokens::isToken(name))
            m_tokens.leave(flow);
    }

    FieldPaths fieldPaths() const override
    {
        return {"teiHeader",
                {{"title", "fileDesc/titleStmt/title[type=main]"},
                 {"title", "fileDesc/titleStmt/title"},
                 {"author", "fileDesc/titleStmt/author"},
                 {"author", "sourceDesc//author"},
                 {"date", "profileDesc/creation/date"},
                 {"date", "bncDoc//creation"},
                 {"date", "profileDesc/correspDesc//date"},
                 {"date", "profileDesc/settingDesc//date"},
                 {"date", "sourceDesc//bibl[type=firstEdition]//date"},
                 {"date", "sourceDesc//date"},
                 {"date", "sourceDesc//origDate"},
                 {"date", "fileDesc/publicationStmt/date"}}};
    }

private:
    static bool isNoteReference(const XmlElement &element, const Flow &flow)
    {
        return contains(lowered(element.attribute("type")), "note")
               || (element.attribute("target").starts_with('#') && flow.touchesWord());
    }

    const RoleTable &m_roles;
    TeiTokens m_tokens;
};

} // namespace

std::unique_ptr<Vocabulary> makeTeiVocabulary(bool wordsHoldSpaces)
{
    return std::make_unique<TeiVocabulary>(teiRoles(), wordsHoldSpaces);
}

std::unique_ptr<Vocabulary> makeGeneralVocabulary(bool wordsHoldSpaces)
{
    return std::make_unique<TeiVocabulary>(generalRoles(), wordsHoldSpaces);
}

} // namespace gramscope::ingest
