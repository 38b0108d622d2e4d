#include "ui/views/rowcopier.h"

#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/models/rowexport.h"
#include "ui/table/resulttable.h"

#include <QApplication>
#include <QClipboard>

namespace gramscope::ui {

RowCopier::RowCopier(ResultTable *table)
    : QObject(table)
    , m_table(table)
{
    connect(table, &ResultTable::copyRequested, this, &RowCopier::copy);
    connect(&m_runner, &jobs::Runner::failed, this,
            [table](const Error &error) { showError(table, tr("The rows could not be copied."), error); });
}

void RowCopier::copy()
{
    const std::vector<Page> ranges = m_table->selectedRanges();
    if (ranges.empty())
        return;
    std::uint64_t count = 0;
    for (const Page &range : ranges)
        count += range.size;
    const bool cutShort = count == PagedModel::WindowRows && count < m_table->rows()->total();
    m_runner.run([source = m_table->rows()->source(), leftOut = m_table->unwantedColumns(),
                  ranges](jobs::Job &job) { return rowsAsCells(*source, leftOut, ranges, job); },
                 [this, count, cutShort](const QString &cells) {
                     QApplication::clipboard()->setText(cells);
                     const QString sentence =
                         cutShort ? tr("Only %1 rows can be copied at once. Export writes them all.")
                                  : tr("Rows copied: %1");
                     Q_EMIT announced(sentence.arg(formatCount(count)));
                 });
}

} // namespace gramscope::ui
