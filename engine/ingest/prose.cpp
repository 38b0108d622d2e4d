#include "engine/ingest/prose.h"

#include "engine/core/tr.h"
#include "engine/ingest/limits.h"
#include "engine/ingest/strings.h"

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
    static constexpr std::string_view GapTexts[] = {"", " ", "\n", "\n\n"};
    if (const Gap gap = std::exchange(m_gap, Gap::None); m_lastByte != 0)
        m_buffer += GapTexts[std::size_t(gap)];
    m_lastByte = text.back() == 0 ? ' ' : text.back();
    m_buffer += text;
    if (m_buffer.size() >= HeadBytes)
        flush();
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

void Prose::endSentence()
{
    addGap(m_lastByte == '.' || m_lastByte == '!' || m_lastByte == '?' ? Gap::Line : Gap::Paragraph);
}

void Prose::startDocument(std::string_view name, std::string metadata)
{
    flush();
    closeDocument();
    ++m_documents;
    m_name = name.empty() ? m_reading.numberedName(m_documents) : std::string(name);
    m_metadata = std::move(metadata);
    m_parts = 0;
    m_lastByte = 0;
}

void Prose::finish()
{
    flush();
    if (m_gutenberg && !m_gutenberg->finish())
        m_reading.note(Note::Kind::Doubtful, Tr::tr("The book has no END line, so it may be incomplete."));
    closeDocument();
}

void Prose::flush()
{
    if (!std::exchange(m_headIsJudged, true) && m_reading.options.stripGutenberg
        && GutenbergFilter::findsBook(std::string_view(m_buffer).substr(0, HeadBytes))) {
        m_reading.note(Note::Kind::Guessed, Tr::tr("Project Gutenberg's header and licence were left out."));
        m_gutenberg.emplace([this](std::string_view text) { divide(text); });
    }
    if (m_gutenberg)
        m_gutenberg->write(m_buffer);
    else
        divide(m_buffer);
    m_buffer.clear();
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
    if (!std::exchange(m_isOpen, true)) {
        const bool whole = m_reading.options.document == Options::Unit::File;
        m_reading.sink.beginDocument(whole ? m_name : m_name + ':' + std::to_string(++m_parts), m_metadata);
    }
    m_sawText = true;
    m_reading.sink.appendText(text);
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
