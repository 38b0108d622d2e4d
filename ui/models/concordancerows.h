#pragma once

#include "engine/analysis/concordance.h"
#include "ui/models/rowsource.h"

namespace gramscope::ui {

enum ConcordanceColumn { DocumentColumn, BeforeColumn, MatchColumn, AfterColumn };

/// The series colour of the words that a sort key looks at. The first colour belongs to the match.
constexpr int colourOfSortKey(int key)
{
    return key + 1;
}

struct ConcordanceRequest
{
    query::HitsPtr hits;
    analysis::Arrangement arrangement;
    int context = 0;
};

/// Whether it gives anything but all hits in corpus order.
bool isArranged(const analysis::Arrangement &arrangement);

/// All lines, arranged.
Result listLines(const ConcordanceRequest &request, jobs::Job &job);

/// Quickly, however many hits there are: all lines if they are few, or else a preview in corpus order.
Result listFirstLines(const ConcordanceRequest &request, jobs::Job &job);

/// The first lines in corpus order, not yet counted; perhaps none.
Result glimpseLines(const ConcordanceRequest &request, jobs::Job &job);

/// The lines of `source`, which one of the functions above gave, with another context.
Result withContext(const RowSource &source, int context, jobs::Job &job);

} // namespace gramscope::ui
