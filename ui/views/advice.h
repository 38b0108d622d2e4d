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

/// `narrowed` says that the query has hits, and the controls of the view are to blame.
Advice adviceFor(const Place &place, const corpus::Corpus &corpus, bool narrowed);

} // namespace gramscope::ui
