#pragma once

#include <QTableView>

class QSortFilterProxyModel;

namespace gramscope::ui {

/// Shows a TrialModel, with two lines to a row.
class TrialTable : public QTableView
{
    Q_OBJECT

public:
    explicit TrialTable(QAbstractItemModel *model, QWidget *parent = nullptr);

    // Rows of the model, however the table is sorted.
    int selectedRow() const; ///< -1 for none.
    void selectTrial(int row);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void fitColumns();

    QSortFilterProxyModel *m_sorted;
};

} // namespace gramscope::ui
