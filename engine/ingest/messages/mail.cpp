#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/messages/messageheaders.h"
#include "engine/ingest/messages/mime.h"
#include "engine/ingest/messages/readers.h"

namespace gramscope::ingest {

namespace {

/// What editors may put before the first header.
std::string_view withoutLeadIn(std::string_view start)
{
    if (start.starts_with("\ufeff"))
        start.remove_prefix(3);
    return start.substr(std::min(start.find_first_not_of("\r\n"), start.size()));
}

/// The line that opens a message in a mailbox. Not every program escapes the lines of a letter that start
/// with "From", so it must have a date, and a header after it.
bool envelopeIsNext(Stream &bytes)
{
    constexpr std::size_t LongestEnvelope = 1024;
    static const RE2 envelope(
        R"(^From (?:.*\d:\d\d.* \d{4}.*|.* \d{4} \d?\d:\d\d.*|[^ \n]* *\r?)\n>?[!-9;-~]+:)", RE2::Latin1);
    const std::string_view ahead = bytes.head(LongestEnvelope);
    return ahead.starts_with("From ") && matchesWithin(ahead, envelope);
}

/// Takes the envelope and all up to the next, and undoes the escaping of "From".
std::string takeMailboxEntry(Stream &bytes)
{
    bytes.line();
    std::string entry;
    while (!envelopeIsNext(bytes)) {
        std::optional<std::string_view> line = bytes.line();
        if (!line)
            break;
        const std::size_t quotes = std::min(line->find_first_not_of('>'), line->size());
        if (quotes > 0 && line->substr(quotes).starts_with("From "))
            line->remove_prefix(1);
        entry.append(*line).push_back('\n');
        if (entry.size() > MaxRecordBytes)
            throw BadInput::tooLarge(MaxRecordBytes);
    }
    return entry;
}

void writeMail(std::string_view bytes, const std::string &name, MessageWriter &writer)
{
    std::optional<Mail> mail = parseMail(bytes);
    if (!mail)
        return writer.note(Note::Kind::Damaged, name, Tr::tr("Its headers cannot be understood."));
    mail->message.name = name;
    writer.write(mail->message);
    if (mail->hasAttachments)
        writer.note(Note::Kind::Guessed, name, Tr::tr("Attachments were left out."));
    if (mail->isEncrypted)
        writer.note(Note::Kind::Damaged, name, Tr::tr("It is encrypted."));
    if (mail->isCutShort)
        writer.note(Note::Kind::Damaged, name, Tr::tr("A part of the message is missing or has no end."));
}

} // namespace

bool looksLikeMail(std::string_view start, std::string_view suffix)
{
    start = withoutLeadIn(start);
    const bool hasEnvelope = start.starts_with("From ");
    if (hasEnvelope)
        takeUntil(start, '\n');
    MessageHeaders headers;
    bool hasHeaders = false;
    while (headers.take(takeUntil(start, '\n')))
        hasHeaders = true;
    if (!hasHeaders || isOneOf(suffix, "eml mbox mbx mht mhtml"))
        return hasHeaders;
    if (hasEnvelope && (headers.has("from") || headers.has("received")))
        return true;
    const auto isPresent = [&](const char *name) { return headers.has(name); };
    return (headers.has("from") || headers.mediaType().starts_with("multipart/"))
           && std::ranges::any_of(std::array{"mime-version", "message-id", "received", "return-path",
                                             "newsgroups", "nntp-posting-host", "lines", "content-type"},
                                  isPresent);
}

void readMail(Stream &bytes, Reading &reading)
{
    const std::string_view start = bytes.head(HeadBytes);
    bytes.skip(start.size() - withoutLeadIn(start).size());
    MessageWriter::run(reading, [&](MessageWriter &writer) {
        if (bytes.head(5) != "From ")
            return writeMail(bytes.rest(MaxRecordBytes), reading.name, writer);
        for (std::uint64_t number = 1; !bytes.peek(1).empty(); ++number) {
            const std::string entry = takeMailboxEntry(bytes);
            const bool isAlone = number == 1 && bytes.peek(1).empty() && reading.plainName.ends_with(".eml");
            writeMail(entry, isAlone ? reading.name : reading.numberedName(number), writer);
        }
        bytes.throwIfBroken();
    });
}

} // namespace gramscope::ingest
