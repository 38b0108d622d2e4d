#pragma once

#include "engine/query/kind.h"
#include "ui/models/rowsource.h"

namespace gramscope::ui {

/// How the rows of one kind of query are shown as a list.
struct Listing
{
    using List = Result (*)(const corpus::CorpusPtr &, const query::Query &, jobs::Job &);

    QString title;
    List list = nullptr;
    List glimpse = nullptr; ///< The first few rows, not yet counted; perhaps none.
    /// Changes the query so that the index gives the rows in that order, if it can.
    void (*sortBy)(query::Query &, const RowOrder &) = nullptr;
    /// Whether its options then say how the rows are ordered.
    bool (*namesOrder)(const RowOrder &) = nullptr;
    /// Whether other rows will come between those of the glimpse.
    bool (*glimpseHasGaps)(const query::Query &) = nullptr;
};

/// Nothing for a kind whose rows are its hits: its pane starts with the concordance.
std::optional<Listing> listingOf(const query::Kind *kind);

} // namespace gramscope::ui
