#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/ui/tuning/controls.h"
#include "ui/charts/densitychart.h"
#include "ui/charts/scale.h"
#include "ui/common/theme.h"

#include <QMessageBox>
#include <QSignalSpy>
#include <QToolTip>
#include <QXmlStreamReader>

#include <span>
#include <thread>

using namespace Qt::StringLiterals;

namespace gramscope::test {

using ui::Plot;

class ChartTest : public QObject
{
    Q_OBJECT

    static Plot twoBars()
    {
        return {.title = u"<b>Sizes & such"_s,
                .x = {.title = u"Size"_s, .unit = Plot::Unit::Bytes},
                .y = {.rows = {u"<i>owl"_s, u"=cat"_s}},
                .series = {{u"Parts"_s, Plot::Series::Style::Bars, 2, false, {{1500, 0}, {3000, 1}}}}};
    }

private Q_SLOTS:
    void anAxisHoldsItsValuesAndHasTicksInOrder()
    {
        QVERIFY(holds(300, [] {
            const double least = std::pow(10, double(any::integer(-20, 120)) / 10);
            const double most = least * std::pow(10, double(any::of<int>({0, 1, 5, 30, 100, 700})) / 100);
            const ui::Scale scale({.unit = Plot::Unit::Microseconds, .logarithmic = any::flag()},
                                  {.least = least, .most = most, .ticks = int(any::integer(3, 12))});
            require(scale.start() <= scale.position(least) && scale.position(most) < scale.end(),
                    "the range");
            require(std::abs(scale.valueAt(scale.position(most)) / most - 1) < 1e-9, "the way back");
            require(!scale.ticks().empty() && scale.ticks().size() <= 14, "the number of ticks");
            require(std::ranges::is_sorted(scale.ticks(), {}, &ui::Scale::Tick::position), "their order");
        }));
    }

    void barsAreDrawnToScaleInEitherTheme()
    {
        ui::Chart chart;
        chart.setPlot(twoBars());
        display(chart, {500, 160});
        for (const ui::Theme theme : {ui::Theme::Dark, ui::Theme::Light}) {
            ui::applyTheme(theme);
            QCoreApplication::processEvents();
            const QImage image = chart.grab().toImage();
            std::array<int, 2> lengths{};
            for (std::size_t bar = 0; bar < 2; ++bar) {
                for (QPoint at(0, chart.placeOf(0, bar).y()); at.x() < image.width(); ++at.rx())
                    lengths[bar] += image.pixelColor(at) == ui::seriesColour(2, chart.palette());
            }
            QVERIFY(lengths[0] > 100 && std::abs(lengths[1] - 2 * lengths[0]) <= 4);
        }
    }

    void mouseAndKeysShowValuesAndPickPoints()
    {
        ui::Chart chart;
        chart.setPlot(twoBars());
        display(chart, {500, 160});
        QSignalSpy activated(&chart, &ui::Chart::pointActivated);
        QTest::mouseMove(chart.windowHandle(), chart.placeOf(0, 0));
        QTRY_VERIFY(QToolTip::text().contains(u"&lt;i&gt;owl\nSize: 1.5"));
        clickAt(chart, chart.placeOf(0, 0));
        QTest::keyClick(chart.focusWidget(), Qt::Key_Down);
        QTest::keyClick(chart.focusWidget(), Qt::Key_Return);
        QCOMPARE(activated.size(), 2);
        QCOMPARE(activated[0][1].toInt(), 0);
        QCOMPARE(activated[1][1].toInt(), 1);
    }

    void exportsAsPngSvgAndCsv()
    {
        const Folder folder;
        ui::Chart chart;
        chart.setPlot(twoBars());
        QSignalSpy exported(&chart, &ui::Figure::exported);
        for (const char *name : {"chart.png", "chart.svg", "chart.csv", "missing/chart.png"})
            chart.exportTo(folder.path(name));
        QTRY_COMPARE(exported.size(), 3);
        QTRY_VERIFY(chart.findChild<QMessageBox *>());
        QVERIFY(control<QMessageBox>(chart).text().contains(u"missing/chart.png"));

        QCOMPARE(readFile(folder.path("chart.csv")),
                 "series,Size (bytes),row\r\nParts,1500,<i>owl\r\nParts,3000,'=cat\r\n");
        const QImage picture(folder.path("chart.png"));
        QCOMPARE(picture.pixelColor(picture.width() / 3, picture.height() * 2 / 3),
                 ui::seriesColour(2, chart.palette()));

        QXmlStreamReader svg(readFile(folder.path("chart.svg")));
        QStringList texts;
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::Characters)
                texts << svg.text().toString();
        }
        QVERIFY(!svg.hasError());
        for (const QString &text : {twoBars().title, u"<i>owl"_s, u"Size"_s})
            QVERIFY2(texts.contains(text), qPrintable(text));
    }

    void theDensityChartFillsInFromAnotherThreadAndLosesNoGram()
    {
        auto histogram = substring::DensityHistogram::blank({0.15, 0.95});
        for (substring::DensityHistogram::Bin &bin : histogram.bins)
            bin.grams = 3;
        auto chart = std::make_unique<ui::DensityChart>();
        const substring::DensityObserver observer = chart->observer();
        std::jthread(observer, histogram).join();
        QTRY_VERIFY(!chart->plot().isEmpty());

        double grams = 0;
        for (const Plot::Series &series : std::span(chart->plot().series).first(2)) {
            for (const Plot::Point &bar : series.points)
                grams += bar.y;
        }
        QCOMPARE(grams, 3.0 * double(histogram.bins.size()));

        chart.reset();
        observer(histogram);
        QCoreApplication::processEvents();
    }
};

GRAMSCOPE_TEST(ChartTest)

} // namespace gramscope::test

#include "charttest.moc"
