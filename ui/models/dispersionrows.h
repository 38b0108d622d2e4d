#pragma once

#include "ui/models/rowsource.h"

namespace gramscope::ui {

struct DispersionResult
{
    Result documents; ///< Those with most hits, each with its strip.
    std::shared_ptr<const analysis::Strip> corpus;
};

DispersionResult listDispersion(const query::HitsPtr &hits, jobs::Job &job);

} // namespace gramscope::ui
