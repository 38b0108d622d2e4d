#pragma once

#include "ui/views/resultview.h"

namespace gramscope::ui {

/// The words, n-grams or documents that a search finds.
class ListView : public ResultView
{
    Q_OBJECT

public:
    explicit ListView(QWidget *parent = nullptr);

protected:
    bool answers(const Place &other) const override;
    void search(const std::optional<Place> &shown) override;
    void applyOrder(Place &place, const RowOrder &order) const override;
    Place placeOf(const QStringList &words, ViewKind view) const override;
};

} // namespace gramscope::ui
