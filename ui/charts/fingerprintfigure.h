#pragma once

#include "engine/substring/explanation.h"
#include "ui/charts/figure.h"

namespace gramscope::ui {

class MatrixView;

/// The fingerprints of a query's grams beside their AND, as pictures that zoom and pan together.
class FingerprintFigure : public Figure
{
    Q_OBJECT

public:
    explicit FingerprintFigure(QWidget *parent = nullptr);

    /// Returns whether it has a matrix to show.
    bool setExplanation(substring::Explanation explanation);

protected:
    void paintBody(QPainter &painter, const QRect &area) const override;
    Table table() const override;

private:
    MatrixView *m_view;
};

/// A gram in which spaces show.
QString visibleGram(const std::string &text);

} // namespace gramscope::ui
