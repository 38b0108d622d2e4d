#pragma once

#include "ui/models/resultrow.h"

#include <QFontMetrics>

namespace gramscope::ui {

/// Sets the tokens of a cell side by side, each over its gloss and as wide as the wider of the two.
struct GlossLayout
{
    struct Box
    {
        const analysis::Gloss &gloss;
        int x = 0; ///< From the side on which the text starts.
        int width = 0;
    };

    /// The cell must outlive it.
    GlossLayout(const ResultCell &cell, const QFont &font);

    static QFont glossFont(QFont font);

    std::vector<Box> boxes;
    int width = 0;
};

} // namespace gramscope::ui
