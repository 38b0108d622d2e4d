#include "engine/core/tr.h"
#include "engine/ingest/limits.h"
#include "engine/ingest/prose.h"
#include "engine/ingest/readers/readers.h"
#include "engine/ingest/strings.h"

#include <poppler-document.h>
#include <poppler-page.h>

#include <mutex>

namespace gramscope::ingest {

namespace {

/// Poppler reports through one function for the whole process, on the thread that met the fault.
thread_local std::string firstPopplerComplaint;

std::unique_ptr<poppler::document> openPdf(std::string_view bytes)
{
    static std::once_flag once;
    std::call_once(once, [] {
        const auto remember = [](const std::string &message, void *) {
            if (firstPopplerComplaint.empty())
                firstPopplerComplaint = message;
        };
        poppler::set_debug_error_function(remember, nullptr);
    });
    firstPopplerComplaint.clear();
    std::unique_ptr<poppler::document> document(
        poppler::document::load_from_raw_data(bytes.data(), int(bytes.size())));
    if (!document)
        throw BadInput(Tr::tr("The PDF is damaged."));
    if (document->is_locked())
        throw BadInput(Tr::tr("It is encrypted."));
    return document;
}

std::string pageText(const poppler::page &page)
{
    // Poppler sets up its shared colour profiles without a lock.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    const poppler::ustring units = page.text({}, poppler::page::non_raw_non_physical_layout);
    QString text;
    for (const char16_t unit : units) {
        const bool isLigature = unit >= u'ﬀ' && unit <= u'ﬆ';
        text += isLigature ? QString(unit).normalized(QString::NormalizationForm_KC) : QString(unit);
    }
    return text.trimmed().toStdString();
}

} // namespace

void readPdf(Stream &bytes, Reading &reading)
{
    const std::string_view content = bytes.rest(MaxRecordBytes);
    const std::unique_ptr<poppler::document> document = openPdf(content);
    int emptyPages = 0;
    writeProse(reading, [&](Prose &prose) {
        for (int number = 0; number < document->pages(); ++number) {
            reading.job.throwIfCancelled();
            const std::unique_ptr<poppler::page> page(document->create_page(number));
            if (!page)
                throw BadInput(Tr::tr("The PDF is damaged."));
            const std::string text = pageText(*page);
            emptyPages += text.empty();
            prose.write(text);
            prose.endSentence();
        }
        // Poppler makes what it can of a file that lacks its end.
        if (!contains(content.substr(content.size() - std::min(content.size(), HeadBytes)), "%%EOF"))
            throw BadInput::cutShort();
        if (emptyPages == document->pages())
            throw BadInput(Tr::tr("The PDF has no text. If it is a scan, it needs text recognition first."));
    });
    if (emptyPages > 0)
        reading.note(Note::Kind::Doubtful, Tr::tr("%n page(s) have no text.", nullptr, emptyPages));
    if (!firstPopplerComplaint.empty())
        reading.note(Note::Kind::Doubtful, Tr::tr("The PDF has faults, so text may be missing: %1")
                                               .arg(QString::fromStdString(firstPopplerComplaint)));
}

} // namespace gramscope::ingest
