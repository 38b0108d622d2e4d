#pragma once

#include "engine/ingest/markup/flow.h"
#include "engine/ingest/markup/xmlelement.h"

namespace gramscope::ingest {

/// States the `w`, `pc` and `c` elements of TEI and the BNC as tokens, with their annotation.
class TeiTokens
{
public:
    /// If words hold their own spaces, two that touch are not parted.
    explicit TeiTokens(bool wordsHoldSpaces)
        : m_wordsHoldSpaces(wordsHoldSpaces)
    {
    }

    static bool isToken(std::string_view name) { return name == "w" || name == "pc" || name == "c"; }
    /// A dependency, as ParlaMint links a head to its argument after the words of their sentence.
    static void takeRelation(const XmlElement &link, Flow &flow);

    Role enter(const XmlElement &element, Flow &flow);
    void leave(Flow &flow);

private:
    struct OpenToken
    {
        bool isStated = false;
        bool joinsRight = false;
    };

    bool m_wordsHoldSpaces;
    std::vector<OpenToken> m_open;
};

} // namespace gramscope::ingest
