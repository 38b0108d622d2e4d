#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/messages/httpbody.h"
#include "engine/ingest/messages/messagewriter.h"
#include "engine/ingest/messages/readers.h"

namespace gramscope::ingest {

namespace {

/// Takes headers up to the blank line that ends them.
MessageHeaders takeHeaders(std::string_view &text)
{
    MessageHeaders headers;
    for (std::string_view line; !trimmed(line = takeUntil(text, '\n')).empty();)
        headers.take(line);
    return headers;
}

std::string validUtf8(std::string_view bytes)
{
    return toQString(bytes).toStdString();
}

/// Whether it is part of a page's looks, and so has no text to miss.
bool isPageResource(std::string_view mediaType)
{
    return isOneOf(mediaType.substr(0, mediaType.find('/')), "image audio video font")
           || mediaType == "text/css" || contains(mediaType, "script") || contains(mediaType, "font");
}

class WarcReader
{
public:
    WarcReader(Stream &bytes, Reading &reading, MessageWriter &writer)
        : m_bytes(bytes)
        , m_reading(reading)
        , m_writer(writer)
    {
    }

    /// False at the end.
    bool readRecord()
    {
        m_reading.job.throwIfCancelled();
        if (!findRecord())
            return false;
        const std::string_view head = m_bytes.head(HeadBytes);
        std::string_view rest = head;
        const MessageHeaders record = takeHeaders(rest);
        m_bytes.skip(head.size() - rest.size());

        std::string_view address = record.value("warc-target-uri");
        if (address.starts_with('<') && address.ends_with('>'))
            address = address.substr(1, address.size() - 2);
        m_name = address.empty() ? m_reading.numberedName(m_records) : validUtf8(address);
        const std::optional<std::uint64_t> length = wholeNumber(record.value("content-length"));
        if (!length && m_bytes.peek(1).empty())
            throw BadInput::cutShort();
        if (!length)
            m_writer.note(Note::Kind::Damaged, m_name, Tr::tr("Its headers cannot be understood."));
        m_left = length.value_or(0);

        // Crawlers keep their logs and screenshots under addresses of these kinds.
        if (m_left > 0 && isOneOf(record.value("warc-type"), "response resource conversion")
            && !isOneOf(takeUntil(address, ':'), "metadata urn dns"))
            readContent(record);
        while (m_left > 0)
            takePiece();
        return true;
    }

private:
    /// Moves past the next version line. A record with a wrong length costs only itself.
    bool findRecord()
    {
        bool sawStrayBytes = false;
        std::optional<std::string_view> line;
        while ((line = m_bytes.line()) && !looksLikeWarc(*line))
            sawStrayBytes |= !trimmed(*line).empty();
        if (sawStrayBytes) {
            m_writer.note(Note::Kind::Damaged, m_records == 0 ? m_reading.name : m_name,
                          Tr::tr("Bytes outside any record were left out."));
        }
        ++m_records;
        return line.has_value();
    }

    std::string_view takePiece()
    {
        const std::string_view piece = m_bytes.peek(1).substr(0, m_left);
        if (piece.empty()) {
            m_bytes.throwIfBroken();
            throw BadInput::cutShort();
        }
        m_bytes.skip(piece.size());
        m_left -= piece.size();
        return piece;
    }

    /// Absent for an error or a redirection.
    std::optional<MessageHeaders> takeResponseHeaders()
    {
        const std::string_view head = m_bytes.head(std::min<std::uint64_t>(m_left, HeadBytes));
        std::string_view rest = head;
        std::string_view status = takeUntil(rest, '\n');
        takeUntil(status, ' ');
        if (!trimmed(status).starts_with('2'))
            return std::nullopt;
        MessageHeaders headers = takeHeaders(rest);
        m_bytes.skip(head.size() - rest.size());
        m_left -= head.size() - rest.size();
        return headers;
    }

    void readContent(const MessageHeaders &record)
    {
        const bool isHttp = record.value("warc-type") == "response" && m_bytes.head(5) == "HTTP/";
        const std::optional<MessageHeaders> content = isHttp ? takeResponseHeaders() : record;
        if (!content)
            return m_writer.note(Note::Kind::Guessed, m_name,
                                 Tr::tr("Errors and redirections were left out."));
        const std::string type = content->mediaType();
        if (isPageResource(type))
            return;
        const bool isHtml = type.empty() || isOneOf(type, "text/html application/xhtml+xml");
        if (!isHtml && type != "text/plain")
            return m_writer.note(Note::Kind::Guessed, m_name,
                                 Tr::tr("What is neither HTML nor plain text was left out."));
        if (m_left > MaxHtmlBytes)
            return m_writer.note(Note::Kind::Damaged, m_name, BadInput::tooLarge(MaxHtmlBytes).reason);

        Message page{m_name, fieldsOf(record), {{{}, content->charset(), isHtml}}};
        std::string &body = page.parts.front().bytes;
        while (m_left > 0)
            body += takePiece();
        const bool isPartial = record.has("warc-truncated") || record.has("warc-segment-number");
        if (isPartial)
            m_writer.note(Note::Kind::Guessed, m_name,
                          Tr::tr("The archive holds only the start of the page."));
        try {
            unpackHttpBody(body, *content, m_reading);
        } catch (const BadInput &failure) {
            if (!isPartial)
                m_writer.note(Note::Kind::Damaged, m_name, failure.reason);
        }
        m_writer.write(page, isPartial);
    }

    static Fields fieldsOf(const MessageHeaders &record)
    {
        Fields fields;
        if (const std::string_view date = record.value("warc-date"); !date.empty())
            fields.push_back({"date", validUtf8(date.substr(0, date.find('T')))});
        if (const std::string_view language = record.value("warc-identified-content-language");
            !language.empty())
            fields.push_back({"language", validUtf8(language)});
        return fields;
    }

    Stream &m_bytes;
    Reading &m_reading;
    MessageWriter &m_writer;
    std::uint64_t m_records = 0;
    std::string m_name; ///< Of the present record.
    std::uint64_t m_left = 0; ///< Of its content.
};

} // namespace

bool looksLikeWarc(std::string_view start)
{
    if (!start.starts_with("WARC/"))
        return false;
    const std::string_view version = trimmed(takeUntil(start, '\n').substr(5));
    return !version.empty() && version.find_first_not_of("0123456789.") == version.npos;
}

void readWarc(Stream &bytes, Reading &reading)
{
    MessageWriter::run(reading, [&](MessageWriter &writer) {
        for (WarcReader reader(bytes, reading, writer); reader.readRecord();) {
        }
    });
}

} // namespace gramscope::ingest
