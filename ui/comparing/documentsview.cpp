#include "ui/comparing/documentsview.h"

#include "ui/models/documentrows.h"
#include "ui/views/notice.h"

#include <QAction>
#include <QHeaderView>

namespace gramscope::ui {

DocumentsView::DocumentsView(QWidget *parent)
    : ResultView(tr("Documents"), parent)
{
    connect(table()->horizontalHeader(), &QHeaderView::sectionClicked, this, &DocumentsView::sortBy);
    for (int column = 0; column < 9; ++column) {
        auto *sort = new QAction(table());
        sort->setShortcut(Qt::Key_1 + column);
        sort->setShortcutContext(Qt::WidgetShortcut);
        table()->addAction(sort);
        connect(sort, &QAction::triggered, this, [this, column] { sortBy(column); });
    }
}

void DocumentsView::sortBy(int column)
{
    if (hasAnswer() && column < table()->model()->columnCount())
        edit([&](Place &place) {
            place.documentOrder =
                orderByColumn(place.documentOrder, table()->rows()->source()->columns(), column);
        });
}

bool DocumentsView::answers(const Place &other) const
{
    return other.search.within == place().search.within && other.documentOrder == place().documentOrder;
}

void DocumentsView::search(const std::optional<Place> &)
{
    runner().run(
        [corpus = corpus(), place = place()](jobs::Job &job) { return listDocuments(corpus, place, job); },
        [this](const Result &result) { showResult(result); });
}

void DocumentsView::advise(Notice &notice)
{
    notice.setText(tr("Nothing found"), tr("No document passes the filter."));
}

} // namespace gramscope::ui
