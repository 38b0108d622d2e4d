#pragma once

#include <QIcon>
#include <QTreeView>

#include <vector>

class QSortFilterProxyModel;

namespace gramscope::ui {

/// A read-only table of plain text that is replaced as a whole. Rows keep their numbers however it is sorted.
class TextTable : public QTreeView
{
    Q_OBJECT

public:
    struct Column
    {
        QString title;
        bool numeric = false;
    };

    struct Row
    {
        QStringList cells;
        QIcon icon;
        std::vector<std::uint64_t> figures; ///< What the numeric columns are sorted by, in their order.
    };

    TextTable(const QString &accessibleName, const std::vector<Column> &columns, QWidget *parent = nullptr);

    void setRows(std::vector<Row> rows);
    /// Empty if there is no such row.
    QString cell(int row, int column) const;
    /// -1 if none.
    int currentRow() const;
    void setCurrentRow(int row);
    std::vector<int> selectedRows() const;

Q_SIGNALS:
    void selectionEdited();
    /// By a click or Enter.
    void picked(int row);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    /// Each gets what its texts need, and where room is short the widest give way.
    void fitColumns();

    class Model;
    Model *m_model;
    QSortFilterProxyModel *m_sorted;
    bool m_userSetWidths = false;
};

} // namespace gramscope::ui
