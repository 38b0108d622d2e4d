#pragma once

#include "engine/ingest/reading/draft.h"
#include "engine/ingest/reading/gutenberg.h"
#include "engine/ingest/reading/reading.h"

#include <set>

namespace gramscope::ingest {

/// Takes running text from a reader, drops Project Gutenberg's notices and marks, and cuts it into documents
/// as the options say.
class Prose
{
public:
    /// The strength of a gap between two pieces of text. Of several in a row, the strongest counts.
    /// Only a paragraph is a boundary; the others are just white space.
    enum class Gap { None, Space, Line, BlankLine, Paragraph };

    explicit Prose(Reading &reading);
    Q_DISABLE_COPY_MOVE(Prose)

    /// As it is.
    void write(std::string_view text);
    /// From markup, where any run of blanks is one space.
    void writeCollapsed(std::string_view text);
    /// See Sink::appendToken(). The text is on one line.
    void writeToken(std::string_view text, std::span<const Annotation> annotation);
    /// Written only if more text follows.
    void addGap(Gap gap) { m_gap = std::max(m_gap, gap); }
    void cancelGap() { m_gap = Gap::None; }
    /// A new line, after a blank one if no punctuation shows that the last sentence has ended.
    void addSentenceGap();
    /// States that a sentence starts with the text that is written next. It adds no gap.
    void startSentence() { m_startsSentence = true; }

    /// For formats that mark their own documents. An empty name stands for the file's, with a number.
    void startDocument(std::string_view name, Fields fields);
    /// Replaces any field of that name. It is due before the first HeadBytes of the document's text.
    void setField(std::string_view name, std::string value);
    void finish();
    bool isEmpty() const { return !m_sawText; }

private:
    void writeGap(std::string_view text);
    void judgeHead();
    void flush(bool all);
    void pass(const Draft::Piece &piece);
    void divide(std::string_view text);
    void emit(std::string_view text);
    void prepareForText();
    void closeDocument();

    Reading &m_reading;
    std::string m_name;
    Fields m_fields;
    std::uint64_t m_documents = 0;
    std::uint64_t m_parts = 0;

    Gap m_gap = Gap::None;
    char m_lastByte = 0; ///< 0 at the start of a document.
    bool m_startsSentence = false;
    Draft m_draft;
    bool m_headIsJudged = false;
    std::optional<GutenbergFilter> m_gutenberg;
    std::optional<ItalicsFilter> m_italics;
    std::string m_blanks; ///< Held back until it is known whether they end a paragraph or line.
    std::set<Boundary, std::greater<>> m_boundaries; ///< Held back until text follows.
    bool m_isOpen = false;
    bool m_sawText = false;
};

/// Runs `fill`, and finishes what it wrote even if it throws BadInput. A file without text gets a note.
void writeProse(Reading &reading, const std::function<void(Prose &)> &fill);

} // namespace gramscope::ingest
