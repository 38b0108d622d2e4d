#pragma once

#include "ui/views/resultview.h"

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace gramscope::ui {

class AttributeBox;
class WordGraph;

/// The words that keep company with the hits.
class CollocatesView : public ResultView
{
    Q_OBJECT

public:
    explicit CollocatesView(QWidget *parent = nullptr);

protected:
    void showControls(const Place &place) override;
    bool answers(const Place &other) const override;
    void search(const std::optional<Place> &shown) override;
    Place placeOf(const QStringList &words, ViewKind view) const override;

private:
    void readControls();
    void drawGraph(const ResultRows &rows);

    AttributeBox *m_of;
    QSpinBox *m_left;
    QSpinBox *m_right;
    QSpinBox *m_minCount;
    QComboBox *m_measure;
    QCheckBox *m_keepCase;
    QCheckBox *m_showsGraph;
    WordGraph *m_graph;
};

} // namespace gramscope::ui
