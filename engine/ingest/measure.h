#pragma once

#include "engine/ingest/ingest.h"

#include <QDeadlineTimer>

namespace gramscope::ingest {

/// Reads the input's documents until the time is up, taking its files in no order, and scales what it finds
/// to all of it. Nothing if it found no words.
std::optional<TextMeasures> measure(const QStringList &inputs, const Estimate &whole,
                                    const settings::Settings &settings, QDeadlineTimer patience,
                                    const jobs::Job &job);

} // namespace gramscope::ingest
