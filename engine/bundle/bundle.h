#pragma once

#include "engine/corpus/info.h"
#include "engine/jobs/job.h"

/// A corpus as one compressed file. Each function does all of its work or leaves nothing, and throws Error.
///
/// The archive itself is written and read by the gramscope-bundle program, which is looked for at the path
/// in the variable GRAMSCOPE_BUNDLE_PROGRAM, or else beside the running program.
namespace gramscope::bundle {

inline constexpr QLatin1StringView BundleSuffix(".gramscope-bundle");

/// Refuses a damaged corpus. Replaces a bundle at `bundlePath`, and never anything else. If `about` is
/// given, the bundle carries it instead of the corpus's own.
void pack(const QString &corpusPath, const QString &bundlePath, jobs::Job &job,
          const std::optional<corpus::About> &about = {});

/// Checks every byte on the way. `corpusPath` must not exist, or be an empty folder.
void unpack(const QString &bundlePath, const QString &corpusPath, jobs::Job &job);

/// Whether the file has a bundle's suffix or starts as one, be it damaged.
bool isBundle(const QString &path);

/// What the bundle's corpus says of itself, About included. Reads only the start of the file.
corpus::Info readInfo(const QString &bundlePath, jobs::Job &job);

} // namespace gramscope::bundle
