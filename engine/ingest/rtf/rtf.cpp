#include "engine/ingest/rtf/rtf.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/rtf/rtfcharacters.h"
#include "engine/ingest/rtf/rtfwords.h"

#include <QDate>

namespace gramscope::ingest {

namespace {

/// The state that a group inherits, and that its end restores.
struct RtfGroup
{
    RtfDestination destination = RtfDestination::Body;
    bool isAside = false;
    bool isHidden = false;
    bool isDeleted = false;
    std::optional<int> font;
    std::size_t fallbackLength = 1; ///< The characters after each \u that stand in for it.
};

class RtfReader
{
public:
    RtfReader(Prose &prose, Reading &reading)
        : m_prose(prose)
        , m_reading(reading)
        , m_characters(reading.options.encodingOf(reading.name))
    {
    }

    void take(const RtfToken &token)
    {
        const bool isOptional =
            std::exchange(m_afterStar, token.kind == RtfToken::Kind::Control && token.text == "*");
        if (token.kind == RtfToken::Kind::Bytes)
            return takeBytes(token.text);
        if (token.kind == RtfToken::Kind::Control && m_fallbackLeft > 0) {
            --m_fallbackLeft;
            return;
        }
        flush();
        m_fallbackLeft = 0;
        if (token.kind == RtfToken::Kind::Open && m_groups.size() > MaxXmlDepth)
            throw BadInput::tooDeep(MaxXmlDepth);
        if (token.kind == RtfToken::Kind::Open)
            m_groups.push_back(group());
        else if (token.kind == RtfToken::Kind::Control)
            takeControl(token, isOptional);
        else if (isInGroup())
            m_groups.pop_back();
    }

    bool isInGroup() const { return m_groups.size() > 1; }

    void finish()
    {
        flush();
        for (const std::string &aside : m_asides) {
            m_prose.addGap(Prose::Gap::Paragraph);
            writeBody(trimmed(aside));
        }
        if (m_characters.hasReplacedAny())
            m_reading.note(Note::Kind::Repaired,
                           Tr::tr("Bytes that do not fit its code page were replaced."));
    }

private:
    RtfGroup &group() { return m_groups.back(); }
    bool isShown()
    {
        return group().destination == RtfDestination::Body && !group().isHidden && !group().isDeleted;
    }

    void takeBytes(std::string_view bytes)
    {
        const std::size_t skipped = std::min(m_fallbackLeft, bytes.size());
        m_fallbackLeft -= skipped;
        const bool isField =
            group().destination == RtfDestination::Title || group().destination == RtfDestination::Author;
        if (isShown() || isField)
            m_characters.addBytes(bytes.substr(skipped), group().font);
    }

    void takeControl(const RtfToken &control, bool isOptional)
    {
        if (const std::optional<RtfDestination> opened = rtfDestination(control.text, group().destination))
            enter(*opened);
        else if (isOptional || group().destination == RtfDestination::Ignored)
            group().destination = RtfDestination::Ignored;
        else if (group().destination == RtfDestination::Fonts)
            m_characters.takeFontTableControl(control);
        else if (group().destination == RtfDestination::Created)
            takeDatePart(control);
        else if (const Prose::Gap gap = rtfGap(control.text); gap != Prose::Gap::None)
            addGap(gap);
        else if (const std::string_view sign = rtfSign(control.text); !sign.empty())
            write(sign);
        else
            takeProperty(control);
    }

    void enter(RtfDestination destination)
    {
        if (destination == RtfDestination::Aside) {
            group().isAside = true;
            m_asides.emplace_back();
        } else if (destination == RtfDestination::Title || destination == RtfDestination::Author) {
            // The second of two is the same in Unicode.
            (destination == RtfDestination::Title ? m_title : m_author).clear();
        }
        const bool isText = destination == RtfDestination::Aside || destination == RtfDestination::Revealed;
        group().destination = isText ? RtfDestination::Body : destination;
    }

    void takeProperty(const RtfToken &control)
    {
        const int number = control.parameter.value_or(1);
        if (control.text == "u" && control.parameter) {
            m_characters.addUtf16(char16_t(number));
            m_fallbackLeft = group().fallbackLength;
        } else if (control.text == "uc") {
            group().fallbackLength = std::size_t(std::max(number, 0));
        } else if (control.text == "f") {
            group().font = number;
        } else if (control.text == "v") {
            group().isHidden = number != 0;
        } else if (control.text == "deleted" || control.text == "mvf") {
            group().isDeleted = number != 0;
        } else if (control.text == "plain") {
            group().font.reset();
            group().isHidden = group().isDeleted = false;
        } else {
            m_characters.takeControl(control);
        }
    }

    void takeDatePart(const RtfToken &control)
    {
        if (isOneOf(control.text, "yr mo dy"))
            m_created[control.text] = control.parameter.value_or(0);
    }

    void addGap(Prose::Gap gap)
    {
        if (!isShown())
            return;
        if (!group().isAside)
            m_prose.addGap(gap);
        else if (gap == Prose::Gap::Paragraph)
            m_asides.emplace_back();
        else
            m_asides.back() += ' ';
    }

    void flush() { write(m_characters.take()); }

    void write(std::string_view text)
    {
        if (text.empty())
            return;
        if (isShown() && !group().isAside)
            return writeBody(text);
        if ((m_heldBytes += text.size()) > MaxRecordBytes)
            throw BadInput::tooLarge(MaxRecordBytes);
        if (isShown())
            m_asides.back() += text;
        else if (group().destination == RtfDestination::Title)
            m_title += text;
        else if (group().destination == RtfDestination::Author)
            m_author += text;
    }

    void writeBody(std::string_view text)
    {
        if (!trimmed(text).empty() && !std::exchange(m_hasBegun, true))
            m_prose.startDocument(m_reading.name, fields());
        m_prose.writeCollapsed(text);
    }

    Fields fields()
    {
        const QDate created(m_created["yr"], m_created["mo"], m_created["dy"]);
        Fields stated{{"title", std::string(trimmed(m_title))},
                      {"author", std::string(trimmed(m_author))},
                      {"date", created.toString(Qt::ISODate).toStdString()}};
        std::erase_if(stated, [](const Field &field) { return field.value.empty(); });
        return stated;
    }

    Prose &m_prose;
    Reading &m_reading;
    RtfCharacters m_characters;
    std::vector<RtfGroup> m_groups{1};
    bool m_afterStar = false; ///< The next word opens a group that is to be ignored unless it is known.
    std::size_t m_fallbackLeft = 0;
    bool m_hasBegun = false;
    std::string m_title;
    std::string m_author;
    std::map<std::string, int> m_created;
    std::vector<std::string> m_asides; ///< Their paragraphs.
    std::size_t m_heldBytes = 0;
};

} // namespace

bool looksLikeRtf(std::string_view start)
{
    return trimmed(start.substr(start.starts_with("\ufeff") ? 3 : 0)).starts_with("{\\rtf");
}

void readRtf(Stream &bytes, Reading &reading)
{
    if (bytes.head(3) == "\ufeff")
        bytes.skip(3);
    writeProse(reading, [&](Prose &prose) {
        RtfReader reader(prose, reading);
        while (const std::optional<RtfToken> token = takeRtfToken(bytes)) {
            reading.job.throwIfCancelled();
            reader.take(*token);
        }
        reader.finish();
        bytes.throwIfBroken();
        if (reader.isInGroup())
            throw BadInput::cutShort();
    });
}

} // namespace gramscope::ingest
