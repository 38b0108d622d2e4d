#include "engine/ingest/pdf/pdf.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/encodings/converter.h"
#include "engine/ingest/encodings/encodings.h"
#include "engine/ingest/encodings/legibility.h"
#include "engine/ingest/pdf/extraction.h"
#include "engine/ingest/pdf/flow.h"
#include "engine/ingest/pdf/properties.h"

#include <map>

namespace gramscope::ingest {

namespace pdf {

namespace {

/// Finds the fonts whose glyphs are mapped to the wrong characters.
class FontCheck
{
public:
    void add(const Words &words)
    {
        for (const Word &word : words)
            m_fonts[word.font].add(word.text.toStdString());
    }

    /// Fonts of symbols are no writing either, but are used for a small part of the text.
    bool findsGibberish() const
    {
        std::uint64_t all = 0;
        std::uint64_t illegible = 0;
        for (const auto &[font, text] : m_fonts) {
            all += text.characters();
            illegible += text.isGibberish() ? text.characters() : 0;
        }
        return 20 * illegible > all;
    }

private:
    std::map<std::size_t, Legibility> m_fonts;
};

/// A PDF may name an attachment in UTF-16.
std::string nameOf(const Attachment &attachment)
{
    const std::optional<ByteOrderMark> mark = byteOrderMark(attachment.name);
    return mark ? Converter::convertAll(mark->encoding, attachment.name.substr(mark->bytes.size()))
                : decodedName(attachment.name);
}

class PdfReader
{
public:
    PdfReader(std::string_view bytes, Reading &reading, bool isAttachment)
        : m_bytes(bytes)
        , m_reading(reading)
        , m_isAttachment(isAttachment)
        , m_extraction(bytes, reading.job)
    {
    }

    void read()
    {
        std::optional<Extraction::Finding> attachment;
        writeProse(m_reading, [&](Prose &prose) {
            readPages(prose);
            // Poppler makes what it can of a file that lacks its end.
            if (!contains(m_bytes.substr(m_bytes.size() - std::min(m_bytes.size(), HeadBytes)), "%%EOF"))
                throw BadInput::cutShort();
            attachment = m_extraction.next();
            if (m_emptyPages == m_pages && !attachment)
                throw BadInput(
                    Tr::tr("The PDF has no text. If it is a scan, it needs text recognition first."));
        });
        noteFaults();
        for (; attachment; attachment = m_extraction.next())
            readAttachment(std::get<Attachment>(*attachment));
    }

private:
    void readPages(Prose &prose)
    {
        prose.startDocument(m_reading.name, fieldsOf(std::get<Properties>(m_extraction.next().value())));
        Flow flow(prose);
        try {
            Extraction::Finding finding;
            while (std::holds_alternative<Words>(finding = m_extraction.next().value()))
                readPage(std::get<Words>(std::move(finding)), flow);
            m_complaint = std::get<Complaint>(finding).text;
        } catch (const BadInput &) {
            flow.finish();
            throw;
        }
        flow.finish();
        if (flow.hasLeftOutMargins())
            m_reading.note(Note::Kind::Guessed, Tr::tr("Page headers and numbers were left out."));
    }

    void readPage(Words words, Flow &flow)
    {
        m_fonts.add(words);
        ++m_pages;
        m_emptyPages += words.empty();
        Lines lines = linesOf(std::move(words));
        for (const Line &line : lines)
            m_reading.chargeUnpacked(std::uint64_t(line.text.size()));
        flow.addPage(std::move(lines));
    }

    void noteFaults()
    {
        if (m_fonts.findsGibberish()) {
            m_reading.note(
                Note::Kind::Doubtful,
                Tr::tr("Some of the text looks like gibberish: a font may not say which letters it "
                       "shows. Check the text, which may need text recognition."));
        }
        if (m_emptyPages > 0)
            m_reading.note(Note::Kind::Doubtful, Tr::tr("%n page(s) have no text.", nullptr, m_emptyPages));
        if (!m_complaint.isEmpty())
            m_reading.note(Note::Kind::Doubtful,
                           Tr::tr("The PDF has faults, so text may be missing: %1").arg(m_complaint));
    }

    /// The files of a portfolio are its attachments.
    void readAttachment(const Attachment &attachment)
    {
        ++m_attachments;
        // Poppler's interface loses most names that are in UTF-16.
        const std::string given = nameOf(attachment);
        const std::string name = given.empty() ? std::to_string(m_attachments) : given;
        Reading inner(m_reading.name + '/' + name, lowered(baseName(name)), m_reading.options, m_reading.sink,
                      m_reading.job);
        inner.chargeUnpacked = m_reading.chargeUnpacked;
        inner.chargeUnpacked(attachment.pdf.size());
        if (const std::optional<QString> reason = m_reading.options.reasonToLeaveOut(name))
            return inner.note(Note::Kind::Skipped, *reason);
        if (attachment.pdf.empty() || m_isAttachment)
            return inner.note(
                Note::Kind::Skipped,
                Tr::tr("It is attached to a PDF. To have it read, save it as a file of its own."));
        try {
            PdfReader(attachment.pdf, inner, true).read();
        } catch (const BadInput &failure) {
            inner.note(Note::Kind::Damaged, failure.reason);
        }
    }

    std::string_view m_bytes;
    Reading &m_reading;
    bool m_isAttachment;
    Extraction m_extraction;
    FontCheck m_fonts;
    int m_pages = 0;
    int m_emptyPages = 0;
    int m_attachments = 0;
    QString m_complaint;
};

} // namespace

} // namespace pdf

void readPdf(Stream &bytes, Reading &reading)
{
    pdf::PdfReader(bytes.rest(MaxRecordBytes), reading, false).read();
}

} // namespace gramscope::ingest
