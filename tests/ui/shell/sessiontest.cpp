#include "engine/core/savefile.h"
#include "tests/ui/shell/windowdriver.h"
#include "ui/models/concordancerows.h"

#include <QApplication>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMenu>
#include <QMessageBox>

#include <sys/resource.h>

#include <csignal>

namespace gramscope::test {

class SessionTest : public QObject
{
    Q_OBJECT

    const CorpusFixture m_tales{owlTales()};

private Q_SLOTS:
    void init() { QFile::remove(ui::SessionFile::path()); }

    void everythingComesBackThoughTheWindowWasNeverClosed()
    {
        {
            WindowDriver driver(m_tales.corpus);
            driver.search(kinds::Ngram, u"the *"_s);
            driver.press(Qt::Key_D, Qt::ControlModifier);
            driver.search(kinds::Lexicon, u"ow?"_s);
            driver.clickCell(0, 0, true);
            driver.clickTitle(ui::BeforeColumn);
            driver.click(u"reader"_s);
            QTRY_COMPARE(ui::SessionFile::load().sidePanel, ui::SidePanel::Reader);
        }
        WindowDriver driver({}, ui::SessionFile::load());
        driver.window.start({});
        QTRY_VERIFY(driver.window.corpus());
        driver.settle();
        QCOMPARE(driver.box()->text(), u"ow?");
        QCOMPARE(driver.column(ui::MatchColumn), (QStringList{u"Owl"_s, u"owl"_s, u"owl"_s}));
        QVERIFY(driver.find<ui::Reader>());
        driver.press(Qt::Key_3, Qt::ControlModifier);
        QCOMPARE(driver.box()->text(), u"the *");
        QCOMPARE(driver.pane()->searchBar()->lists().saved, QStringList{u"the *"_s});
        QCOMPARE(driver.pane()->searchBar()->lists().history.value(0), u"the *");
    }

    void aFullDiskKeepsTheEarlierSession()
    {
        ui::SessionFile().save({.language = u"de"_s});

        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tiny{.rlim_cur = 10, .rlim_max = usual.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        std::atomic<int> failures = 0;
        setrlimit(RLIMIT_FSIZE, &tiny);
        {
            ui::SessionFile file;
            connect(
                &file, &ui::SessionFile::failed, this, [&] { ++failures; }, Qt::DirectConnection);
            file.save({.language = u"fr"_s});
        }
        setrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, handler);

        QCOMPARE(ui::SessionFile::load().language, u"de");
        QCOMPARE(failures.load(), 1);
    }

    void aSessionThatCannotBeReadIsKeptAndNamed()
    {
        const QByteArray cutShort = R"({"saved": {"ngram": ["the *", )";
        ui::SessionFile().save({});
        saveWhole(ui::SessionFile::path(), [&](QIODevice &file) { return file.write(cutShort) > 0; });

        const ui::Session session = ui::SessionFile::load();
        WindowDriver driver({}, session);
        driver.window.start({});
        QVERIFY(driver.find<QMessageBox>()->text().contains(session.unreadFile));
        ui::SessionFile().save(session);
        QCOMPARE(readFile(session.unreadFile), cutShort);
        QVERIFY(ui::SessionFile::load().unreadFile.isEmpty());
    }

    void eachCorpusKeepsItsOwnQueries()
    {
        const CorpusFixture other({"A fox."});
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Substring, u"owl"_s);
        driver.window.setCorpus(other.corpus);
        QCOMPARE(driver.box()->text(), QString());
        driver.window.setCorpus(m_tales.corpus);
        driver.settle();
        QCOMPARE(driver.table()->model()->rowCount(), 3);
    }

    void aRenamedCorpusKeepsItsQueriesAndMarks()
    {
        const CorpusFixture fixture({"an owl"});
        const QString renamed = fixture.folder.path("Owls.gramscope");
        WindowDriver driver(fixture.corpus);
        driver.search(kinds::Substring, u"owl"_s);
        driver.clickTab(ui::ViewKind::Concordance);
        driver.clickCell(0, ui::MatchColumn);
        driver.press(Qt::Key_Delete);
        QTRY_VERIFY(ui::SessionFile::load().marks.contains(fixture.path));

        driver.choose(u"Library…"_s);
        QTRY_VERIFY(driver.find(u"rename"_s) && driver.find(u"rename"_s)->isEnabled());
        driver.click(u"rename"_s);
        driver.answer(u"Owls"_s);
        QTRY_COMPARE(driver.window.corpus()->path(), renamed);
        QCOMPARE(driver.box()->text(), u"owl");
        QTRY_COMPARE(ui::SessionFile::load().marks.keys(), QStringList{renamed});
    }

