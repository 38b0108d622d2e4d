#pragma once

#include <QTableView>

namespace gramscope::ui {

/// Shows a TrialModel, with two lines to a row.
class TrialTable : public QTableView
{
    Q_OBJECT

public:
    explicit TrialTable(QAbstractItemModel *model, QWidget *parent = nullptr);

    /// -1 for none.
    int selectedRow() const;

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void fitColumns();
};

} // namespace gramscope::ui
