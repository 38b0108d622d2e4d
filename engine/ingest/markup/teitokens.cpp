#include "engine/ingest/markup/teitokens.h"

#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

namespace {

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

} // namespace

void TeiTokens::takeRelation(const XmlElement &link, Flow &flow)
{
    constexpr std::string_view Prefix = "ud-syn:";
    std::string relation = link.attribute("ana");
    if (!relation.starts_with(Prefix))
        return;
    std::ranges::replace(relation, '_', ':');
    const std::string targets = link.attribute("target");
    flow.annotate(targets.substr(targets.rfind('#') + 1), "deprel", relation.substr(Prefix.size()));
}

Role TeiTokens::enter(const XmlElement &element, Flow &flow)
{
    StatedToken token = statedToken(element);
    const bool isWord = element.name == "w";
    const bool isInWord = !m_open.empty();
    OpenToken &open = m_open.emplace_back();
    // A word within a word is a part of it: "du" holds "de" and "le".
    if (isWord && flow.isInToken() && !element.attribute("norm").empty()) {
        token.set(WordAttribute, element.attribute("norm"));
        flow.addPart(std::move(token));
        return Role::Inline;
    }
    // A `c` without annotation may be any character, such as an initial.
    if (!isWord && (isInWord || (element.name == "c" && token.values.empty())))
        return Role::Inline;

    const std::string join = element.attribute("join");
    open = {true, isOneOf(join, "right both")};
    if (isOneOf(join, "left both"))
        flow.glue();
    flow.beginToken(std::move(token));
    return isWord && !m_wordsHoldSpaces ? Role::Word : Role::Token;
}

void TeiTokens::leave(Flow &flow)
{
    if (m_open.back().isStated)
        flow.endToken();
    if (m_open.back().joinsRight)
        flow.glue();
    m_open.pop_back();
}

} // namespace gramscope::ingest
