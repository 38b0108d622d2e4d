#pragma once

#include "engine/core/textmeasures.h"
#include "engine/ingest/base/sink.h"
#include "engine/jobs/job.h"
#include "engine/settings/settings.h"

namespace gramscope::ingest {

/// What some files and folders hold, judged without reading them through.
struct Estimate
{
    bool counted = false; ///< A counted collection, not documents.
    std::uint64_t textBytes = 0; ///< After unpacking and without markup; errs on the low side.
    std::uint64_t wordListBytes = 0; ///< The part of that in word lists.
    std::uint64_t storedBytes = 0; ///< Of the files on disk.
    bool tablesAreStray = false; ///< There are many files, and CSV is a very small part of them.
    std::optional<TextMeasures> measures; ///< Only from a survey, and not of counts.
};

Estimate estimate(const QStringList &inputs, const settings::Settings &settings, jobs::Job &job);

/// Streams files and folders into the sink, in an order that depends only on their names.
///
/// A bad file becomes a note, and reading goes on. An input that does not exist throws Error::Kind::Io.
void read(const QStringList &inputs, const settings::Settings &settings, Sink &sink, jobs::Job &job);

/// A text file of up to 16 MB as UTF-8, whatever its encoding. Throws Error::Kind::Input.
std::string readSmallText(const QString &path, jobs::Job &job);

/// Like read(), for one file in memory, of any format. `counted` says what the sink takes.
void readBytes(const std::string &name, std::string_view bytes, bool counted,
               const settings::Settings &settings, Sink &sink, jobs::Job &job);

} // namespace gramscope::ingest
