#include "ui/table/glosslayout.h"

namespace gramscope::ui {

QFont GlossLayout::glossFont(QFont font)
{
    font.setPointSizeF(font.pointSizeF() * 0.8);
    return font;
}

GlossLayout::GlossLayout(const ResultCell &cell, const QFont &font)
{
    QFont bold = font;
    bold.setWeight(QFont::DemiBold);
    const QFontMetrics words(cell.marks.empty() ? font : bold);
    const QFontMetrics glosses(glossFont(font));
    const int space = words.averageCharWidth();
    for (const analysis::Gloss &gloss : cell.glosses) {
        const int own = space
                        + std::max(words.horizontalAdvance(cell.text.mid(gloss.start, gloss.length)),
                                   glosses.horizontalAdvance(gloss.value));
        boxes.push_back({gloss, std::exchange(width, width + own), own});
    }
}

} // namespace gramscope::ui
