#include "ui/charts/fingerprintfigure.h"

#include "engine/analysis/tablewriter.h"
#include "engine/core/qstrings.h"
#include "ui/charts/matrixview.h"

using namespace Qt::StringLiterals;

namespace gramscope::ui {

FingerprintFigure::FingerprintFigure(QWidget *parent)
    : Figure(parent)
    , m_view(new MatrixView)
{
    setTitle(tr("Fingerprints"));
    setBody(m_view);
}

bool FingerprintFigure::setExplanation(substring::Explanation explanation)
{
    std::vector<MatrixView::Tile> tiles;
    for (substring::Explanation::Gram &gram : explanation.grams) {
        if (!gram.matrix.empty())
            tiles.push_back({visibleGram(gram.text), std::move(gram.matrix), gram.offset});
    }
    // The grams that a query starts are alternatives, and nothing is ANDed.
    const bool alternatives =
        explanation.method == substring::Explanation::Method::Counted && tiles.size() > 1;
    if (!explanation.combined.empty())
        tiles.push_back({.caption = alternatives ? tr("Hits") : tr("AND"),
                         .matrix = std::move(explanation.combined),
                         .stressed = true});
    const bool any = !tiles.empty();
    m_view->setTiles(std::move(tiles));
    return any;
}

void FingerprintFigure::paintBody(QPainter &painter, const QRect &area) const
{
    m_view->paintTiles(painter, area);
}

Figure::Table FingerprintFigure::table() const
{
    const auto writeSetCells = [tiles = m_view->tiles()](analysis::TableWriter &writer) {
        for (const MatrixView::Tile &tile : tiles) {
            const std::string caption = tile.caption.toStdString();
            for (std::uint32_t row = 0; row < tile.matrix.rows; ++row) {
                for (std::uint32_t column = 0; column < tile.matrix.columns; ++column) {
                    if (tile.isSet(row, column))
                        writer.addRow({std::string_view(caption), std::uint64_t(row), std::uint64_t(column)});
                }
            }
        }
    };
    return {{u"matrix"_s, u"row"_s, u"column"_s}, writeSetCells};
}

QString visibleGram(const std::string &text)
{
    return toQString(text).replace(u' ', u'·');
}

} // namespace gramscope::ui
