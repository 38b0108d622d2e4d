#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/vocabulary.h"

namespace gramscope::ingest {

namespace {

/// With the BNC's own elements. Those such as `quote` and `bibl`, which may be phrases or blocks, are
/// unknown.
const RoleTable &teiRoles()
{
    static const RoleTable roles(
        {{Role::Inline, "hi emph foreign distinct seg c m g mw phr cl pb cb gb milestone anchor ptr corr sic "
                        "orig reg abbr expan "
                        "ex am add supplied unclear damage restore surplus secl mod retrace redo undo lem "
                        "rdg rhyme caesura "
                        "handShift addSpan delSpan damageSpan align shift trunc rb"},
         {Role::Phrase, "title date time num measure unit name rs ref term gloss mentioned soCalled persName "
                        "placeName orgName "
                        "geogName forename surname roleName addName genName nameLink settlement region "
                        "country author editor "
                        "publisher pubPlace biblScope idno email formula code ident gi att val"},
         {Role::Wrapper, "subst ruby"},
         {Role::Word, "w"},
         {Role::Token, "pc"},
         {Role::Sentence, "s"},
         {Role::Space, "cell"},
         {Role::Wrap, "lb"},
         {Role::Line, "l"},
         {Role::Paragraph,
          "p ab u head item speaker trailer byline dateline salute signed titlePart castItem"},
         {Role::Block, "text front body back div lg sp list row table floatingText wtext stext"},
         {Role::Hidden, "teiHeader facsimile binaryObject standOff fw del figDesc metamark index interp "
                        "interpGrp spanGrp fs "
                        "timeline certainty precision respons witDetail rt"},
         {Role::Omission, "gap space vocal kinesic incident event pause graphic media"},
         {Role::Aside, "note stage figure"},
         {Role::Alternatives, "choice app rdgGrp"}},
        Role::Unknown);
    return roles;
}

/// Names such as `title` and `date` are left unknown, as they are often the fields of a record.
const RoleTable &generalRoles()
{
    static const RoleTable roles(
        {{Role::Inline, "c mw hi emph foreign seg pb cb milestone anchor corr sic orig reg abbr expan ex am "
                        "add supplied unclear "
                        "g m b i em strong span a sup sub italic bold emphasis underline sc"},
         {Role::Phrase, "name persName placeName orgName rs ref"},
         {Role::Wrapper, "subst"},
         {Role::Word, "w"},
         {Role::Token, "pc"},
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

std::string withoutHash(const std::string &pointer)
{
    return pointer.substr(pointer.starts_with('#'));
}

/// What TEI's att.linguistic or the BNC says of a token.
StatedToken statedToken(const XmlElement &element)
{
    static constexpr std::pair<std::string_view, std::string_view> Attributes[] = {
        {"lemma", "lemma"}, {"hw", "lemma"}, {"pos", "pos"},     {"upos", "upos"},    {"xpos", "xpos"},
        {"c5", "tag"},      {"tag", "tag"},  {"feats", "feats"}, {"deprel", "deprel"}};
    StatedToken token{element.attribute("id")};
    for (const auto &[name, attribute] : Attributes)
        token.set(attribute, element.attribute(name));

    // ParlaMint puts the universal tag before the features.
    const std::string description = element.attribute("msd");
    std::string_view features = description;
    if (constexpr std::string_view Tag = "UPosTag="; features.starts_with(Tag))
        token.set("upos", std::string(takeUntil(features, '|').substr(Tag.size())));
    token.set("feats", std::string(features));

    // Before TEI had `pos`, these held the tag.
    if (element.name == "w" && description.empty() && element.attribute("pos").empty()) {
        token.set("tag", withoutHash(element.attribute("ana")));
        token.set("tag", element.attribute("type"));
    }
    return token;
}

class TeiVocabulary : public Vocabulary
{
public:
    TeiVocabulary(const RoleTable &roles, bool wordsHoldSpaces)
        : m_roles(roles)
        , m_wordsHoldSpaces(wordsHoldSpaces)
    {
    }

    Role enter(const XmlElement &element, Flow &flow) override
    {
        const Role role = m_roles[element.name];
        if (isToken(element.name))
            return enterToken(element, role, flow);
        if (element.name == "link")
            takeRelation(element, flow);
        if (element.name == "ref" && isNoteReference(element, flow))
            return Role::Mark;
        if (element.name == "seg" && element.parent == "u")
            return Role::Phrase;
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
        if (!isToken(name))
            return;
        if (m_tokens.back().isStated)
            flow.endToken();
        if (m_tokens.back().joinsRight)
            flow.glue();
        m_tokens.pop_back();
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
    struct OpenToken
    {
        bool isStated = false;
        bool joinsRight = false;
    };

    static bool isToken(std::string_view name) { return name == "w" || name == "pc" || name == "c"; }

    static bool isNoteReference(const XmlElement &element, const Flow &flow)
    {
        return contains(lowered(element.attribute("type")), "note")
               || (element.attribute("target").starts_with('#') && flow.touchesWord());
    }

    Role enterToken(const XmlElement &element, Role role, Flow &flow)
    {
        StatedToken token = statedToken(element);
        const bool isInWord = !m_tokens.empty();
        OpenToken &open = m_tokens.emplace_back();
        // A word within a word is a part of it: "du" holds "de" and "le".
        if (std::string form = element.attribute("norm");
            role == Role::Word && flow.isInToken() && !form.empty()) {
            token.set(WordAttribute, std::move(form));
            flow.addPart(std::move(token));
            return Role::Inline;
        }
        // A `c` without annotation may be any character, such as an initial.
        if (role != Role::Word && (isInWord || (role == Role::Inline && token.values.empty())))
            return Role::Inline;

        const std::string join = element.attribute("join");
        open = {true, isOneOf(join, "right both")};
        if (isOneOf(join, "left both"))
            flow.glue();
        flow.beginToken(std::move(token));
        return role == Role::Word && !m_wordsHoldSpaces ? Role::Word : Role::Token;
    }

    /// A dependency, as ParlaMint links a head to its argument after the words of their sentence.
    static void takeRelation(const XmlElement &link, Flow &flow)
    {
        constexpr std::string_view Prefix = "ud-syn:";
        std::string relation = link.attribute("ana");
        if (!relation.starts_with(Prefix))
            return;
        std::ranges::replace(relation, '_', ':');
        const std::string targets = link.attribute("target");
        flow.annotate(targets.substr(targets.rfind('#') + 1), "deprel", relation.substr(Prefix.size()));
    }

    const RoleTable &m_roles;
    bool m_wordsHoldSpaces;
    std::vector<OpenToken> m_tokens;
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
