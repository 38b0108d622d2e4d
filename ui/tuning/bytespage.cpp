#include "ui/tuning/bytespage.h"

#include "ui/charts/chart.h"
#include "ui/common/format.h"

#include <QVBoxLayout>

namespace gramscope::ui {

namespace {

struct Component
{
    QString name;
    QString title;
    int colour;
};

std::vector<Component> allComponents()
{
    std::vector<Component> components;
    for (const IndexKind kind : AllIndexKinds)
        components.push_back({indexName(kind), indexTitle(kind), int(kind)});
    components.push_back({QStringLiteral("text"), BytesPage::tr("Text"), Plot::Series::Muted});
    components.push_back({QStringLiteral("vocabulary"), BytesPage::tr("Vocabulary"), Plot::Series::Muted});
    return components;
}

void addByteRow(Plot &plot, const QString &label, int colour, std::uint64_t bytes, std::uint64_t textBytes)
{
    const QString note = textBytes == 0 ? QString()
                                        : BytesPage::tr("%1 of the size of the text")
                                              .arg(formatPercent(double(bytes) / double(textBytes)));
    plot.series.push_back({.style = Plot::Series::Style::Bars,
                           .colour = colour,
                           .points = {{double(bytes), double(plot.y.rows.size()), {}, note}}});
    plot.y.rows << label;
}

std::vector<Plot> bytePlots(const corpus::Corpus &corpus)
{
    const Plot::Axis size{.title = BytesPage::tr("Size"), .unit = Plot::Unit::Bytes};
    const std::uint64_t textBytes = corpus.info().textBytes;
    auto partsByName = corpus.bytesByPart();

    std::vector<Plot> plots{
        {.title = BytesPage::tr("The corpus: %1").arg(formatBytes(corpus.info().totalBytes)), .x = size}};
    for (const Component &component : allComponents()) {
        std::multimap<std::uint64_t, std::string, std::greater<>> largestFirst;
        std::uint64_t total = 0;
        for (const auto &[part, bytes] : partsByName[component.name]) {
            largestFirst.emplace(bytes, part);
            total += bytes;
        }
        if (total == 0)
            continue;
        addByteRow(plots.front(), component.title, component.colour, total, textBytes);
        Plot &parts = plots.emplace_back(
            Plot{.title = BytesPage::tr("%1: %2").arg(component.title, formatBytes(total)), .x = size});
        for (const auto &[bytes, part] : largestFirst) {
            if (bytes > 0)
                addByteRow(parts, QString::fromStdString(part), component.colour, bytes, textBytes);
        }
    }
    return plots;
}

} // namespace

BytesPage::BytesPage(QWidget *parent)
    : InsightPage(parent)
    , m_charts(allComponents().size() + 1)
{
    for (Chart *&chart : m_charts) {
        chart = new Chart;
        column()->addWidget(chart);
    }
    column()->addStretch(1);
}

void BytesPage::refresh()
{
    showPlots({});
    if (corpus()) {
        runner().run([corpus = corpus()](jobs::Job &) { return bytePlots(*corpus); },
                     [this](std::vector<Plot> plots) { showPlots(std::move(plots)); });
    }
}

void BytesPage::showPlots(std::vector<Plot> plots)
{
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        m_charts[i]->setPlot(i < plots.size() ? std::move(plots[i]) : Plot());
        m_charts[i]->setVisible(i < plots.size());
    }
}

} // namespace gramscope::ui
