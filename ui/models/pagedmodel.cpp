#include "ui/models/pagedmodel.h"

#include "ui/common/format.h"
#include "ui/common/plaintext.h"

namespace gramscope::ui {

namespace {

constexpr std::uint64_t RowsInPage = RowSource::PageSize;

/// Enough for the tallest screen. Pages that were scrolled past are not fetched.
constexpr std::size_t MostWantedPages = 6;
constexpr std::size_t MostCachedPages = 40;

} // namespace

PagedModel::PagedModel(QObject *parent)
    : QAbstractTableModel(parent)
{
    m_completer.giveWay();
    m_fetchSoon.setSingleShot(true);
    connect(&m_fetchSoon, &QTimer::timeout, this, &PagedModel::fetchWanted);
    for (const jobs::Runner *runner : {&m_fetcher, &m_completer}) {
        connect(runner, &jobs::Runner::failed, this, [this](const Error &error) {
            m_failed = true;
            Q_EMIT failed(error);
        });
    }
}

void PagedModel::setResult(Result result)
{
    beginResetModel();
    m_base = 0;
    m_pages.clear();
    m_columns = result.source ? result.source->columns() : std::vector<ResultColumn>();
    take(std::move(result));
    endResetModel();
}

void PagedModel::extendTo(Result result)
{
    const int before = rowCount();
    const int after = int(std::min<std::uint64_t>(result.source->size(), WindowRows));
    if (result.source->size() < m_total || before == 0) {
        setResult(std::move(result));
        return;
    }
    m_pages.clear();
    if (after > before)
        beginInsertRows({}, before, after - 1);
    take(std::move(result));
    if (after > before)
        endInsertRows();
    Q_EMIT dataChanged(index(0, 0), index(before - 1, columnCount() - 1));
}

void PagedModel::take(Result result)
{
    m_fetcher.abandon();
    m_completer.abandon();
    m_wanted.clear();
    m_failed = false;
    m_source = std::move(result.source);
    m_total = m_source ? m_source->size() : 0;
    if (m_source)
        m_pages[0] = {std::move(result.firstPage), !m_source->hasSlowCells()};
}

void PagedModel::setBase(std::uint64_t base)
{
    base = std::min(base, m_total - std::uint64_t(rowCount()));
    if (base == std::exchange(m_base, base))
        return;
    Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    Q_EMIT headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

const ResultRow *PagedModel::rowAt(int row) const
{
    if (row < 0 || row >= rowCount())
        return nullptr;
    const std::uint64_t number = m_base + std::uint64_t(row);

    // The nearer neighbour is fetched too, so that scrolling seldom meets an empty row.
    const std::uint64_t near =
        number % RowsInPage < RowsInPage / 2 ? number - RowsInPage : number + RowsInPage;
    if (near < m_total && !m_pages.contains(near / RowsInPage))
        want(near / RowsInPage);

    const auto page = m_pages.find(number / RowsInPage);
    if (page == m_pages.end() || !page->second.complete)
        want(number / RowsInPage);
    if (page == m_pages.end() || number % RowsInPage >= page->second.rows.size())
        return nullptr;
    return &page->second.rows[number % RowsInPage];
}

void PagedModel::changeRows(const std::function<void(ResultRow &)> &change)
{
    for (auto &[number, page] : m_pages)
        std::ranges::for_each(page.rows, change);
    if (rowCount() > 0)
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

void PagedModel::want(std::uint64_t page) const
{
    std::erase(m_wanted, page);
    m_wanted.push_front(page);
    if (m_wanted.size() > MostWantedPages)
        m_wanted.pop_back();
    if (!m_fetchSoon.isActive())
        m_fetchSoon.start();
}

void PagedModel::fetchWanted()
{
    if (m_failed)
        return;
    for (const std::uint64_t page : m_wanted) {
        const auto cached = m_pages.find(page);
        if (cached == m_pages.end() && !m_fetcher.isRunning()) {
            const Page rows{page * RowsInPage, std::min(RowsInPage, m_total - page * RowsInPage)};
            m_fetcher.run(
                [source = m_source, rows](jobs::Job &job) {
                    return CachedPage{source->rows(rows, job), !source->hasSlowCells()};
                },
                [this, page](CachedPage content) { store(page, std::move(content)); });
        } else if (cached != m_pages.end() && !cached->second.complete && !m_completer.isRunning()) {
            m_completer.run(
                [source = m_source, rows = cached->second.rows](jobs::Job &job) {
                    CachedPage content{rows, true};
                    source->complete(content.rows, job);
                    return content;
                },
                [this, page](CachedPage content) { store(page, std::move(content)); });
        }
    }
}

void PagedModel::store(std::uint64_t page, CachedPage content)
{
    if (content.complete)
        std::erase(m_wanted, page);
    const ResultRows &rows = (m_pages[page] = std::move(content)).rows;
    if (m_pages.size() > MostCachedPages) {
        const auto first = m_pages.begin();
        const auto last = std::prev(m_pages.end());
        const auto farthest = page - first->first > last->first - page ? first : last;
        std::erase(m_wanted, farthest->first);
        m_pages.erase(farthest);
    }

    const std::uint64_t begin = std::max(page * RowsInPage, m_base);
    const std::uint64_t end = std::min((page + 1) * RowsInPage, m_base + std::uint64_t(rowCount()));
    if (begin < end)
        Q_EMIT dataChanged(index(int(begin - m_base), 0), index(int(end - 1 - m_base), columnCount() - 1));
    Q_EMIT fetched(rows);
    fetchWanted();
}

int PagedModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(std::min<std::uint64_t>(m_total, WindowRows));
}

int PagedModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_columns.size());
}

QVariant PagedModel::data(const QModelIndex &index, int role) const
{
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const ResultRow *row = index.isValid() ? rowAt(index.row()) : nullptr;
    if (!row)
        return {};
    const auto column = std::size_t(index.column());
    if (role == Qt::DisplayRole)
        return row->cells[column].text;
    if (m_columns[column].style == ResultColumn::Style::Document)
        return plainToolTip(std::get<QString>(row->cells[column].value));
    return row->line ? QString() : plainToolTip(row->note);
}

QVariant PagedModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole ? formatCount(m_base + std::uint64_t(section) + 1) : QVariant();
    if (section < 0 || section >= columnCount())
        return {};
    const ResultColumn &column = m_columns[std::size_t(section)];
    switch (role) {
    case Qt::DisplayRole:
        return column.title;
    case Qt::ToolTipRole:
        return column.help;
    case Qt::TextAlignmentRole:
        return int(alignmentOf(column.style));
    default:
        return {};
    }
}

Qt::Alignment alignmentOf(ResultColumn::Style style)
{
    switch (style) {
    case ResultColumn::Style::Number:
    case ResultColumn::Style::Before:
        return Qt::AlignTrailing;
    case ResultColumn::Style::Match:
    case ResultColumn::Style::Mark:
    case ResultColumn::Style::Bar:
        return Qt::AlignHCenter;
    default:
        return Qt::AlignLeading;
    }
}

} // namespace gramscope::ui
