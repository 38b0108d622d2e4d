#pragma once

#include "engine/ingest/base/options.h"
#include "engine/ingest/base/sink.h"
#include "engine/ingest/base/stream.h"
#include "engine/jobs/job.h"

#include <set>

namespace gramscope::ingest {

/// Thrown by whoever wants only the start of the input, to stop the reading.
struct SampleIsFull : std::exception
{
};

/// What a reader is handed beside its stream: the file's name, the options, and where to put the result.
///
/// There is one reader a format. Its `text` is valid UTF-8 with LF line ends; `bytes` is the file as it is;
/// `head` is the start of the text, in whole lines if it has several. A reader that cannot go on ends its
/// document and throws BadInput. It notes lesser faults and continues.
class Reading
{
public:
    Reading(std::string name, std::string plainName, const Options &options, Sink &sink,
            const jobs::Job &job);

    void note(Note::Kind kind, const QString &reason);
    /// Unless it has been said of this file already.
    void noteOnce(Note::Kind kind, const QString &reason);
    /// A fault of one record. Those with one reason become one note, which says how many and where.
    void noteRecord(Note::Kind kind, std::uint64_t line, const QString &reason);
    /// Says once that control characters were read as spaces.
    void noteBlankedControls();
    void addDocument(std::string_view documentName, const Fields &documentFields, std::string_view text);
    /// For a document that has no name of its own: the file's, with a number.
    std::string numberedName(std::uint64_t number) const;
    /// Sends the notes on records.
    void finish();

    const std::string name;
    const std::string plainName; ///< See Entry.
    const Options &options;
    Sink &sink;
    const jobs::Job &job;
    std::function<void(std::uint64_t bytes)> chargeUnpacked; ///< See Entry.

    // What was found, for the preview.
    std::optional<Format> format;
    std::string encoding;
    QStringList fields;

private:
    struct RecordFaults
    {
        Note::Kind kind;
        std::uint64_t firstLine = 0;
        std::uint64_t count = 0;
    };
    std::map<QString, RecordFaults> m_recordFaults;
    std::set<QString> m_saidOnce;
};

} // namespace gramscope::ingest
