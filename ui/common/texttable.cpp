#include "ui/common/texttable.h"

#include "ui/common/plaintext.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace gramscope::ui {

namespace {

/// The end of a path says most, and the start of any other text.
class ElidingDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->textElideMode =
            option->text.section(u' ', 0, 0).contains(u'/') ? Qt::ElideLeft : Qt::ElideRight;
    }
};

} // namespace

class TextTable::Model : public QAbstractTableModel
{
public:
    Model(std::vector<Column> columns, QObject *parent)
        : QAbstractTableModel(parent)
        , m_columns(std::move(columns))
    {
    }

    void setRows(std::vector<Row> rows)
    {
        beginResetModel();
        m_rows = std::move(rows);
        endResetModel();
    }

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_rows.size());
    }
    int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_columns.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({}))
            return {};
        const Column &column = m_columns[std::size_t(section)];
        if (role == Qt::TextAlignmentRole)
            return int(Qt::AlignVCenter | (column.numeric ? Qt::AlignTrailing : Qt::AlignLeading));
        return role == Qt::DisplayRole ? padded(column.title, section) : QVariant();
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (!index.isValid())
            return {};
        const Row &row = m_rows[std::size_t(index.row())];
        switch (role) {
        case Qt::DisplayRole:
            return padded(row.cells.value(index.column()), index.column());
        case Qt::UserRole:
            if (!m_columns[std::size_t(index.column())].numeric)
                return row.cells.value(index.column());
            return figureOf(row, index.column());
        case Qt::ToolTipRole:
            return plainToolTip(row.cells.value(index.column()));
        case Qt::DecorationRole:
            return index.column() == 0 && !row.icon.isNull() ? row.icon : QVariant();
        case Qt::TextAlignmentRole:
            return headerData(index.column(), Qt::Horizontal, role);
        default:
            return {};
        }
    }

private:
    qulonglong figureOf(const Row &row, int column) const
    {
        const auto before = std::size_t(
            std::count_if(m_columns.begin(), m_columns.begin() + column, std::mem_fn(&Column::numeric)));
        return before < row.figures.size() ? row.figures[before] : 0;
    }

    /// Keeps a number off the text of the next column.
    QString padded(const QString &text, int column) const
    {
        return m_columns[std::size_t(column)].numeric ? text + u'\u2003' : text;
    }

    std::vector<Column> m_columns;
    std::vector<Row> m_rows;
};

TextTable::TextTable(const QString &accessibleName, const std::vector<Column> &columns, QWidget *parent)
    : QTreeView(parent)
    , m_model(new Model(columns, this))
    , m_sorted(new QSortFilterProxyModel(this))
{
    setAccessibleName(accessibleName);
    m_sorted->setSourceModel(m_model);
    m_sorted->setSortRole(Qt::UserRole);
    m_sorted->setSortLocaleAware(true);
    setModel(m_sorted);
    header()->setSortIndicator(-1, Qt::AscendingOrder);
    setSortingEnabled(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setAlternatingRowColors(true);
    setItemDelegate(new ElidingDelegate(this));
    header()->setResizeContentsPrecision(200);
    connect(header(), &QHeaderView::sectionResized, this, [this] {
        m_userSetWidths |= header()->underMouse() && QGuiApplication::mouseButtons() != Qt::NoButton;
    });
    connect(this, &QTreeView::clicked, this,
            [this](const QModelIndex &index) { Q_EMIT picked(m_sorted->mapToSource(index).row()); });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &TextTable::selectionEdited);
}

void TextTable::setRows(std::vector<Row> rows)
{
    m_model->setRows(std::move(rows));
    fitColumns();
    Q_EMIT selectionEdited();
}

QString TextTable::cell(int row, int column) const
{
    return m_model->index(row, column).data().toString();
}

int TextTable::currentRow() const
{
    const QItemSelection selection = selectionModel()->selection();
    return selection.isEmpty() ? -1 : m_sorted->mapToSource(selection.front().topLeft()).row();
}

void TextTable::setCurrentRow(int row)
{
    setCurrentIndex(m_sorted->mapFromSource(m_model->index(row, 0)));
}

std::vector<int> TextTable::selectedRows() const
{
    std::vector<int> rows;
    for (const QModelIndex &index : selectionModel()->selectedRows())
        rows.push_back(m_sorted->mapToSource(index).row());
    return rows;
}

void TextTable::keyPressEvent(QKeyEvent *event)
{
    if (currentRow() >= 0 && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        Q_EMIT picked(currentRow());
    QTreeView::keyPressEvent(event);
}

void TextTable::resizeEvent(QResizeEvent *event)
{
    QTreeView::resizeEvent(event);
    fitColumns();
}

void TextTable::fitColumns()
{
    if (m_userSetWidths)
        return;
    std::vector<std::pair<int, int>> wishes;
    wishes.reserve(std::size_t(header()->count()));
    for (int column = 0; column < header()->count(); ++column)
        wishes.emplace_back(
            std::max(sizeHintForColumn(column) + fontMetrics().height(), header()->sectionSizeHint(column)),
            column);
    std::ranges::sort(wishes);
    int room = viewport()->width();
    for (int left = int(wishes.size()); const auto &[wish, column] : wishes) {
        const int width = std::min(wish, room / left--);
        setColumnWidth(column, width);
        room -= width;
    }
}

} // namespace gramscope::ui
