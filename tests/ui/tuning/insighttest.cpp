#include "engine/substring/index.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/ui/tuning/controls.h"
#include "ui/charts/densitychart.h"
#include "ui/charts/matrixview.h"
#include "ui/common/format.h"
#include "ui/tuning/bytespage.h"
#include "ui/tuning/insightpanel.h"
#include "ui/tuning/querypage.h"
#include "ui/tuning/wordorderview.h"

#include <QLabel>
#include <QTabBar>

using namespace Qt::StringLiterals;

namespace gramscope::test {

class InsightTest : public QObject
{
    Q_OBJECT

    enum Tab { QueryTab, LatencyTab, DensityTab, SizeTab };

    void turnTo(Tab tab)
    {
        auto &tabs = control<QTabBar>(*m_panel);
        clickAt(tabs, tabs.tabRect(tab).center());
    }

    /// The length of the bar in the row of that name, in whichever chart of a page; or -1.
    static double barOf(const QWidget &page, const QString &row)
    {
        for (const ui::Chart *chart : page.findChildren<ui::Chart *>()) {
            for (const ui::Plot::Series &series : chart->plot().series) {
                for (const ui::Plot::Point &point : series.points) {
                    if (chart->plot().y.rows[qsizetype(point.y)] == row)
                        return point.x;
                }
            }
        }
        return -1;
    }

    static std::vector<std::string> texts()
    {
        std::vector<std::string> all = animalTales(10, 300, 1);
        all.emplace_back("Zebras graze by zebu. Zebras graze by zithers. Zebras doze.");
        return all;
    }

    CorpusFixture m_fixture{texts(),
                            {"substring.mode=combined", "substring.f=64", "substring.o=32",
                             "phrase.ngrams=ff", "phrase.frequent=16384"}};
    std::unique_ptr<ui::InsightPanel> m_panel;
    std::vector<std::string> m_requested;

private Q_SLOTS:
    void init()
    {
        m_requested.clear();
        m_panel = std::make_unique<ui::InsightPanel>();
        m_panel->setCorpus(m_fixture.corpus);
        connect(m_panel.get(), &ui::InsightPanel::queryRequested, this,
                [this](const query::Query &query) { m_requested.push_back(query.text); });
        display(*m_panel, {420, 900});
    }

    void cleanup() { m_panel.reset(); }

    void theLastFingerprintIsTheAndOfTheOthersAsDrawn()
    {
        m_panel->addQuery(query::Query{kinds::Substring, "zebras graze"}, 1);
        QTRY_COMPARE(barOf(control<ui::QueryPage>(*m_panel), u"Hits"_s), 2);
        auto &view = control<ui::MatrixView>(*m_panel);
        const std::span tiles(view.tiles());
        QVERIFY(tiles.size() >= 2);
        for (std::uint32_t cell = 0; cell < 64 * 32; ++cell) {
            const auto isSet = [cell](const ui::MatrixView::Tile &tile) {
                return tile.isSet(cell / 32, cell % 32);
            };
            QCOMPARE(isSet(tiles.back()), std::ranges::all_of(tiles.first(tiles.size() - 1), isSet));
        }

        QCOMPARE(view.visibleCells().size(), QSize(32, 32));
        QTest::keyClick(&view, Qt::Key_0);
        QCOMPARE(view.visibleCells(), QRect(0, 0, 32, 64));
        for (const Qt::Key key : {Qt::Key_Plus, Qt::Key_Plus, Qt::Key_Right})
            QTest::keyClick(&view, key);
        QCOMPARE(view.visibleCells(), QRect(12, 24, 16, 16));
    }

