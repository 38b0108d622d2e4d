#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/vocabulary.h"

namespace gramscope::ingest {

namespace {

/// PAGE XML may give the same text for a region, its lines, their words and their glyphs, each after its
/// parts. The first reading of the lowest level counts, down to the words.
class PageVocabulary : public Vocabulary
{
public:
    Role enter(const XmlElement &element, Flow &) override
    {
        static const RoleTable roles({{Role::Block, "TextRegion TableRegion TableCell"},
                                      {Role::Wrap, "TextLine"},
                                      {Role::Hidden, "Metadata Glyph PlainText"}},
                                     Role::Inline);
        if (element.name == "TextEquiv")
            return m_levels.back().hasText ? Role::Hidden : Role::Inline;
        if (isOneOf(element.name, "TextRegion TableCell TextLine Word"))
            m_levels.emplace_back();
        return roles[element.name];
    }

    void leave(std::string_view name, Flow &flow) override
    {
        if (!isOneOf(name, "TextRegion TableCell TextLine Word"))
            return;
        const bool hadText = m_levels.back().hasText;
        m_levels.pop_back();
        m_levels.back().hasText |= hadText;
        if (name == "Word")
            flow.wrap(Flow::Gap::Space);
    }

    bool admits(std::string_view name, std::string_view characters) override
    {
        m_levels.back().hasText |= name == "Unicode" && !trimmed(characters).empty();
        return name == "Unicode";
    }

private:
    struct Level
    {
        bool hasText = false;
    };

    std::vector<Level> m_levels{1};
};

} // namespace

std::unique_ptr<Vocabulary> makePageVocabulary()
{
    return std::make_unique<PageVocabulary>();
}

} // namespace gramscope::ingest
