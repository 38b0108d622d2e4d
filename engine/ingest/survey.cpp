#include "engine/ingest/survey.h"

#include "engine/core/qstrings.h"
#include "engine/ingest/filereader.h"
#include "engine/ingest/inputsettings.h"
#include "engine/ingest/measure.h"
#include "engine/text/normaliser.h"
#include "engine/text/utf8.h"

#include <QDeadlineTimer>

namespace gramscope::ingest {

namespace {

/// Keeps the start of one file, and stops its reader after `budget` bytes.
class SampleSink : public Sink
{
public:
    SampleSink(Preview &preview, std::size_t budget)
        : m_preview(preview)
        , m_budget(budget)
    {
    }

    void beginDocument(std::string_view name, const Fields &) override { keep({toQString(name)}); }

    void appendText(std::string_view text) override
    {
        const std::size_t kept = text::characterStart(text, std::min(text.size(), KeptBytes - m_keptBytes));
        if (m_keeping)
            m_preview.items.back().text += text.substr(0, kept);
        m_keptBytes = kept < text.size() ? KeptBytes : m_keptBytes + kept;
        spend(text.size());
    }

    void appendToken(std::string_view text, std::span<const Annotation>) override { appendText(text); }
    void addBoundary(Boundary) override { }
    void endDocument() override { }

    void addCount(std::span<const std::string_view> words, std::uint64_t count) override
    {
        QStringList ngram;
        for (const std::string_view word : words)
            ngram << toQString(word);
        keep({.words = ngram, .count = count});
    }

    void addNote(const Note &note) override { m_preview.file.notes.push_back(note); }

private:
    static constexpr std::size_t KeptBytes = 6000;
    static constexpr std::size_t KeptItems = 50;
    static constexpr std::size_t ItemCost = 200;

    void keep(Preview::Item item)
    {
        m_keeping = m_keptBytes < KeptBytes && m_preview.items.size() < KeptItems;
        if (m_keeping)
            m_preview.items.push_back(std::move(item));
        spend(ItemCost);
    }

    void spend(std::size_t bytes)
    {
        if (bytes >= m_budget)
            throw SampleIsFull();
        m_budget -= bytes;
    }

    Preview &m_preview;
    std::size_t m_budget;
    std::size_t m_keptBytes = 0;
    bool m_keeping = false;
};

/// Calls `take` with the start of each file, or of the one named `only`, until it returns false.
void sampleFiles(const QStringList &inputs, const QString &only, const Estimate &whole,
                 const settings::Settings &settings, const jobs::Job &job,
                 const std::function<bool(Preview)> &take)
{
    const Options options = optionsFrom(settings);
    const auto offer = [&](Preview sample) {
        if ((only.isEmpty() || sample.file.name == only) && !take(std::move(sample)))
            throw SampleIsFull();
    };
    const auto takeNote = [&](const Note &note) { offer({.file = {.name = note.file, .notes = {note}}}); };

    FileReader reader(whole);
    const auto takeEntry = [&](const Entry &entry, Stream &bytes) {
        Preview sample{.file = {toQString(entry.name)}};
        SampleSink sink(sample, only.isEmpty() ? 256 << 10 : 2 << 20);
        Reading reading(entry.name, entry.plainName, options, sink, job);
        reader.read(entry, bytes, reading);
        sample.file.format = reading.format;
        sample.file.encoding = toQString(reading.encoding);
        (reading.format == Format::Vertical ? sample.columns : sample.fields) = reading.fields;
        offer(std::move(sample));
    };
    jobs::Job unwatched(job.stopToken());
    ContainerWalk containers(options, unwatched, takeEntry, takeNote);
    containers.restrictTo(only.toStdString());
    try {
        walkFolders(
            inputs, options, job, [&](const DiskFile &file) { containers.walk(file); }, takeNote);
    } catch (const SampleIsFull &) {
        // `take` has all that it wants.
    }
}

} // namespace

Survey survey(const QStringList &inputs, const settings::Settings &settings, jobs::Job &job)
{
    constexpr std::size_t MaxFiles = 5000;
    Survey found{estimate(inputs, settings, job)};
    const QDeadlineTimer patience(std::chrono::seconds(3));
    sampleFiles(inputs, {}, found.estimate, settings, job, [&](Preview sample) {
        found.complete = found.files.empty() || (found.files.size() < MaxFiles && !patience.hasExpired());
        if (found.complete)
            found.files.push_back(std::move(sample.file));
        return found.complete;
    });
    if (!found.estimate.counted)
        found.estimate.measures =
            measure(inputs, found.estimate, settings, QDeadlineTimer(std::chrono::seconds(2)), job);
    return found;
}

Preview preview(const QStringList &inputs, const QString &file, const Estimate &whole,
                const settings::Settings &settings, jobs::Job &job)
{
    Preview found;
    sampleFiles(inputs, file, whole, settings, job, [&](Preview sample) {
        found = std::move(sample);
        return false;
    });
    for (Preview::Item &item : found.items)
        item.text = text::normalise(item.text);
    return found;
}

} // namespace gramscope::ingest
