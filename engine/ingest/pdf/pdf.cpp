#include "engine/ingest/pdf/pdf.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/isolated.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/reading/prose.h"

#include <poppler-document.h>
#include <poppler-page.h>

namespace gramscope::ingest {

namespace {

/// The first byte of a message from Poppler's process.
enum PdfMessage : char {
    PdfPage, ///< Its text follows, in UTF-16.
    PdfComplaint, ///< Poppler's words follow.
    PdfDamaged,
    PdfLocked,
};

/// Poppler cannot be stopped within a page, sets no limits, and aborts when memory runs out. So this runs in
/// a process of its own.
void sendPages(std::string_view bytes, const Isolated::Send &send)
{
    const auto tell = [&](PdfMessage kind, std::string_view content = {}) {
        send(std::string(1, kind).append(content));
    };
    std::string complaint;
    const auto keepFirst = [](const std::string &message, void *kept) {
        if (std::string &first = *static_cast<std::string *>(kept); first.empty())
            first = message;
    };
    poppler::set_debug_error_function(keepFirst, &complaint);

    const std::unique_ptr<poppler::document> document(
        poppler::document::load_from_raw_data(bytes.data(), int(bytes.size())));
    if (!document || document->is_locked())
        return tell(document ? PdfLocked : PdfDamaged);
    for (int number = 0; number < document->pages(); ++number) {
        const std::unique_ptr<poppler::page> page(document->create_page(number));
        if (!page)
            return tell(PdfDamaged);
        const poppler::ustring units = page->text({}, poppler::page::non_raw_non_physical_layout);
        tell(PdfPage, {reinterpret_cast<const char *>(units.data()), units.size() * sizeof(char16_t)});
    }
    tell(PdfComplaint, complaint);
}

std::string pageText(std::string_view utf16)
{
    QString text;
    for (char16_t unit = 0; utf16.size() >= sizeof(unit); utf16.remove_prefix(sizeof(unit))) {
        std::memcpy(&unit, utf16.data(), sizeof(unit));
        if (unit >= u'ﬀ' && unit <= u'ﬆ')
            text += QString(unit).normalized(QString::NormalizationForm_KC);
        else
            text += unit;
    }
    return text.trimmed().toStdString();
}

} // namespace

void readPdf(Stream &bytes, Reading &reading)
{
    const std::string_view content = bytes.rest(MaxRecordBytes);
    Isolated poppler([&](const Isolated::Send &send) { sendPages(content, send); },
                     {MaxPdfPageTime, MaxParserBytes}, reading.job);
    int pages = 0;
    int emptyPages = 0;
    std::string complaint;
    writeProse(reading, [&](Prose &prose) {
        while (const std::optional<std::string> message = poppler.next()) {
            if (message->starts_with(PdfDamaged))
                throw BadInput(Tr::tr("The PDF is damaged."));
            if (message->starts_with(PdfLocked))
                throw BadInput(Tr::tr("It is encrypted."));
            if (message->starts_with(PdfComplaint)) {
                complaint = message->substr(1);
                continue;
            }
            const std::string text = pageText(std::string_view(*message).substr(1));
            reading.chargeUnpacked(text.size());
            ++pages;
            emptyPages += text.empty();
            prose.write(text);
            prose.addSentenceGap();
        }
        // Poppler makes what it can of a file that lacks its end.
        if (!contains(content.substr(content.size() - std::min(content.size(), HeadBytes)), "%%EOF"))
            throw BadInput::cutShort();
        if (emptyPages == pages)
            throw BadInput(Tr::tr("The PDF has no text. If it is a scan, it needs text recognition first."));
    });
    if (emptyPages > 0)
        reading.note(Note::Kind::Doubtful, Tr::tr("%n page(s) have no text.", nullptr, emptyPages));
    if (!complaint.empty())
        reading.note(
            Note::Kind::Doubtful,
            Tr::tr("The PDF has faults, so text may be missing: %1").arg(QString::fromStdString(complaint)));
}

} // namespace gramscope::ingest
