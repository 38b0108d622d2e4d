#pragma once

#include "ui/charts/plot.h"
#include "ui/models/place.h"
#include "ui/models/rowsource.h"

namespace gramscope::ui {

/// Rows with a picture of them, each of whose points leads to its lines.
struct ChartedResult
{
    Result rows;
    Plot plot;
    std::vector<std::vector<std::shared_ptr<const Place>>>
        lines; ///< By series, then by point. Null for none.
};

} // namespace gramscope::ui
