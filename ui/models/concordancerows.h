#pragma once

#include "engine/analysis/concordance.h"
#include "ui/models/rowsource.h"

namespace gramscope::ui {

enum ConcordanceColumn { DocumentColumn, BeforeColumn, MatchColumn, AfterColumn, MarkColumn };

/// The series colour of the words that a sort key looks at. The first colour belongs to the match.
constexpr int colourOfSortKey(int key)
{
    return key + 1;
}

/// What a line shows of its hit's surroundings.
struct LineLook
{
    friend bool operator==(const LineLook &, const LineLook &) = default;

    int context = 0; ///< Characters on each side.
    std::string beneath; ///< The attribute to show under each token, if any.
};

struct ConcordanceRequest
{
    query::HitsPtr hits;
    analysis::Arrangement arrangement;
    LineLook look;
    std::shared_ptr<const MarkBoard> board = std::make_shared<MarkBoard>();
    MarkFilter filter; ///< It comes after sampling, so that marking lines draws no others.

    /// Whether it gives anything but all hits in corpus order.
    bool isArranged() const;
};

/// Those that a click on a column's title sorts by. None for a column that is not of the text.
std::vector<analysis::SortKey> sortKeysOf(const QString &column);

/// Gives a line's row the mark that it has now.
void showMark(ResultRow &row, const LineMarks &marks);

/// All lines, arranged.
Result listLines(const ConcordanceRequest &request, jobs::Job &job);

/// Quickly, however many hits there are: all lines if they are few, or else a preview in corpus order.
Result listFirstLines(const ConcordanceRequest &request, jobs::Job &job);

/// The first lines in corpus order, not yet counted; perhaps none.
Result glimpseLines(const ConcordanceRequest &request, jobs::Job &job);

/// The lines of `source`, which one of the functions above gave, with another look.
Result withLook(const RowSource &source, const LineLook &look, jobs::Job &job);

} // namespace gramscope::ui
