#pragma once

#include "ui/views/resultview.h"

class QComboBox;
class QSpinBox;

namespace gramscope::ui {

class AttributeBox;

/// Every hit in its context, sorted, sampled and filtered. The first lines show while the rest are found.
class ConcordanceView : public ResultView
{
    Q_OBJECT

public:
    explicit ConcordanceView(QWidget *parent = nullptr);

protected:
    void showControls(const Place &place) override;
    bool answers(const Place &other) const override;
    void search(const std::optional<Place> &shown) override;
    void changeEvent(QEvent *event) override;

private:
    QComboBox *makeKeyBox(int key);
    void colourKeyBoxes();
    void readControls();
    void sortByColumn(int column);
    void listAll(bool extendsPreview);

    std::array<QComboBox *, 3> m_keys{};
    AttributeBox *m_sortOf;
    AttributeBox *m_beneath;
    QSpinBox *m_context;
    QSpinBox *m_sample;
    QSpinBox *m_seed;
};

} // namespace gramscope::ui