    void aRecentCorpusOpensFromTheMenu()
    {
        const CorpusFixture other({"A fox."});
        WindowDriver driver(m_tales.corpus);
        driver.window.setCorpus(other.corpus);
        QTest::keyClick(&driver.window, Qt::Key_F, Qt::AltModifier);
        driver.chooseInPopup(u"Open Recent"_s);
        QTRY_COMPARE(static_cast<QMenu *>(QApplication::activePopupWidget())->title(), u"Open &Recent");
        auto *recent = static_cast<QMenu *>(QApplication::activePopupWidget());
        recent->setActiveAction(recent->actions().at(1));
        QTest::keyClick(recent, Qt::Key_Return);
        QTRY_COMPARE(driver.window.corpus()->path(), m_tales.path);
    }

    void valuesOutOfRangeAreBroughtWithinIt()
    {
        const QJsonObject json =
            QJsonDocument::fromJson(R"({"text-size": 900, "side-panel": -4, "corpus-open": true,
            "recent": [7, {"path": "p", "pane": "none", "lexicon": {"view": 99, "context": -1, "left": 1000,
                       "keys": [{"distance": 40}, {"distance": 0}, 3]}}]})")
                .object();
        const ui::Session session = ui::Session::fromJson(json);
        QCOMPARE(session.textSize, 10);
        QCOMPARE(session.sidePanel, ui::SidePanel::None);
        QCOMPARE(session.visits.size(), 1U);
        const ui::Place place = session.visits[0].places[kinds::Lexicon];
        QCOMPARE(place.view, ui::ViewKind::Frequency);
        QCOMPARE(place.context, ui::LeastContext);
        QCOMPARE(place.collocates.left, analysis::MaxCollocateWindow);
        QVERIFY(place.arrangement.keys == (std::vector<analysis::SortKey>{{.distance = 5}}));
    }

    void thePreferencesOfRelease1ComeBack()
    {
        const QByteArray stored = readFile(QStringLiteral(GRAMSCOPE_RELEASE_1_SESSION))
                                      .replace("CORPUS", storedInFormat1("tales").toUtf8());
        ui::SessionFile().save({});
        saveWhole(ui::SessionFile::path(), [&](QIODevice &file) { return file.write(stored) > 0; });

        const ui::Session loaded = ui::SessionFile::load();
        for (const ui::Session &session : {loaded, ui::Session::fromJson(loaded.toJson())}) {
            QCOMPARE(std::tuple(session.theme, session.textSize, session.sidePanel, session.sideWidth),
                     std::tuple(ui::Theme::Dark, 1, ui::SidePanel::Insight, 360));
            QCOMPARE(session.language, u"en");
            QCOMPARE(session.savedQueries[kinds::Ngram], QStringList{u"the *"_s});
            const ui::Visit &visit = session.visits.at(0);
            QCOMPARE(visit.histories[kinds::Substring], (QStringList{u"blink"_s, u"wood"_s}));
            QCOMPARE(visit.filter, u"-year:2025");
            for (const query::Query &asked : std::vector<query::Query>{
                     {kinds::Substring, "blink", true, {{"loose", 1}}},
                     {kinds::Lexicon, "*re*", false, {{"sort", 2}}},
                     {kinds::Ngram, "the * fox", false, {{"shorter", 1}, {"min-count", 1}}},
                     {kinds::Phrase, "the reed", false, {{"score", 1}}}}) {
                QVERIFY2(visit.places[asked.kind].search == asked, asked.text.c_str());
            }
            const ui::Place words = visit.places[kinds::Lexicon];
            QCOMPARE(std::tuple(words.context, words.collocates.left, words.collocates.right),
                     std::tuple(40, 2, 3));
            QVERIFY(words.arrangement.keys == (std::vector<analysis::SortKey>{{.distance = -1}}));
        }

        const auto restore = qScopeGuard([] { ui::applyTheme(ui::Theme::System); });
        WindowDriver driver({}, loaded);
        driver.window.start({});
        QTRY_VERIFY(driver.window.corpus());
        QTRY_COMPARE(driver.cell(0, ui::MatchColumn).toLower(), u"wren");
        QCOMPARE(driver.box()->text(), u"*re*");
    }
};

GRAMSCOPE_TEST(SessionTest)

} // namespace gramscope::test

#include "sessiontest.moc"
