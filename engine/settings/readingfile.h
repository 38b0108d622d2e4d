#pragma once

#include "engine/settings/settings.h"

/// The settings for reading files and cutting words, which corpora must share if their counts are to compare.
namespace gramscope::settings {

/// `own` with those settings of `other`.
Settings withReadingOf(Settings own, const Settings &other);

/// As a JSON object of keys and values. Failures throw Error, with the path.
void saveReading(const QString &path, const Settings &settings);
Settings loadReading(const QString &path);

} // namespace gramscope::settings
