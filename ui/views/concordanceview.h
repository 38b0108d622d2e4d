#pragma once

#include "ui/models/concordancerows.h"
#include "ui/views/resultview.h"

class QComboBox;
class QSpinBox;

namespace gramscope::ui {

class AttributeBox;
class MarkBox;

/// Every hit in its context, sorted, sampled and filtered. The first lines show while the rest are found.
class ConcordanceView : public ResultView
{
    Q_OBJECT

public:
    explicit ConcordanceView(QWidget *parent = nullptr);

    /// Those of the query that is presented next, or is on screen.
    void setMarks(const LineMarks &marks);

Q_SIGNALS:
    void marksEdited(const gramscope::ui::LineMarks &marks);

protected:
    void showControls(const Place &place) override;
    bool answers(const Place &other) const override;
    void search(const std::optional<Place> &shown) override;
    void applyOrder(Place &place, const RowOrder &order) const override;
    void takeKey(int key, const QString &text) override;
    void extendMenu(QMenu &menu) override;
    void changeEvent(QEvent *event) override;

private:
    QComboBox *makeKeyBox(int key);
    void colourKeyBoxes();
    void readControls(Place &place) const;
    ConcordanceRequest request() const;
    /// An empty one clears them.
    void markSelected(const QString &mark);
    void listAll(bool extendsPreview);

    std::array<QComboBox *, 3> m_keys{};
    AttributeBox *m_sortOf;
    AttributeBox *m_beneath;
    QSpinBox *m_context;
    QSpinBox *m_sample;
    QSpinBox *m_seed;
    MarkBox *m_marked;
    std::shared_ptr<MarkBoard> m_board = std::make_shared<MarkBoard>();
};

} // namespace gramscope::ui
