#pragma once

#include "engine/analysis/collocates.h"
#include "ui/models/rowsource.h"

namespace gramscope::ui {

enum CollocateColumn { ScoreColumn = 1, CountBeforeColumn = 3, CountAfterColumn };

Result listCollocates(const query::HitsPtr &node, const analysis::CollocateOptions &options, jobs::Job &job);

QString measureTitle(analysis::Measure measure);

} // namespace gramscope::ui
