#pragma once

#include "ui/models/place.h"

namespace gramscope::ui {

/// Another reading of a search that found nothing.
struct Suggestion
{
    QString label;
    Place place;
    std::uint64_t total = 0;
};

// `narrowed` says that the query has hits, and the controls of the view are to blame.

/// Why a result might be empty.
QStringList reasonsForNothing(const Place &place, bool narrowed);
/// Searches for each, and gives those that find something.
std::vector<Suggestion> suggestionsFor(const Place &place, const corpus::CorpusPtr &corpus, bool narrowed,
                                       jobs::Job &job);

} // namespace gramscope::ui
