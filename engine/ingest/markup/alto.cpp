#include "engine/core/tr.h"
#include "engine/ingest/markup/vocabulary.h"

namespace gramscope::ingest {

namespace {

/// The pages of OCR, whose words are attributes.
class AltoVocabulary : public Vocabulary
{
public:
    explicit AltoVocabulary(Reading &reading)
        : m_reading(reading)
    {
    }

    Role enter(const XmlElement &element, Flow &flow) override
    {
        static const RoleTable roles({{Role::Space, "SP"},
                                      {Role::Wrap, "TextLine"},
                                      {Role::Block, "TextBlock"},
                                      {Role::Joint, "HYP"},
                                      {Role::Hidden, "Description Styles Tags String"}},
                                     Role::Inline);
        m_isInMargin |= isMargin(element.name);
        if (m_isInMargin) {
            if (element.name == "String")
                m_reading.noteOnce(Note::Kind::Guessed,
                                   Tr::tr("The top and bottom margins of its pages were left out."));
            return Role::Inline;
        }
        if (element.name == "String")
            takeString(element, flow);
        const Role role = roles[element.name];
        return role == Role::Joint && m_half == Half::Replaced ? Role::Inline : role;
    }

    void leave(std::string_view name, Flow &) override { m_isInMargin &= !isMargin(name); }
    bool admits(std::string_view, std::string_view) override { return false; }

private:
    /// What has become of the first half of a broken word.
    enum class Half { None, Written, Replaced };

    /// These hold running heads, page numbers and catchwords.
    static bool isMargin(std::string_view name) { return name == "TopMargin" || name == "BottomMargin"; }

    void takeString(const XmlElement &string, Flow &flow)
    {
        const std::string content = string.attribute("CONTENT");
        const std::string whole = string.attribute("SUBS_CONTENT");
        const std::string type = string.attribute("SUBS_TYPE");
        const Half first = std::exchange(m_half, Half::None);

        // The whole word counts where it starts, even if that is in the file of the page before.
        if (type == "HypPart2" && (first == Half::Replaced || (first == Half::None && !whole.empty()))) {
            m_half = Half::Replaced;
            if (first == Half::Replaced)
                writeLostStop(content, flow);
            return;
        }
        flow.wrap(Flow::Gap::Space);
        if (type != "HypPart1")
            return flow.write(content);
        m_half = whole.empty() ? Half::Written : Half::Replaced;
        flow.write(m_whole = whole.empty() ? content : whole);
        if (whole.empty())
            flow.enter(Role::Joint);
    }

    /// Some programs give the whole word without the punctuation that follows it.
    void writeLostStop(std::string_view secondHalf, Flow &flow) const
    {
        const std::string_view stop = secondHalf.substr(secondHalf.find_last_not_of(".,:;!?") + 1);
        if (!m_whole.ends_with(stop)) {
            flow.glue();
            flow.write(stop);
        }
    }

    Reading &m_reading;
    bool m_isInMargin = false;
    Half m_half = Half::None;
    std::string m_whole;
};

} // namespace

std::unique_ptr<Vocabulary> makeAltoVocabulary(Reading &reading)
{
    return std::make_unique<AltoVocabulary>(reading);
}

} // namespace gramscope::ingest
