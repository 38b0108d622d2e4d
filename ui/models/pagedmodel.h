#pragma once

#include "engine/jobs/runner.h"
#include "ui/models/rowsource.h"

#include <QAbstractTableModel>
#include <QTimer>

#include <deque>

namespace gramscope::ui {

/// Adapts a RowSource to a table. Rows are fetched in the background as they are asked for, and are
/// empty until then.
///
/// Qt's views count rows in int and spend time and memory on each, so the model is a window of at most
/// WindowRows onto the source, which starts at base() and is slid along by whoever scrolls.
class PagedModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    static constexpr int WindowRows = 20'000;

    explicit PagedModel(QObject *parent = nullptr);

    void setResult(Result result);

    /// Takes a result whose rows start with the present ones, so that views keep their place.
    void extendTo(Result result);

    const RowSourcePtr &source() const { return m_source; }
    const std::vector<ResultColumn> &columns() const { return m_columns; }
    std::uint64_t total() const { return m_total; }

    std::uint64_t base() const { return m_base; }
    void setBase(std::uint64_t base);

    /// Null until it has been fetched. Valid until control returns to the event loop.
    const ResultRow *rowAt(int row) const;

    /// Changes those that have been fetched, as their source now would give them.
    void changeRows(const std::function<void(ResultRow &)> &change);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;

Q_SIGNALS:
    /// Rows have arrived, or gained their slow cells.
    void fetched(const gramscope::ui::ResultRows &rows);

    /// Nothing more is fetched from this source.
    void failed(const gramscope::Error &error);

private:
    struct CachedPage
    {
        ResultRows rows;
        bool complete = false;
    };

    void take(Result result);
    void want(std::uint64_t page) const;
    void fetchWanted();
    void store(std::uint64_t page, CachedPage content);

    RowSourcePtr m_source;
    std::vector<ResultColumn> m_columns;
    std::uint64_t m_total = 0;
    std::uint64_t m_base = 0;
    bool m_failed = false;

    std::map<std::uint64_t, CachedPage> m_pages;
    mutable std::deque<std::uint64_t> m_wanted; ///< The latest first.
    mutable QTimer m_fetchSoon;
    jobs::Runner m_fetcher;
    jobs::Runner m_completer;
};

/// Where a column's text stands in its cells, in a table that runs from left to right.
Qt::Alignment alignmentOf(ResultColumn::Style style);

} // namespace gramscope::ui
