#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/vocabulary.h"

namespace gramscope::ingest {

namespace {

/// FoLiA may give the same text for a paragraph, its sentences and their words. The lowest level counts.
class FoliaVocabulary : public Vocabulary
{
public:
    Role enter(const XmlElement &element, Flow &flow) override
    {
        if (m_textDepth > 0)
            return enterWithinText(element.name);
        if (element.name == "t")
            return enterText(element.attribute("class"));
        if (const Role role = structureRole(element.name); role != Role::Hidden) {
            m_levels.push_back(
                {.token = {element.attribute("id")}, .isSpaced = element.attribute("space") != "no"});
            return role;
        }
        takeAnnotation(element, flow);
        // Of a correction, neither the original nor the suggestions count.
        return element.parent.empty()
                       || isOneOf(element.name,
                                  "FoLiA correction new current pos dependencies dependency dep")
                   ? Role::Inline
                   : Role::Hidden;
    }

    void leave(std::string_view name, Flow &flow) override
    {
        if (m_textDepth > 0)
            --m_textDepth;
        else if (name == "pos")
            m_levels.back().token.set("feats", std::exchange(m_features, {}));
        else if (structureRole(name) != Role::Hidden)
            leaveLevel(name, flow);
    }

    bool admits(std::string_view, std::string_view characters) override
    {
        if (m_textDepth > 0 && m_levels.back().text.append(characters).size() > MaxRecordBytes)
            throw BadInput::tooLarge(MaxRecordBytes);
        return false;
    }

    FieldPaths fieldPaths() const override
    {
        return {"metadata",
                {{"title", "metadata/meta[id=title]"},
                 {"title", "metadata/foreign-data//title"},
                 {"author", "metadata/meta[id=author]"},
                 {"author", "metadata/foreign-data//creator"},
                 {"date", "metadata/meta[id=date]"},
                 {"date", "metadata/foreign-data//date"}}};
    }

private:
    struct Level
    {
        std::string text;
        StatedToken token;
        bool isSpaced = true;
        bool hasTextBelow = false;
    };

    static Role structureRole(std::string_view name)
    {
        static const RoleTable roles(
            {{Role::Token, "w"},
             {Role::Inline, "part quote"},
             {Role::Sentence, "s"},
             {Role::Space, "cell label"},
             {Role::Line, "br"},
             {Role::Block, "text speech div p head utt event list item listitem table tablehead row caption "
                           "entry term def ex whitespace"},
             {Role::Aside, "note figure"}},
            Role::Hidden);
        return roles[name];
    }

    /// Another class, such as "original", counts only in a file that has no current text.
    Role enterText(std::string_view textClass)
    {
        const bool isCurrent = textClass.empty() || textClass == "current";
        m_hasCurrentText |= isCurrent;
        if (!isCurrent && (m_hasCurrentText || !m_levels.back().text.empty()))
            return Role::Hidden;
        m_levels.back().text.clear();
        m_textDepth = 1;
        return Role::Inline;
    }

    Role enterWithinText(std::string_view name)
    {
        if (isOneOf(name, "br t-hspace t-whitespace t-gap"))
            m_levels.back().text += ' ';
        if (!name.starts_with("t-") || isOneOf(name, "t-hbr t-gap"))
            return Role::Hidden;
        ++m_textDepth;
        return Role::Inline;
    }

    void takeAnnotation(const XmlElement &element, Flow &flow)
    {
        StatedToken &token = m_levels.back().token;
        std::string value = element.attribute("class");
        if (element.name == "lemma")
            token.set("lemma", std::move(value));
        else if (element.name == "pos")
            token.set(contains(element.attribute("set"), "universal-pos") ? "upos" : "pos", std::move(value));
        else if (element.name == "feat" && element.parent == "pos" && m_features.size() < HeadBytes)
            m_features += (m_features.empty() ? "" : "|") + element.attribute("subset") + '=' + value;
        else if (element.name == "dependency")
            m_relation = std::move(value);
        else if (element.name == "wref" && element.parent == "dep")
            flow.annotate(element.attribute("id"), "deprel", m_relation);
    }

    void leaveLevel(std::string_view name, Flow &flow)
    {
        Level level = std::move(m_levels.back());
        m_levels.pop_back();
        if (!level.hasTextBelow) {
            if (name == "w")
                flow.beginToken(std::move(level.token));
            flow.write(level.text);
            flow.endToken();
        }
        if (!level.isSpaced)
            flow.glue();
        else if (name == "w" || name == "part" || !level.hasTextBelow)
            flow.wrap(Flow::Gap::Space);
        if (structureRole(name) != Role::Aside)
            m_levels.back().hasTextBelow |= level.hasTextBelow || !trimmed(level.text).empty();
    }

    std::vector<Level> m_levels{1};
    std::size_t m_textDepth = 0; ///< Within a `t`.
    bool m_hasCurrentText = false;
    std::string m_features;
    std::string m_relation;
};

} // namespace

std::unique_ptr<Vocabulary> makeFoliaVocabulary()
{
    return std::make_unique<FoliaVocabulary>();
}

} // namespace gramscope::ingest
