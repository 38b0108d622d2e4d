#include "ui/views/markbox.h"

#include "ui/common/format.h"

#include <QStandardItemModel>

namespace gramscope::ui {

MarkBox::MarkBox(QWidget *parent)
    : QComboBox(parent)
{
    setObjectName("marked");
    setSizeAdjustPolicy(AdjustToContents);
    fill({}, {});
}

void MarkBox::showMarks(const LineMarks &marks, const query::HitsPtr &hits, const MarkFilter &chosen)
{
    // Whatever makes the counting fail, the concordance itself will report.
    m_counter.abandon();
    if (marks.isEmpty() || std::ranges::count(m_filters, chosen) == 0)
        fill({}, chosen);
    setCurrentIndex(int(std::ranges::find(m_filters, chosen) - m_filters.begin()));
    if (!marks.isEmpty())
        m_counter.run([marks, hits](jobs::Job &job) { return countMarks(marks, *hits, job); },
                      [this, chosen](const MarkCounts &counts) { fill(counts, chosen); });
}

void MarkBox::fill(MarkCounts counts, const MarkFilter &chosen)
{
    using enum MarkFilter::Kind;
    clear();
    m_filters = {{All}, {Standing}, {Unmarked}};
    addItems({tr("All lines"), tr("Not struck out"), tr("Without a mark")});
    if (chosen.kind == Marked && !counts.ofHits.contains(chosen.mark))
        counts.ofHits.insert(chosen.mark, 0);
    for (const auto &[mark, count] : counts.ofHits.asKeyValueRange()) {
        m_filters.push_back({Marked, mark});
        addItem(
            QStringLiteral("%1 (%2)").arg(mark == StruckOut ? tr("Struck out") : mark, formatCount(count)));
    }
    if (counts.lost > 0) {
        addItem(tr("In documents that are gone or changed: %1").arg(formatCount(counts.lost)));
        static_cast<QStandardItemModel *>(model())->item(count() - 1)->setEnabled(false);
    }
    setCurrentIndex(int(std::ranges::find(m_filters, chosen) - m_filters.begin()));
}

} // namespace gramscope::ui
