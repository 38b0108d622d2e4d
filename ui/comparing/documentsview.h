#pragma once

#include "ui/views/resultview.h"

namespace gramscope::ui {

/// The chosen documents with their lengths and fields, sorted by a click on a title.
class DocumentsView : public ResultView
{
    Q_OBJECT

public:
    explicit DocumentsView(QWidget *parent = nullptr);

protected:
    bool answers(const Place &other) const override;
    void search(const std::optional<Place> &shown) override;
    void advise(Notice &notice) override;
};

} // namespace gramscope::ui
