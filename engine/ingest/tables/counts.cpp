#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/tables/countslayout.h"
#include "engine/ingest/tables/readers.h"

namespace gramscope::ingest {

namespace {

constexpr std::string_view NoBreakSpace = "\u00a0";

/// "the_DET", "_NOUN_" or "_START_".
bool isTagged(std::string_view word)
{
    const bool alone = word.size() > 2 && word.starts_with('_') && word.ends_with('_');
    if (alone)
        word.remove_suffix(1);
    const std::size_t mark = word.rfind('_');
    const std::string_view tag = mark == word.npos ? "" : word.substr(mark + 1);
    return isOneOf(tag, "NOUN VERB ADJ ADV PRON DET ADP NUM CONJ PRT X .")
           || (alone && isOneOf(tag, "START END ROOT"));
}

class CountsReader
{
public:
    CountsReader(Stream &text, Reading &reading, const CountsLayout &layout)
        : m_text(text)
        , m_reading(reading)
        , m_options(reading.options)
        , m_layout(layout)
        , m_wholeEntries(reading.format == Format::WordList)
        , m_partsAtAnySpace(!m_wholeEntries && !isWeb1tData(reading.plainName))
    {
    }

    void read()
    {
        try {
            while (const std::optional<std::string_view> line = m_text.line()) {
                if (m_text.lineNumber() > m_layout.preambleLines)
                    takeLine(m_layout.split(*line));
            }
        } catch (const BadInput &) {
            flushYears();
            throw;
        }
        flushYears();
        if (!m_sawRow)
            m_reading.note(Note::Kind::Skipped, Tr::tr("It has no text."));
        if (m_sawTaggedRow) {
            m_reading.note(Note::Kind::Guessed,
                           Tr::tr("Rows with tags were left out, as they repeat the counts of the others."));
        }
    }

private:
    void reject(const QString &reason)
    {
        m_reading.noteRecord(Note::Kind::Damaged, m_text.lineNumber(), reason);
    }

    void rejectCount() { reject(Tr::tr("The count is missing, or is not a whole number.")); }

    void takeLine(const CountsLayout::Line &line)
    {
        if (line.entry.empty() && line.count.empty())
            return;
        m_sawRow = true;
        if (m_layout.isBooks())
            return takeYears(line);
        if (line.count.empty() && !m_wholeEntries) {
            if (contains(line.entry, " "))
                return rejectCount();
            m_reading.noteRecord(Note::Kind::Doubtful, m_text.lineNumber(),
                                 Tr::tr("A word without a count was counted once."));
        }
        const std::optional<std::uint64_t> count = line.count.empty() ? 1 : countOf(line.count);
        if (!count)
            return rejectCount();
        if (*count == m_total && lowered(line.entry) == "total")
            m_reading.noteRecord(Note::Kind::Doubtful, m_text.lineNumber(),
                                 Tr::tr("It was counted as a word, but may be the sum of the others."));
        m_total += *count;
        add(plainEntry(line.entry), *count);
    }

    /// Valid until the next call.
    std::string_view plainEntry(std::string_view entry)
    {
        const auto replace = [&](std::string_view written, char meant) {
            if (!contains(entry, written))
                return;
            std::string plain;
            for (std::size_t at = 0; (at = entry.find(written)) != entry.npos;
                 entry.remove_prefix(at + written.size()))
                plain.append(entry.substr(0, at)).push_back(meant);
            entry = m_plainEntry = plain.append(entry);
        };
        if (m_layout.quoted)
            replace("\"\"", '"');
        if (m_partsAtAnySpace && entry != NoBreakSpace)
            replace(NoBreakSpace, ' ');
        return entry;
    }

    /// The years of one n-gram come together, so they are summed here and not by the sink.
    void takeYears(CountsLayout::Line line)
    {
        if (line.entry != m_entry) {
            flushYears();
            m_entry = line.entry;
        }
        if (m_layout.columns == CountsLayout::Columns::Books2012) {
            const std::string_view matches = takeUntil(line.rest, '\t');
            return addYear(line.count, m_layout.hasVolumes && line.rest.empty() ? "" : matches);
        }
        for (std::string_view cell = line.count; !cell.empty(); cell = trimmed(takeUntil(line.rest, '\t'))) {
            const std::string_view year = takeUntil(cell, ',');
            const std::string_view matches = takeUntil(cell, ',');
            addYear(year, cell.empty() ? "" : matches);
        }
        if (line.count.empty())
            rejectCount();
    }

    void addYear(std::string_view yearText, std::string_view matchesText)
    {
        const std::optional<std::uint64_t> year = wholeNumber(yearText);
        const std::optional<std::uint64_t> matches = wholeNumber(matchesText);
        if (!year || !matches || m_sum + *matches < m_sum)
            rejectCount();
        else if (*year >= m_options.firstYear && *year <= m_options.lastYear)
            m_sum += *matches;
    }

    void flushYears()
    {
        if (m_sum > 0)
            add(m_entry, std::exchange(m_sum, 0));
    }

    void add(std::string_view entry, std::uint64_t count)
    {
        if (m_wholeEntries) {
            m_words.assign(1, entry);
        } else {
            split(entry, ' ', m_words);
            std::erase(m_words, std::string_view());
        }
        if (m_words.empty() || m_words.size() >= m_options.orders.size())
            return reject(Tr::tr("An n-gram has one to five words."));
        if (m_layout.isBooks() && !m_options.keepTagged && std::ranges::any_of(m_words, isTagged)) {
            m_sawTaggedRow = true;
            return;
        }
        try {
            if (m_options.orders[m_words.size()])
                m_reading.sink.addCount(m_words, count);
        } catch (const Error &error) {
            if (error.kind() != Error::Kind::Input)
                throw;
            reject(error.message());
        }
    }

    Stream &m_text;
    Reading &m_reading;
    const Options &m_options;
    CountsLayout m_layout;
    bool m_wholeEntries;
    bool m_partsAtAnySpace; ///< A table that went through a web page may have no-break spaces.
    std::vector<std::string_view> m_words;
    std::string m_entry;
    std::string m_plainEntry;
    std::uint64_t m_sum = 0;
    std::uint64_t m_total = 0;
    bool m_sawTaggedRow = false;
    bool m_sawRow = false;
};

} // namespace

void readCounts(Stream &text, Reading &reading)
{
    const std::string_view head = wholeLinesOf(text);
    CountsLayout layout = CountsLayout::detect(reading.plainName, head, reading.format == Format::WordList)
                              .value_or(CountsLayout());
    if (layout.columns == CountsLayout::Columns::BooksTotals)
        return reading.note(Note::Kind::Skipped, Tr::tr("It is derived from other files."));
    if (reading.format != Format::Books && layout.isBooks())
        layout = {};
    if (reading.format == Format::Books && !layout.isBooks())
        layout = {contains(head, ",") && !contains(head, ",\t") ? CountsLayout::Columns::Books2020
                                                                : CountsLayout::Columns::Books2012};

    std::string_view preamble = head;
    int filled = 0;
    for (std::uint64_t line = 0; line < layout.preambleLines; ++line)
        filled += !trimmed(takeUntil(preamble, '\n')).empty();
    if (filled > 0)
        reading.note(Note::Kind::Guessed,
                     Tr::tr("%n line(s) at the top were taken for a title or header.", nullptr, filled));
    CountsReader(text, reading, layout).read();
}

} // namespace gramscope::ingest
