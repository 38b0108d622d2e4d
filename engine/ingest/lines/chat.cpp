#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/chatspeech.h"
#include "engine/ingest/lines/readers.h"
#include "engine/ingest/reading/prose.h"

#include <QDate>
#include <QLocale>

namespace gramscope::ingest {

namespace {

/// A line with those that continue it, which start with a blank. False at the end.
bool readTier(Stream &text, std::string &tier)
{
    std::optional<std::string_view> line = text.line();
    if (!line)
        return false;
    tier = trimmed(*line);
    while (text.peek(1).starts_with('\t') || text.peek(1).starts_with(' ')) {
        tier.append(1, ' ').append(trimmed(*text.line()));
        if (tier.size() > MaxRecordBytes)
            throw BadInput::tooLarge(MaxRecordBytes);
    }
    return true;
}

/// From "12-SEP-1997".
std::string chatDate(std::string_view written)
{
    const QDate date = QLocale::c().toDate(toQString(written), QStringLiteral("d-MMM-yyyy"));
    return date.isValid() ? date.toString(Qt::ISODate).toStdString() : std::string(written);
}

/// The headers before the first utterance.
class ChatHeaders
{
public:
    void take(std::string_view label, std::string_view value)
    {
        std::string name = lowered(label);
        std::ranges::replace(name, ' ', '_');
        if (name == "id")
            takeParticipant(value);
        else if (name == "date" || name.starts_with("birth_of_"))
            m_values[name] = chatDate(value);
        else if (!value.empty() && !isOneOf(name, "font window color_words bg eg g"))
            m_values[name].append(m_values[name].empty() ? "" : "; ").append(value);
    }

    Fields fields() const
    {
        Fields fields;
        for (const auto &[name, value] : m_values)
            fields.push_back({name, value});
        return fields;
    }

private:
    /// Gives fields such as "chi_age".
    void takeParticipant(std::string_view value)
    {
        takeUntil(value, '|'); // The languages, which have a header of their own.
        if (const std::string_view corpus = takeUntil(value, '|'); !corpus.empty())
            m_values["corpus"] = corpus;
        const std::string speaker = lowered(takeUntil(value, '|'));
        for (const char *trait : {"_age", "_sex", "_group", "_ses", "_role", "_education"}) {
            if (const std::string_view stated = trimmed(takeUntil(value, '|')); !stated.empty())
                m_values[speaker + trait] = stated;
        }
    }

    std::map<std::string, std::string> m_values;
};

} // namespace

bool looksLikeChat(std::string_view head, std::string_view suffix)
{
    head = trimmed(head);
    const bool isNamed = isOneOf(suffix, "cha cex");
    if (!head.starts_with('@'))
        return isNamed && head.starts_with('*');
    return isNamed
           || ((head.starts_with("@UTF8") || contains(head, "\n@Participants:")) && contains(head, "\n*"));
}

void readChat(Stream &text, Reading &reading)
{
    writeProse(reading, [&](Prose &prose) {
        std::optional<ChatHeaders> headers(std::in_place);
        std::string speaker;
        std::uint64_t transcripts = 0;
        for (std::string tier; readTier(text, tier);) {
            std::string_view content = tier;
            const std::string_view label = takeUntil(content, ':');
            if (label == "@End") {
                headers.emplace();
            } else if (label.starts_with('@')) {
                if (headers)
                    headers->take(label.substr(1), trimmed(content));
            } else if (label.starts_with('*') && label != tier) {
                if (headers)
                    prose.startDocument(++transcripts == 1 ? reading.name : "", headers->fields());
                headers.reset();
                if (std::exchange(speaker, label) != label)
                    prose.addGap(Prose::Gap::Paragraph);
                prose.addSentenceGap();
                prose.startSentence();
                prose.write(chatSpeech(std::string(content)));
            } else if (!label.empty() && !label.starts_with('%')) {
                reading.noteRecord(Note::Kind::Damaged, text.lineNumber(),
                                   Tr::tr("The row cannot be understood."));
            }
        }
    });
}

} // namespace gramscope::ingest
