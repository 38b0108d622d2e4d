#include "engine/ingest/markup/wordvocabulary.h"

#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

namespace {

/// A drop cap is a paragraph of its own, and a deleted paragraph mark is still in the file.
bool makesParagraphRunOn(const XmlElement &element)
{
    if (element.name == "framePr")
        return isOneOf(element.attribute("dropCap"), "drop margin");
    return (element.name == "del" || element.name == "moveFrom") && element.grandparent == "pPr";
}

/// A symbol is a place in a font. Only the Greek letters of the font Symbol can be part of a word.
void writeSymbol(const XmlElement &symbol, Flow &flow)
{
    constexpr std::u32string_view Capitals = U"ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ";
    constexpr std::u32string_view SmallLetters = U"αβχδεφγηιϕκλμνοπθρστυϖωξψζ";
    const auto place =
        char(QByteArray::fromStdString(symbol.attribute("char")).toUInt(nullptr, 16) % 0xf000 % 0x100);
    if (symbol.attribute("font") != "Symbol" || !isAsciiLetter(place))
        return flow.addGap(Flow::Gap::Space);
    std::string letter;
    text::appendCharacter(letter, place >= 'a' ? SmallLetters[place - 'a'] : Capitals[place - 'A']);
    flow.write(letter);
}

} // namespace

WordVocabulary::WordVocabulary(Importer import)
    : m_import(std::move(import))
{
}

Role WordVocabulary::enter(const XmlElement &element, Flow &flow)
{
    static const RoleTable roles({{Role::Block, "body tbl tc footnote endnote"},
                                  {Role::Hidden, "tabs sectPr pPrChange rPrChange del moveFrom rt"},
                                  {Role::Space, "tab ptab oMathPara num den e sub sup deg lim fName"},
                                  {Role::Index, "vertAlign"},
                                  {Role::Line, "br cr"},
                                  {Role::Hyphen, "noBreakHyphen"},
                                  {Role::Aside, "txbxContent txBody"},
                                  {Role::Fallback, "Choice Fallback"}},
                                 Role::Inline);

    const std::string &name = element.name;
    const Role role = roles[name];
    if (name == "p") {
        m_runsOn.push_back(false);
    } else if (name == "r") {
        m_runHoldsMark = false;
    } else if (name == "t") {
        return m_runHoldsMark ? Role::Mark : role;
    } else if (name == "footnoteReference" || name == "endnoteReference") {
        m_runHoldsMark = isOneOf(element.attribute("customMarkFollows"), "1 true on");
    } else if (name == "sym" && !m_runHoldsMark) {
        writeSymbol(element, flow);
    } else if (name == "inline" || role == Role::Aside) {
        flow.partWords();
    } else if (name == "altChunk") {
        flow.flush();
        m_import(element.attribute("id"));
    } else if (!m_runsOn.empty() && makesParagraphRunOn(element)) {
        m_runsOn.back() = true;
    }
    return role;
}

void WordVocabulary::leave(std::string_view name, Flow &flow)
{
    if (name != "p")
        return;
    if (!m_runsOn.back())
        flow.addGap(Flow::Gap::Paragraph);
    m_runsOn.pop_back();
}

} // namespace gramscope::ingest
