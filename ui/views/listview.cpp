#include "ui/views/listview.h"

#include "ui/models/listing.h"

namespace gramscope::ui {

ListView::ListView(QWidget *parent)
    : ResultView(tr("List"), parent)
{
}

void ListView::applyOrder(Place &place, const RowOrder &order) const
{
    place.table().order = order;
    if (const auto sortBy = listingOf(place.search.kind).value().sortBy)
        sortBy(place.search, order);
}

bool ListView::answers(const Place &other) const
{
    return other.search == place().search;
}

void ListView::search(const std::optional<Place> &)
{
    const Listing listing = listingOf(place().search.kind).value();
    const query::Query asked = place().asked();
    const auto workOf = [&](Listing::List list) {
        return [list, corpus = corpus(), asked](jobs::Job &job) { return list(corpus, asked, job); };
    };
    runner().run(workOf(listing.list), [this](Result result) {
        result.fromIndex = true;
        showResult(result);
    });
    // Rows that others will come between would only flicker before a quick answer.
    if (listing.glimpse)
        glimpseMeanwhile(workOf(listing.glimpse),
                         listing.glimpseHasGaps && listing.glimpseHasGaps(asked) ? 2 * Moment : Moment);
}

Place ListView::placeOf(const QStringList &words, ViewKind view) const
{
    Place focused = place();
    focused.view = view;
    focused.focus = words;
    focused.row.reset();
    return focused;
}

} // namespace gramscope::ui
