#pragma once

#include "ui/wizard/planpage.h"

namespace gramscope::ui {

class SourcesPage : public PlanPage
{
    Q_OBJECT

public:
    explicit SourcesPage(BuildPlan &plan);

    bool isComplete() const override { return !plan().inputs.isEmpty(); }
};

} // namespace gramscope::ui
