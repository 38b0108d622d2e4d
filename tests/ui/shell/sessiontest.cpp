#include "engine/core/savefile.h"
#include "tests/ui/shell/windowdriver.h"
#include "ui/models/concordancerows.h"

#include <QJsonDocument>
#include <QJsonObject>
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

    void theOptionsThatRelease1StoredComeBack()
    {
        const QJsonObject json = QJsonDocument::fromJson(R"({"recent": [{"path": "p", "pane": "phrase",
            "lexicon": {"text": "*s", "order": 2, "shorter": false, "auto-phrase": true, "proximity": false},
            "ngram": {"order": 0, "shorter": true, "auto-phrase": true, "match-case": true},
            "phrase": {"order": 0, "shorter": false, "auto-phrase": false, "proximity": true}}]})")
                                     .object();
        for (const ui::Session &session :
             {ui::Session::fromJson(json), ui::Session::fromJson(ui::Session::fromJson(json).toJson())}) {
            const ui::Visit &visit = session.visits.at(0);
            QCOMPARE(visit.pane, kinds::Phrase);
            QVERIFY(visit.places[kinds::Lexicon].search
                    == (query::Query{kinds::Lexicon, "*s", false, {{"sort", 2}}}));
            QVERIFY(visit.places[kinds::Ngram].search
                    == (query::Query{kinds::Ngram, "", true, {{"shorter", 1}, {"min-count", 1}}}));
            QVERIFY(visit.places[kinds::Phrase].search
                    == (query::Query{kinds::Phrase, "", false, {{"score", 1}}}));
        }
    }
};

GRAMSCOPE_TEST(SessionTest)

} // namespace gramscope::test

#include "sessiontest.moc"