    void theOtherIndexesSayHowTheyAnswered()
    {
        const auto &page = control<ui::QueryPage>(*m_panel);
        m_panel->addQuery(query::Query{kinds::Lexicon, "zeb*"}, 1);
        QTRY_COMPARE(barOf(page, u"Matches"_s), 2);

        m_panel->addQuery(query::Query{kinds::Cql, "'Zebras' 'graze'"}, 1);
        QTRY_COMPARE(barOf(page, u"word=\"Zebras\""_s), 3);
        QCOMPARE(barOf(page, u"'Zebras'"_s), 2); // It is tried only before the rarer word.
        QCOMPARE(barOf(page, u"Hits"_s), 2);

        m_panel->addQuery(query::Query{kinds::Ngram, "* by *"}, 1);
        QTRY_VERIFY(barOf(page, u"* by *"_s) >= 2);
        QVERIFY(control<ui::WordOrderView>(page).accessibleName().contains(u"order 2-"));

        m_panel->addQuery(query::Query{kinds::Phrase, "\"zebras graze\""}, 1);
        QTRY_COMPARE(barOf(page, u"zebras_graze"_s), 2);
        QCOMPARE(barOf(page, u"zebras"_s), 3);
    }

    void latencyShowsWhatHasSamplesAndRunsTheSlowest()
    {
        turnTo(LatencyTab);
        for (int micros = 1; micros <= 100; ++micros)
            m_panel->addQuery(query::Query{kinds::Lexicon, "owl" + std::to_string(micros)}, micros);
        QCOMPARE(control<QLabel>(*m_panel, "p50").text(), ui::formatDuration(50e-6));
        QCOMPARE(control<QLabel>(*m_panel, "p99").text(), ui::formatDuration(99e-6));
        QCOMPARE(control<QLabel>(*m_panel, "p99.9").text(), u"too few");
        clickRow(control<QAbstractItemView>(*m_panel, "slowest"), 1);
        QCOMPARE(m_requested, std::vector<std::string>{"owl99"});

        press(control(*m_panel, "runDrawn"));
        QTRY_VERIFY(control<QLabel>(*m_panel, "p99.9").isEnabled());
        m_panel->setCorpus(nullptr);
        QVERIFY(control<ui::Chart>(*m_panel, "timeline").plot().isEmpty());
    }

    void aBarListsItsGramsAndAHandleProposesAThreshold()
    {
        turnTo(DensityTab);
        auto &chart = control<ui::DensityChart>(*m_panel);
        QTRY_VERIFY(!chart.plot().isEmpty());
        auto &grams = control<QAbstractItemView>(*m_panel, "grams");
        clickAt(chart, chart.placeOf(0, 1));
        QTRY_COMPARE(grams.model()->rowCount(), std::min(int(chart.plot().series[0].points[1].y), 200));
        clickRow(grams, 0);
        QCOMPARE(m_requested.size(), 1);
        QVERIFY(m_fixture.corpus->substring().search({m_requested[0]}).total > 0);

        settings::Settings proposed;
        connect(m_panel.get(), &ui::InsightPanel::trialRequested, this,
                [&](IndexKind, const settings::Settings &settings) { proposed = settings; });
        const QPoint handle = chart.mapTo(m_panel.get(), chart.placeOfGuide(0));
        QTest::mousePress(m_panel->windowHandle(), Qt::LeftButton, {}, handle);
        QTest::mouseMove(m_panel->windowHandle(), handle - QPoint(80, 0));
        QTest::mouseRelease(m_panel->windowHandle(), Qt::LeftButton, {}, handle - QPoint(80, 0));
        press(control(*m_panel, "tryFolding"));

        const substring::Folding folding{proposed.real("substring.fold-below"),
                                         proposed.real("substring.fold-above")};
        QVERIFY(folding.below < chart.histogram().folding.below / 2);
        QVERIFY(control<QLabel>(*m_panel, "foldedSize")
                    .text()
                    .contains(ui::formatBytes(chart.histogram().bytesWith(folding))));
    }

    void sizesAreThoseOfTheFiles()
    {
        turnTo(SizeTab);
        for (const auto &[kind, bytes] : m_fixture.corpus->info().indexBytes)
            QTRY_COMPARE(barOf(control<ui::BytesPage>(*m_panel), indexTitle(kind)), double(bytes));
    }
};

GRAMSCOPE_TEST(InsightTest)

} // namespace gramscope::test

#include "insighttest.moc"
