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
    std::uint64_t bytes; ///< Of its files.
};

std::vector<Component> componentsOf(const corpus::Info &info)
{
    std::vector<Component> components;
    for (const auto &[kind, bytes] : info.indexBytes)
        components.push_back({indexName(kind), indexTitle(kind), int(kind), bytes});
    components.push_back(
        {QStringLiteral("text"), BytesPage::tr("Text"), Plot::Series::Muted, info.textBytes});
    components.push_back({QStringLiteral("vocabulary"), BytesPage::tr("Vocabulary"), Plot::Series::Muted,
                          info.vocabularyBytes});
    components.push_back(
        {QStringLiteral("columns"), BytesPage::tr("Columns"), Plot::Series::Muted, info.columnBytes});
    std::erase_if(components, [](const Component &component) { return component.bytes == 0; });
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
    for (const auto &[name, title, colour, total] : componentsOf(corpus.info())) {
        std::multimap<std::uint64_t, QString, std::greater<>> largestFirst;
        std::uint64_t rest = total;
        for (const auto &[part, bytes] : partsByName[name]) {
            if (bytes >= total / 200) {
                largestFirst.emplace(bytes, QString::fromStdString(part));
                rest -= std::min(bytes, rest);
            }
        }

        addByteRow(plots.front(), title, colour, total, textBytes);
        Plot &parts = plots.emplace_back(
            Plot{.title = BytesPage::tr("%1: %2").arg(title, formatBytes(total)), .x = size});
        for (const auto &[bytes, part] : largestFirst)
            addByteRow(parts, part, colour, bytes, textBytes);
        addByteRow(parts, BytesPage::tr("all the rest"), colour, rest, textBytes);
    }
    return plots;
}

} // namespace

BytesPage::BytesPage(QWidget *parent)
    : InsightPage(parent)
    , m_charts(AllIndexKinds.size() + 4) // And the text, the vocabulary, the columns and the whole.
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
