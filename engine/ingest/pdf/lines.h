#pragma once

#include "engine/ingest/pdf/extraction.h"

#include <cmath>
#include <map>
#include <span>

namespace gramscope::ingest::pdf {

/// A line of one column, or of one cell of a table.
struct Line
{
    QString text; ///< As it was written, and never empty.
    Box box;
    double size = 0; ///< Of most of its characters.
    int quarterTurns = 0;
    bool startsNote = false; ///< A footnote's mark stood before it.
};

using Lines = std::vector<Line>;

/// Leaves out the marks that refer to footnotes. Other raised digits become superscripts, as in "m²".
Lines linesOf(Words words);

/// Finds the size of type that most characters have.
class UsualSize
{
public:
    /// Words or lines.
    UsualSize &add(const auto &pieces)
    {
        for (const auto &piece : pieces)
            m_lengths[std::round(4 * piece.size) / 4] += piece.text.size();
        return *this;
    }
    /// Of two as common, the greater; 0 if there is no text.
    double value() const;

private:
    std::map<double, qsizetype, std::greater<>> m_lengths;
};

/// Whether two sizes of type differ too much to be those of one paragraph.
constexpr bool isSmaller(double size, double other)
{
    return size < 0.93 * other;
}

} // namespace gramscope::ingest::pdf
