#include "engine/ingest/messages/messagewriter.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/encodings/decoder.h"
#include "engine/ingest/encodings/encodings.h"
#include "engine/ingest/markup/markup.h"

namespace gramscope::ingest {

namespace {

void writePart(Stream &text, bool isHtml, Prose &prose, Reading &reading)
{
    prose.addGap(Prose::Gap::Paragraph);
    if (isHtml)
        extractHtml(text, prose, reading);
    else
        prose.write(trimmed(text.rest(MaxRecordBytes)));
}

} // namespace

void MessageWriter::run(Reading &reading, const std::function<void(MessageWriter &)> &fill)
{
    MessageWriter writer(reading);
    try {
        fill(writer);
    } catch (const BadInput &) {
        writer.sendNotes();
        throw;
    }
    writer.sendNotes();
    if (!writer.m_sawText)
        reading.note(Note::Kind::Skipped, Tr::tr("It has no text."));
}

void MessageWriter::write(const Message &message, bool isPartial)
{
    m_reading.job.throwIfCancelled();
    Prose prose(m_reading);
    prose.startDocument(message.name, message.fields);
    for (const Message::Part &part : message.parts) {
        MemorySource source(part.bytes);
        Stream bytes(source);
        Decoder decoder(bytes, encodingOf(part));
        if (decoder.isBinary()) {
            note(Note::Kind::Doubtful, message.name, Tr::tr("It is not text."));
            continue;
        }
        try {
            Stream text(decoder);
            writePart(text, part.isHtml, prose, m_reading);
        } catch (const BadInput &failure) {
            if (!isPartial)
                note(Note::Kind::Damaged, message.name, failure.reason);
        }
        for (const Note &remark : decoder.notes())
            note(remark.kind, message.name, remark.reason);
    }
    prose.finish();
    m_sawText |= !prose.isEmpty();
}

void MessageWriter::note(Note::Kind kind, const std::string &message, const QString &reason)
{
    QString key =
        QString::number(int(kind)) + QString(reason).removeIf([](QChar sign) { return sign.isDigit(); });
    const auto [fault, isNew] =
        m_faults.try_emplace(std::move(key), Fault{{kind, toQString(message), reason}});
    fault->second.others += !isNew && fault->second.others < INT_MAX;
}

/// Empty if the bytes are to decide. Programs declare ASCII or their own default whatever they send.
std::string MessageWriter::encodingOf(const Message::Part &part) const
{
    if (!text::isAscii(part.bytes) && isUtf8(part.bytes))
        return {};
    if (const std::string &chosen = m_reading.options.encodingOf(m_reading.name); !chosen.empty())
        return chosen;
    const bool isTelling = !part.charset.empty()
                           && !isOneOf(lowered(part.charset), "us-ascii ascii utf-8 utf8")
                           && Converter::knows(part.charset);
    return isTelling ? part.charset : std::string();
}

void MessageWriter::sendNotes()
{
    for (const auto &[key, fault] : m_faults) {
        const auto &[kind, message, reason] = fault.first;
        if (fault.others > 0)
            m_reading.note(kind, Tr::tr("%1 and %n more: %2", nullptr, fault.others).arg(message, reason));
        else
            m_reading.note(
                kind, message == toQString(m_reading.name) ? reason : Tr::tr("%1: %2").arg(message, reason));
    }
}

} // namespace gramscope::ingest
