#pragma once

#include "ui/models/place.h"

namespace gramscope::ui {

/// Why a result might be empty, and what to try instead.
struct Advice
{
    struct Suggestion
    {
        QString label;
        Place place;
    };

    QStringList reasons;
    std::vector<Suggestion> suggestions;
};

Advice adviceFor(const Place &place, const corpus::Corpus &corpus);

} // namespace gramscope::ui
