#include "ui/views/collocatesview.h"

#include "ui/charts/wordgraph.h"
#include "ui/common/flowlayout.h"
#include "ui/models/collocaterows.h"
#include "ui/views/attributebox.h"
#include "ui/views/controls.h"

#include <QCheckBox>
#include <QComboBox>

namespace gramscope::ui {

CollocatesView::CollocatesView(QWidget *parent)
    : ResultView(tr("Collocates"), parent)
    , m_of(new AttributeBox("collocatesOf", tr("Words")))
    , m_left(makeSpinBox("left", 0, analysis::MaxCollocateWindow))
    , m_right(makeSpinBox("right", 0, analysis::MaxCollocateWindow))
    , m_minCount(makeSpinBox("minCount", 1, 99'999))
    , m_measure(new QComboBox)
    , m_keepCase(new QCheckBox(tr("Keep case")))
    , m_showsGraph(new QCheckBox(tr("Graph")))
    , m_graph(new WordGraph)
{
    using enum analysis::Measure;
    for (const analysis::Measure measure : {LogDice, MutualInformation, TScore, LogLikelihood})
        m_measure->addItem(measureTitle(measure));
    m_measure->setObjectName("measure");
    m_keepCase->setObjectName("keepCase");
    m_keepCase->setToolTip(tr("Count the spellings of a collocate apart"));

    auto *controls = new QWidget;
    auto *layout = new FlowLayout(controls);
    layout->addLabelled(tr("Of:"), m_of);
    layout->addLabelled(tr("Words before:"), m_left);
    layout->addLabelled(tr("Words after:"), m_right);
    layout->addLabelled(tr("Minimum count:"), m_minCount);
    layout->addLabelled(tr("Measure:"), m_measure);
    layout->addWidget(m_keepCase);
    m_showsGraph->setObjectName("graph");
    layout->addWidget(m_showsGraph);
    addControls(controls);
    addFigure(m_graph);
    m_graph->hide();
    connect(m_showsGraph, &QCheckBox::clicked, this, &CollocatesView::readControls);
    connect(m_graph, &WordGraph::wordActivated, this,
            [this](const QString &word) { Q_EMIT followed(placeOf({word}, ViewKind::Collocates)); });

    for (const QSpinBox *box : {m_left, m_right, m_minCount})
        connect(box, &QSpinBox::valueChanged, this, &CollocatesView::readControls);
    connect(m_of, &QComboBox::activated, this, &CollocatesView::readControls);
    connect(m_measure, &QComboBox::activated, this, &CollocatesView::readControls);
    connect(m_keepCase, &QCheckBox::clicked, this, &CollocatesView::readControls);
}

void CollocatesView::showControls(const Place &place)
{
    m_of->parentWidget()->setVisible(m_of->offer(corpus().get(), place.collocates.of));
    showValue(m_left, std::uint64_t(place.collocates.left));
    showValue(m_right, std::uint64_t(place.collocates.right));
    showValue(m_minCount, place.collocates.minCount);
    m_measure->setCurrentIndex(int(place.collocates.measure));
    m_keepCase->setChecked(place.collocates.keepCase);
    m_showsGraph->setChecked(place.showsGraph);
    m_graph->setVisible(place.showsGraph);
}

void CollocatesView::readControls()
{
    edit([this](Place &place) {
        place.collocates = {m_left->value(), m_right->value(), std::uint64_t(m_minCount->value()),
                            analysis::Measure(m_measure->currentIndex()), m_keepCase->isChecked()};
        place.collocates.of = m_of->attribute();
        place.showsGraph = m_showsGraph->isChecked();
    });
}

bool CollocatesView::answers(const Place &other) const
{
    return ResultView::answers(other) && other.collocates == place().collocates;
}

void CollocatesView::search(const std::optional<Place> &)
{
    runner().run([hits = place().hits(corpus()), options = place().collocates](
                     jobs::Job &job) { return listCollocates(hits, options, job); },
                 [this](const Result &result) {
                     drawGraph(result.firstPage);
                     showResult(result);
                 });
}

void CollocatesView::drawGraph(const ResultRows &rows)
{
    constexpr std::size_t MostWords = 18;
    std::vector<WordGraph::Companion> companions;
    for (const ResultRow &row : std::span(rows).first(std::min(MostWords, rows.size()))) {
        companions.push_back({row.words.front(), std::get<double>(row.cells[ScoreColumn].value),
                              std::get<std::uint64_t>(row.cells[CountBeforeColumn].value),
                              std::get<std::uint64_t>(row.cells[CountAfterColumn].value)});
    }
    m_graph->setWords(place().focus.isEmpty() ? QString::fromStdString(place().asked().text)
                                              : joinWords(place().focus),
                      std::move(companions));
}

Place CollocatesView::placeOf(const QStringList &words, ViewKind view) const
{
    if (view != ViewKind::Concordance) {
        Place alone = ResultView::placeOf(words, view);
        alone.search.matchCase = place().collocates.keepCase;
        alone.search.of = place().collocates.of;
        alone.collocates = place().collocates;
        alone.showsGraph = place().showsGraph;
        return alone;
    }
    // The lines in which the two stand together.
    Place together = place();
    together.view = view;
    together.row.reset();
    together.arrangement.near = {words.front().toStdString(), together.collocates.left,
                                 together.collocates.right, together.collocates.keepCase,
                                 together.collocates.of};
    return together;
}

} // namespace gramscope::ui
