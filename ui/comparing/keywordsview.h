#pragma once

#include "ui/views/chartedview.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QSpinBox;
class QToolButton;

namespace gramscope::ui {

class AttributeBox;

/// The words or n-grams that set the chosen documents apart from a reference.
class KeywordsView : public ChartedView
{
    Q_OBJECT

public:
    explicit KeywordsView(QWidget *parent = nullptr);

protected:
    void showControls(const Place &place) override;
    bool answers(const Place &other) const override;
    void search(const std::optional<Place> &shown) override;
    void advise(Notice &notice) override;

private:
    void readControls();
    void chooseReference(KeywordChoice::Against against);

    QComboBox *m_against;
    QLineEdit *m_filter;
    QToolButton *m_swap;
    AttributeBox *m_of;
    QSpinBox *m_length;
    QSpinBox *m_minCount;
    QComboBox *m_measure;
    QCheckBox *m_negative;
    QLabel *m_warning;
    analysis::Side m_reference; ///< Of the rows that are shown.
};

} // namespace gramscope::ui
