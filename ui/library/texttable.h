#pragma once

#include <QIcon>
#include <QTreeView>

#include <vector>

namespace gramscope::ui {

/// A read-only table of plain text that is replaced as a whole.
class TextTable : public QTreeView
{
    Q_OBJECT

public:
    struct Column
    {
        QString title;
        int characters = 0; ///< Its first width. The last column takes what is left.
        bool numeric = false;
    };

    struct Row
    {
        QStringList cells;
        QIcon icon;
    };

    TextTable(const QString &accessibleName, const std::vector<Column> &columns, QWidget *parent = nullptr);

    void setRows(std::vector<Row> rows);
    /// -1 if none.
    int currentRow() const;
    void setCurrentRow(int row);
    std::vector<int> selectedRows() const;

Q_SIGNALS:
    void selectionEdited();

private:
    class Model;
    Model *m_model;
};

} // namespace gramscope::ui
