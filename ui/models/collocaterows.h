#pragma once

#include "engine/analysis/collocates.h"
#include "ui/models/rowsource.h"

namespace gramscope::ui {

Result listCollocates(const corpus::CorpusPtr &corpus, const analysis::Target &node,
                      const analysis::CollocateOptions &options, jobs::Job &job);

QString measureTitle(analysis::Measure measure);

} // namespace gramscope::ui
