#include "engine/core/tr.h"
#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/readers.h"
#include "engine/ingest/markup/markup.h"

namespace gramscope::ingest {

namespace {

/// Whether the line is this word, alone or before a blank.
bool opensWith(std::string_view line, std::string_view keyword)
{
    return line.substr(0, line.find_first_of(Blanks)) == keyword;
}

/// Lenient, as a faulty time is no more speech than a sound one.
bool isCueTiming(std::string_view line)
{
    static const RE2 timing(R"(^[\d:.,\s-]*\d:\s?\d[\d:.,\s]*--?>)");
    return contains(line, "->") && matchesWithin(line, timing);
}

std::string withoutCueMarkup(std::string_view line)
{
    static const RE2 lineBreak(R"((?i:<br\s*/?>)|\\[Nh])");
    static const RE2 markup(R"(<rt[^<>]*>[^<]*|</?[A-Za-z][^<>]*>|<\d[\d:.]+>|\{(?:\\|[A-Za-z]:)[^{}]*\})");
    std::string plain(line);
    if (line.find_first_of("<{\\") != line.npos) {
        RE2::GlobalReplace(&plain, lineBreak, " ");
        RE2::GlobalReplace(&plain, markup, "");
    }
    if (!contains(plain, "&"))
        return plain;
    // decodeEntities() leaves text with angle brackets alone.
    RE2::GlobalReplace(&plain, "<", "&lt;");
    RE2::GlobalReplace(&plain, ">", "&gt;");
    return decodeEntities(plain);
}

/// Each line is held until the next shows whether it was speech, or the name of a cue.
class SubtitleReader
{
public:
    SubtitleReader(Prose &prose, Reading &reading, std::string_view head)
        : m_prose(prose)
        , m_reading(reading)
        , m_isWebVtt(opensWith(trimmed(head), "WEBVTT"))
        , m_rolls(m_isWebVtt && contains(head, "><c> "))
    {
    }

    void takeLine(std::string_view line)
    {
        // Automatic captions put a line of one space at the start of a cue.
        const bool startsBlock =
            std::exchange(m_atBlockStart, line.empty() || (!m_rolls && trimmed(line).empty()));
        line = trimmed(line);
        if (isCueTiming(line)) {
            const bool heldIsName = m_isWebVtt ? m_heldStartsBlock : wholeNumber(m_held).has_value();
            if (heldIsName)
                m_held.clear();
            m_inRemark = false;
            return writeHeld();
        }
        writeHeld();
        if (startsBlock && m_isWebVtt) {
            m_inRemark = opensWith(line, "WEBVTT") || opensWith(line, "NOTE") || opensWith(line, "STYLE")
                         || opensWith(line, "REGION");
        }
        if (!m_inRemark)
            m_held = line;
        m_heldStartsBlock = startsBlock;
    }

    void writeHeld()
    {
        if (m_held.empty())
            return;
        const bool timesItsWords = contains(m_held, "><c>");
        std::string speech(trimmed(withoutCueMarkup(std::exchange(m_held, {}))));
        if (speech.empty())
            return;
        if (m_rolls && std::exchange(m_lastSpeech, speech) == speech && !timesItsWords)
            return m_reading.noteOnce(Note::Kind::Guessed,
                                      Tr::tr("Lines that rolling captions repeat were read once."));

        static const RE2 description(R"(\[[^\[\]]*\])");
        if (contains(speech, "[") && RE2::GlobalReplace(&speech, description, " ") > 0)
            m_reading.noteOnce(Note::Kind::Guessed, Tr::tr("Descriptions in square brackets were left out."));
        m_prose.writeCollapsed(speech);
        m_prose.addGap(Prose::Gap::Line);
    }

private:
    Prose &m_prose;
    Reading &m_reading;
    bool m_isWebVtt;
    bool m_rolls; ///< Automatic captions time each word, and show each line again above the next.
    bool m_atBlockStart = true;
    bool m_inRemark = false;
    std::string m_held;
    bool m_heldStartsBlock = false;
    std::string m_lastSpeech;
};

} // namespace

bool looksLikeSubtitles(std::string_view head, std::string_view suffix)
{
    head = trimmed(head);
    const bool isNamed = isOneOf(suffix, "srt vtt");
    if (head.starts_with("WEBVTT") && (isNamed || contains(head, "-->")))
        return true;
    static const RE2 exact(R"([\d:]+[,.]\d+ --> [\d:]+[,.]\d+(?: +\w+:\S+)*)");
    // A cue's number, or a credit, may come before the first time.
    for (int lines = isNamed ? 20 : 2; lines > 0; --lines) {
        const std::string_view line = trimmed(takeUntil(head, '\n'));
        if (isCueTiming(line))
            return isNamed || matchesWhole(line, exact);
        if (!isNamed && !wholeNumber(line))
            break;
    }
    return false;
}

void readSubtitles(Stream &text, Reading &reading)
{
    writeProse(reading, [&](Prose &prose) {
        SubtitleReader reader(prose, reading, wholeLinesOf(text));
        while (const std::optional<std::string_view> line = text.line())
            reader.takeLine(*line);
        reader.writeHeld();
    });
}

} // namespace gramscope::ingest
