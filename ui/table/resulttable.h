#pragma once

#include "ui/models/pagedmodel.h"
#include "ui/table/columnfitter.h"

#include <QTableView>

namespace gramscope::ui {

class RowScroller;

/// Shows a result of any size, with columns that fit what they hold. Rows are numbered as in the source.
class ResultTable : public QTableView
{
    Q_OBJECT

public:
    explicit ResultTable(QWidget *parent = nullptr);

    PagedModel *rows() const { return m_model; }

    /// For the owner to put beside the table.
    QScrollBar *scroller() const;

    void setResult(Result result);

    /// For a result whose rows start with the present ones: the table stays where it is.
    void extendTo(Result result);

    std::optional<std::uint64_t> selectedNumber() const;

    /// Null if none is selected, or it is still being fetched.
    const ResultRow *selectedRow() const;
    std::vector<Page> selectedRanges() const;
    void selectNumber(std::uint64_t number);

    const ColumnHabits &habits() const { return m_habits; }
    void setHabits(const ColumnHabits &habits);
    void setColumnWanted(const QString &key, bool isWanted);
    /// The column of marks shows only while there are some.
    void setHasMarks(bool hasMarks);
    /// The keys of the columns that the user has hidden, or that have nothing to show.
    QStringList unwantedColumns() const;

    /// Letters do nothing here: looking for them would fetch every row.
    void keyboardSearch(const QString &) override { }

    Q_INVOKABLE void copy() { Q_EMIT copyRequested(); }

Q_SIGNALS:
    /// Also when the selected row has been fetched.
    void selectedRowChanged();
    void copyRequested();
    void habitsChanged();
    /// A key that has no meaning for a table, with the text that it types.
    void keyTyped(int key, const QString &text);

    /// A click on a strip.
    void hitActivated(const gramscope::Match &hit);

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void updateGeometries() override;
    void changeEvent(QEvent *event) override;
    void selectionChanged(const QItemSelection &selected, const QItemSelection &deselected) override;

private:
    bool hasColumn(ResultColumn::Style style) const;
    void setRowHeights();
    void measure(const ResultRows &rows);
    ColumnWish wishOf(int column) const;
    void sizeColumns();
    void orderColumns();
    void noteOrder();

    PagedModel *m_model;
    RowScroller *m_scroller = nullptr;
    std::vector<int> m_contentWidths;
    ColumnHabits m_habits;
    bool m_hasMarks = false;
    bool m_sizing = false;
    bool m_awaitsSelectedRow = false;
};

} // namespace gramscope::ui
