#include "engine/ingest/reading/prose.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

Prose::Prose(Reading &reading)
    : m_reading(reading)
    , m_name(reading.name)
{
}

void Prose::write(std::string_view text)
{
    if (text.empty())
        return;
    writeGap(text);
    m_draft.appendText(text);
    if (m_draft.heldBytes() >= HeadBytes)
        flush(false);
}

void Prose::writeToken(std::string_view text, std::span<const Annotation> annotation)
{
    if (!text.empty())
        writeGap(text);
    m_draft.appendToken(text, annotation);
    if (m_draft.heldBytes() >= HeadBytes)
        flush(false);
}

/// What is due before this text.
void Prose::writeGap(std::string_view text)
{
    static constexpr std::string_view GapTexts[] = {"", " ", "\n", "\n\n", "\n\n"};
    if (const Gap gap = std::exchange(m_gap, Gap::None); m_lastByte != 0) {
        m_draft.appendText(GapTexts[std::size_t(gap)]);
        if (gap == Gap::Paragraph)
            m_draft.addBoundary(Boundary::Paragraph);
    }
    if (std::exchange(m_startsSentence, false))
        m_draft.addBoundary(Boundary::Sentence);
    m_lastByte = text.back() == 0 ? ' ' : text.back();
}

void Prose::writeCollapsed(std::string_view text)
{
    while (!text.empty()) {
        const auto length = std::size_t(std::ranges::find_if(text, isBlank) - text.begin());
        write(text.substr(0, length));
        if (length < text.size())
            addGap(Gap::Space);
        text.remove_prefix(std::min(length + 1, text.size()));
    }
}

void Prose::addSentenceGap()
{
    addGap(m_lastByte == '.' || m_lastByte == '!' || m_lastByte == '?' ? Gap::Line : Gap::BlankLine);
}

void Prose::startDocument(std::string_view name, Fields fields)
{
    flush(true);
    closeDocument();
    ++m_documents;
    m_name = name.empty() ? m_reading.numberedName(m_documents) : std::string(name);
    m_fields = std::move(fields);
    m_parts = 0;
    m_lastByte = 0;
}

void Prose::setField(std::string_view name, std::string value)
{
    if (const auto known = std::ranges::find(m_fields, name, &Field::name); known != m_fields.end())
        known->value = std::move(value);
    else
        m_fields.push_back({std::string(name), std::move(value)});
}

void Prose::finish()
{
    flush(true);
    if (m_gutenberg && m_gutenberg->isInBook())
        m_reading.note(Note::Kind::Doubtful, Tr::tr("The book has no END line, so it may be incomplete."));
    closeDocument();
}

void Prose::judgeHead()
{
    const std::string_view head = m_draft.text().substr(0, HeadBytes);
    if (!GutenbergFilter::findsBook(head))
        return;
    for (Field &field : GutenbergFilter::fieldsOf(head)) {
        if (std::ranges::find(m_fields, field.name, &Field::name) == m_fields.end())
            m_fields.push_back(std::move(field));
    }
    if (!m_reading.options.stripGutenberg)
        return;
    m_gutenberg.emplace();
    // Whoever asks for plain text by name wants the book byte for byte.
    if (m_reading.format == Format::Text && !m_reading.options.format)
        m_italics.emplace();
    m_reading.note(
        Note::Kind::Guessed,
        m_italics
            ? Tr::tr("Project Gutenberg's header and licence were left out, and any underscores for italics.")
            : Tr::tr("Project Gutenberg's header and licence were left out."));
}

/// Short of `all`, a line that has not ended may be kept for later.
void Prose::flush(bool all)
{
    if (!std::exchange(m_headIsJudged, true))
        judgeHead();
    do {
        const std::string_view text = m_draft.text();
        const std::size_t lineEnd = m_gutenberg ? text.find('\n') : text.npos;
        if (m_gutenberg && lineEnd == text.npos && !all && text.size() <= GutenbergFilter::LongestMarker)
            break;
        const std::string_view line = lineEnd == text.npos ? text : text.substr(0, lineEnd + 1);
        const bool isKept = !m_gutenberg || m_gutenberg->keeps(line);
        while (const std::optional<Draft::Piece> piece = m_draft.take(text.size() - line.size())) {
            if (isKept)
                pass(*piece);
        }
    } while (!m_draft.text().empty());
    m_draft.compact();
}

void Prose::pass(const Draft::Piece &piece)
{
    if (piece.boundary) {
        m_boundaries.insert(*piece.boundary);
    } else if (!piece.token) {
        divide(m_italics ? m_italics->plain(piece.text) : piece.text);
    } else if (m_isOpen || !piece.text.empty()) {
        emit(std::exchange(m_blanks, {}));
        prepareForText();
        m_reading.sink.appendToken(piece.text, *piece.token);
    }
}

void Prose::divide(std::string_view text)
{
    const Options::Unit unit = m_reading.options.document;
    if (unit == Options::Unit::File)
        return emit(text);

    while (!text.empty()) {
        const std::size_t blanks = std::min(text.find_first_not_of(Blanks), text.size());
        if (m_isOpen) {
            m_blanks += text.substr(0, blanks);
            if (std::ranges::count(m_blanks, '\n') >= (unit == Options::Unit::Line ? 1 : 2))
                closeDocument();
        }
        text.remove_prefix(blanks);
        const std::string_view words = trimmed(text.substr(0, text.find('\n')));
        if (!words.empty() || m_blanks.size() > HeadBytes)
            emit(std::exchange(m_blanks, {}));
        emit(words);
        text.remove_prefix(words.size());
    }
}

void Prose::emit(std::string_view text)
{
    if (text.empty())
        return;
    prepareForText();
    m_reading.sink.appendText(text);
}

void Prose::prepareForText()
{
    if (!std::exchange(m_isOpen, true)) {
        const bool whole = m_reading.options.document == Options::Unit::File;
        m_reading.sink.beginDocument(whole ? m_name : m_name + ':' + std::to_string(++m_parts), m_fields);
    }
    m_sawText = true;
    for (const Boundary boundary : std::exchange(m_boundaries, {}))
        m_reading.sink.addBoundary(boundary);
}

void Prose::closeDocument()
{
    m_blanks.clear();
    if (std::exchange(m_isOpen, false))
        m_reading.sink.endDocument();
}

void writeProse(Reading &reading, const std::function<void(Prose &)> &fill)
{
    Prose prose(reading);
    try {
        fill(prose);
    } catch (const BadInput &) {
        prose.finish();
        throw;
    }
    prose.finish();
    if (prose.isEmpty())
        reading.note(Note::Kind::Skipped, Tr::tr("It has no text."));
}

} // namespace gramscope::ingest
