#include "tests/ui/shell/windowdriver.h"
#include "ui/views/notice.h"

namespace gramscope::test {

class MatchingTest : public QObject
{
    Q_OBJECT

    const CorpusFixture m_corpus{{"I don’t know the\n    café. The other café, the other door."},
                                 {"ngram.min-count=2"}};

    static constexpr int MatchColumn = 2;

    static QStringList offers(const WindowDriver &driver)
    {
        QStringList labels;
        if (const auto *notice = driver.find<ui::Notice>()) {
            for (const QAbstractButton *button : notice->findChildren<QAbstractButton *>()) {
                if (button->isVisible())
                    labels << button->text();
            }
        }
        return labels;
    }

private Q_SLOTS:
    void textIsMatchedLooselyAndShownAsItStands()
    {
        WindowDriver driver(m_corpus.corpus);
        driver.search(kinds::Substring, u"don't"_s);
        QCOMPARE(driver.column(MatchColumn), QStringList{u"don’t"_s});
        driver.pick(u"loose"_s, u"Exact text"_s);
        QTRY_COMPARE(offers(driver), QStringList{u"Turn on “Loose text”: 1 found"_s});

        driver.pick(u"loose"_s, u"Regular expression"_s);
        driver.search(kinds::Substring, u"\\bd\\w+"_s);
        QCOMPARE(driver.column(MatchColumn), (QStringList{u"don"_s, u"door"_s}));
        driver.click(u"whole-words"_s);
        QCOMPARE(driver.column(MatchColumn), QStringList{u"door"_s});
        driver.type(u"("_s);
        QVERIFY(driver.label(u"fault"_s).startsWith(u"At character 7"));
    }

    void onlyReadingsThatFindSomethingAreOffered()
    {
        WindowDriver driver(m_corpus.corpus);
        driver.search(kinds::Substring, u"the cafe"_s);
        QTRY_COMPARE(offers(driver),
                     (QStringList{u"Turn on “Ignore accents”: 1 found"_s, u"Try “the café”: 1 found"_s,
                                  u"Try “the cafe” in Phrases: 1 found"_s}));
        driver.click(offers(driver).first());
        QCOMPARE(driver.cell(0, MatchColumn).simplified(), u"the café");
        driver.search(kinds::Lexicon, u"zebra"_s);
        QCOMPARE(offers(driver), QStringList());
    }

    void accentsCanBeIgnoredInEachPane()
    {
        WindowDriver driver(m_corpus.corpus);
        for (const query::Kind *kind : {kinds::Lexicon, kinds::Ngram, kinds::Phrase}) {
            driver.search(kind, u"cafe"_s);
            QCOMPARE(driver.table()->rows()->total(), 0);
            driver.click(u"ignore-accents"_s);
            QCOMPARE(driver.table()->rows()->total(), 1);
            driver.clickTab(ui::ViewKind::Concordance);
            QCOMPARE(driver.column(MatchColumn), QStringList(2, u"café"_s));
        }
    }

    void theTypedSpellingsStandInWhileAllAreRanked()
    {
        const CorpusFixture fixture({"a cafe", "a café"});
        jobs::Job job;
        const ui::Listing listing = ui::listingOf(kinds::Phrase).value();
        const query::Query query = kinds::Phrase->suggested(u"cafe"_s).choose(query::IgnoreAccents, 1);
        const ui::Result glimpse = listing.glimpse(fixture.corpus, query, job);
        QCOMPARE(glimpse.firstPage.size(), 1U);
        QVERIFY(glimpse.source->hasGaps());
        QCOMPARE(listing.list(fixture.corpus, query, job).firstPage.size(), 2U);
    }

    void ngramsGoDownToACountOfOne()
    {
        WindowDriver driver(m_corpus.corpus);
        driver.search(kinds::Ngram, u"the *"_s);
        QCOMPARE(driver.column(1), (QStringList{u"2"_s, u"1"_s}));
        driver.click(u"match-case"_s);
        QCOMPARE(driver.column(1), (QStringList{u"1"_s, u"1"_s}));
        driver.click(u"match-case"_s);
        driver.click(u"min-count"_s);
        QCOMPARE(driver.column(0), QStringList{u"the other"_s});

        const CorpusFixture whole(owlTales());
        driver.window.setCorpus(whole.corpus);
        driver.search(kinds::Ngram, u"the *"_s);
        QVERIFY(!driver.find(u"min-count"_s));
    }
};

GRAMSCOPE_TEST(MatchingTest)

} // namespace gramscope::test

#include "matchingtest.moc"
