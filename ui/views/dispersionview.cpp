#include "ui/views/dispersionview.h"

#include "ui/models/dispersionrows.h"
#include "ui/table/stripplot.h"

namespace gramscope::ui {

DispersionView::DispersionView(QWidget *parent)
    : ResultView(tr("Dispersion"), parent)
    , m_plot(new StripPlot)
{
    addControls(m_plot);
    connect(m_plot, &StripPlot::hitActivated, this, &ResultView::hitActivated);
}

void DispersionView::search(const std::optional<Place> &)
{
    m_plot->setStrip(std::make_shared<analysis::Strip>());
    runner().run([hits = place().hits(corpus())](jobs::Job &job) { return listDispersion(hits, job); },
                 [this](const DispersionResult &result) {
                     m_plot->setStrip(result.corpus);
                     showResult(result.documents);
                 });
}

} // namespace gramscope::ui
