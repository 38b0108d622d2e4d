#include "ui/comparing/documentsview.h"

#include "ui/models/documentrows.h"
#include "ui/views/notice.h"

namespace gramscope::ui {

DocumentsView::DocumentsView(QWidget *parent)
    : ResultView(tr("Documents"), parent)
{
}

bool DocumentsView::answers(const Place &other) const
{
    return other.search.within == place().search.within && other.table().order == place().table().order;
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
