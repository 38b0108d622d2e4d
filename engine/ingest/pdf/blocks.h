#pragma once

#include "engine/ingest/pdf/lines.h"

#include <QStringList>

namespace gramscope::ingest::pdf {

/// As much of a paragraph as stands in one column of one page.
struct Block
{
    QStringList lines;
    double size = 0;
    int quarterTurns = 0;
    bool fillsLastLine = false; ///< Up to a margin that other lines reach too.
    bool startsItem = false; ///< With a bullet or a footnote's mark.
};

/// Tells paragraphs by the space between lines, by indents, and by lines that end early.
std::vector<Block> blocksOf(Lines lines);

} // namespace gramscope::ingest::pdf
