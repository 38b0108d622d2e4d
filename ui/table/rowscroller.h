#pragma once

#include "ui/models/pagedmodel.h"

#include <QScrollBar>

class QTableView;

namespace gramscope::ui {

/// The scroll bar of a table over a PagedModel. It spans all rows of the source, and slides the
/// model's window so that the table never reaches an edge of it.
class RowScroller : public QScrollBar
{
    Q_OBJECT

public:
    RowScroller(QTableView *table, PagedModel *model);

    std::uint64_t topRow() const;
    void setTopRow(std::uint64_t row);

    /// Whether the selection is being moved with the window, which is no choice of the user's.
    bool isSliding() const { return m_sliding; }

private:
    std::uint64_t lastTopRow() const;
    void slideTo(std::uint64_t base);
    void followTable();

    QTableView *m_table;
    PagedModel *m_model;
    bool m_sliding = false;
    bool m_following = false;
};

} // namespace gramscope::ui
