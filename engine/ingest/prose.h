#pragma once

#include "engine/ingest/gutenberg.h"
#include "engine/ingest/reading.h"
#include "engine/ingest/stream.h"

namespace gramscope::ingest {

/// Takes running text from a reader, drops Project Gutenberg's notices, and cuts it into documents as the
/// options say.
class Prose
{
public:
    /// The strength of a gap between two pieces of text. Of several in a row, the strongest counts.
    enum class Gap { None, Space, Line, Paragraph };

    explicit Prose(Reading &reading);
    Q_DISABLE_COPY_MOVE(Prose)

    /// As it is.
    void write(std::string_view text);
    /// From markup, where any run of blanks is one space.
    void writeCollapsed(std::string_view text);
    /// Written only if more text follows.
    void addGap(Gap gap) { m_gap = std::max(m_gap, gap); }
    void cancelGap() { m_gap = Gap::None; }
    /// After a sentence: a new line, or a blank one if no punctuation shows that it has ended.
    void endSentence();

    /// For formats that mark their own documents. An empty name stands for the file's, with a number.
    void startDocument(std::string_view name, std::string metadata);
    void finish();
    bool isEmpty() const { return !m_sawText; }

private:
    void flush();
    void divide(std::string_view text);
    void emit(std::string_view text);
    void closeDocument();

    Reading &m_reading;
    std::string m_name;
    std::string m_metadata;
    std::uint64_t m_documents = 0;
    std::uint64_t m_parts = 0;

    Gap m_gap = Gap::None;
    char m_lastByte = 0; ///< 0 at the start of a document.
    std::string m_buffer;
    bool m_headIsJudged = false;
    std::optional<GutenbergFilter> m_gutenberg;
    std::string m_blanks; ///< Held back until it is known whether they end a paragraph or line.
    bool m_isOpen = false;
    bool m_sawText = false;
};

/// Runs `fill`, and finishes what it wrote even if it throws BadInput. A file without text gets a note.
void writeProse(Reading &reading, const std::function<void(Prose &)> &fill);

} // namespace gramscope::ingest
