#include "ui/panes/querylists.h"

namespace gramscope::ui {

void QueryLists::remember(const QString &query)
{
    history.removeAll(query);
    history.prepend(query);
    if (history.size() > LongestHistory)
        history.resize(LongestHistory);
}

void QueryLists::toggleSaved(const QString &query)
{
    if (!saved.removeOne(query))
        saved << query;
}

} // namespace gramscope::ui
