#pragma once

#include "engine/corpus/build.h"
#include "engine/ingest/ingest.h"

namespace gramscope::ui {

/// What the wizard's pages have settled so far. Each page writes its own part as the user edits it.
struct BuildPlan
{
    enum Page { Sources, Contents, Counts, Details, Advanced, Building };

    corpus::SpaceEstimate space() const { return corpus::estimateSpace(estimate, indexes, settings); }
    bool isAnnotated() const
    {
        return !estimate.counted && (hasAnnotation || !settings.is("input.lemmas", ""));
    }

    QStringList inputs;
    QStringList fieldTables;
    settings::Settings settings;
    ingest::Estimate estimate;
    bool hasYears = false; ///< Whether any file may be from Google Books.
    bool hasAnnotation = false; ///< Whether any file is of a format that has it.
    IndexKinds indexes;
    QString title;
    QString folder; ///< The one that will hold the corpus's own.
};

} // namespace gramscope::ui
