#include "ui/panes/completionlist.h"

#include "engine/analysis/line.h"
#include "engine/core/qstrings.h"
#include "ui/common/format.h"

#include <QHeaderView>

namespace gramscope::ui {

void CompletionModel::setCompletions(std::vector<Completion> completions)
{
    beginResetModel();
    m_completions = std::move(completions);
    endResetModel();
}

QVariant CompletionModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Completion &completion = m_completions.at(std::size_t(index.row()));
    const bool isCount = index.column() == 1;
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return isCount ? formatCount(completion.count) : analysis::onOneLine(completion.shown);
    if (role == Qt::TextAlignmentRole && isCount)
        return int(Qt::AlignTrailing | Qt::AlignVCenter);
    return role == TextRole ? toQString(completion.text) : QVariant();
}

CompletionList::CompletionList(QWidget *parent)
    : QTreeView(parent)
{
    setAccessibleName(tr("Completions"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    header()->setStretchLastSection(false);
}

void CompletionList::showEvent(QShowEvent *event)
{
    header()->setSectionResizeMode(QHeaderView::Stretch);
    QTreeView::showEvent(event);
}

} // namespace gramscope::ui
