#pragma once

#include "ui/models/place.h"

namespace gramscope::ui {

/// All in which one pane differs from the others, but for the rows of its list.
struct PaneProfile
{
    struct Option
    {
        const char *name;
        QString label;
        QString help;
        bool Search::*flag;
    };

    struct Example
    {
        QString query;
        QString meaning;
    };

    QString prompt; ///< Shown in the empty query box.
    QString purpose;
    QString listTitle; ///< Empty if the pane has no list, and starts with the concordance.
    std::vector<Option> options;
    std::vector<Example> examples;
};

PaneProfile profileOf(IndexKind kind);

} // namespace gramscope::ui
