#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/columns.h"
#include "engine/ingest/lines/readers.h"
#include "engine/ingest/lines/tagsets.h"
#include "engine/ingest/lines/tokenwriter.h"
#include "engine/ingest/markup/markup.h"

namespace gramscope::ingest {

namespace {

bool isTagLine(std::string_view line)
{
    return line.size() > 2 && line.front() == '<' && line.back() == '>' && !contains(line, "\t")
           && (isAsciiLetter(line[1]) || line[1] == '/' || line[1] == '!' || line[1] == '?');
}

/// What the start of a vertical file says about all of it.
struct VerticalSample
{
    explicit VerticalSample(std::string_view head)
    {
        std::vector<std::string_view> tokens;
        bool hasSentenceTags = false;
        bool afterToken = false;
        bool afterBlank = false;
        while (!head.empty()) {
            const std::string_view line = takeUntil(head, '\n');
            const std::string_view content = trimmed(line);
            if (content.empty()) {
                afterBlank = true;
            } else if (std::vector<std::string> names = declaredColumns(content); !names.empty()) {
                if (tokens.empty())
                    declared = std::move(names);
            } else if (isTagLine(content)) {
                hasSentenceTags |= isSentenceTag(content);
                afterToken = false;
            } else {
                blankLinesEndSentences |= afterToken && afterBlank;
                afterToken = true;
                afterBlank = false;
                tokens.push_back(line);
            }
        }
        blankLinesEndSentences &= !hasSentenceTags;
        columns = sampleColumns(tokens);
    }

    ColumnSample columns;
    std::vector<std::string> declared;
    bool blankLinesEndSentences = false;
};

std::vector<std::string> nameColumns(const VerticalSample &sample, Reading &reading)
{
    std::vector<std::string> names =
        reading.options.columns.empty() ? sample.declared : reading.options.columns;
    const bool isGuessed = names.empty();
    if (isGuessed)
        names = guessColumns(sample.columns);
    for (const std::string &name : names)
        reading.fields << toQString(name);

    if (isGuessed && names.size() > 1) {
        reading.note(Note::Kind::Guessed, Tr::tr("Its columns were taken for %1. If that is wrong, name them "
                                                 "in the setting input.columns.")
                                              .arg(reading.fields.join(u',')));
    } else if (!sample.columns.empty() && names.size() != sample.columns.size()) {
        reading.note(Note::Kind::Doubtful,
                     Tr::tr("It has %n column(s), but the names are %1.", nullptr, int(sample.columns.size()))
                         .arg(reading.fields.join(u',')));
    }
    return names;
}

/// Cuts lines into a word and its annotation.
class VerticalRow
{
public:
    explicit VerticalRow(std::vector<std::string> names) { rename(std::move(names)); }

    void rename(std::vector<std::string> names)
    {
        m_names = std::move(names);
        m_values.resize(m_names.size());
        m_wordColumn = std::size_t(std::ranges::find(m_names, WordAttribute) - m_names.begin());
        if (m_wordColumn == m_names.size())
            m_wordColumn = 0;
    }

    void parse(std::string_view line)
    {
        m_annotation.clear();
        for (std::size_t column = 0; column < m_names.size(); ++column) {
            m_values[column] = decodeEntities(trimmed(takeUntil(line, '\t')));
            if (m_names[column] != WordAttribute && m_names[column] != Options::UnusedColumn)
                m_annotation.push_back({m_names[column], m_values[column]});
        }
    }

    std::string_view word() const { return m_values[m_wordColumn]; }
    std::span<const Annotation> annotation() const { return m_annotation; }

private:
    std::vector<std::string> m_names;
    std::size_t m_wordColumn = 0;
    std::vector<std::string> m_values;
    std::vector<Annotation> m_annotation;
};

} // namespace

bool looksLikeVertical(std::string_view head)
{
    if (!declaredColumns(head.substr(0, head.find('\n'))).empty())
        return true;
    if (!trimmed(head).starts_with('<'))
        return false;
    bool structured = false;
    std::size_t tokens = 0;
    std::size_t others = 0;
    while (!head.empty()) {
        std::string_view line = takeUntil(head, '\n');
        if (trimmed(line).empty())
            continue;
        const bool holdsElement = line.find("</", 1) != line.npos;
        if (isTagLine(line) && !holdsElement) {
            structured |= isOneOf(tagName(line), "text doc s");
        } else {
            const std::string_view word = takeUntil(line, '\t');
            ++(!word.empty() && !contains(word, " ") && !holdsElement ? tokens : others);
        }
    }
    return structured && tokens >= 2 && others * 20 <= tokens;
}

bool looksLikeTaggerOutput(std::string_view head)
{
    const ColumnSample columns = VerticalSample(head).columns;
    return columns.size() > 1 && std::ranges::any_of(columns.front(), isClauseMark)
           && std::ranges::none_of(columns, holdsNumbers)
           && std::any_of(columns.begin() + 1, columns.end(), areCommonTags);
}

void readVertical(Stream &text, Reading &reading)
{
    const VerticalSample sample(wholeLinesOf(text)); // Its columns last only until the first line is read.
    VerticalRow row(nameColumns(sample, reading));
    writeProse(reading, [&](Prose &prose) {
        TokenWriter writer(prose);
        if (sample.blankLinesEndSentences)
            writer.endSentence();
        while (const std::optional<std::string_view> line = text.line()) {
            const std::string_view content = trimmed(*line);
            if (content.empty()) {
                if (sample.blankLinesEndSentences)
                    writer.endSentence();
            } else if (std::vector<std::string> names = declaredColumns(content); !names.empty()) {
                // Files that were joined may each have columns of their own.
                if (reading.options.columns.empty())
                    row.rename(std::move(names));
            } else if (isTagLine(content)) {
                writer.takeTag(content);
            } else if (row.parse(*line); !row.word().empty()) {
                writer.write(row.word(), row.annotation());
            } else {
                reading.noteRecord(Note::Kind::Doubtful, text.lineNumber(),
                                   Tr::tr("The row has no word, and was left out."));
            }
        }
    });
}

} // namespace gramscope::ingest
