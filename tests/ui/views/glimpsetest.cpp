#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "ui/models/concordancerows.h"
#include "ui/models/ngramrows.h"
#include "ui/models/wordrows.h"
#include "ui/views/resultview.h"

#include <QSemaphore>

namespace gramscope::test {

using namespace Qt::StringLiterals;

namespace {

/// A list of words whose search ends only when it is let.
class HeldWordList : public ui::ResultView
{
public:
    HeldWordList()
        : ResultView({}, nullptr)
    {
        show();
    }

    ~HeldWordList() override { m_permits->release(100); }

    void letOneEnd() { m_permits->release(); }
    QString firstWord() const { return table()->model()->index(0, 0).data().toString(); }

protected:
    void search(const std::optional<ui::Place> &) override
    {
        const query::Query query = place().asked();
        runner().run(
            [corpus = corpus(), query, permits = m_permits](jobs::Job &job) {
                while (!permits->tryAcquire(1, 1))
                    job.throwIfCancelled();
                return ui::wordListing().list(corpus, query, job);
            },
            [this](const ui::Result &result) { showResult(result); });
        glimpseMeanwhile([corpus = corpus(), query](jobs::Job &job) {
            return ui::wordListing().glimpse(corpus, query, job);
        });
    }

private:
    std::shared_ptr<QSemaphore> m_permits = std::make_shared<QSemaphore>();
};

} // namespace

class GlimpseTest : public QObject
{
    Q_OBJECT

    /// Two common words and sixteen rare ones.
    CorpusFixture m_fixture{{"owl owl owl Owl cat cat a b c d e f g h i j k l m n o p"}};
    const ui::Place m_everyWord{{kinds::Lexicon, "*"}};

private Q_SLOTS:
    void firstRowsShowUntilTheAnswerTakesTheirPlace()
    {
        HeldWordList view;
        view.present(m_fixture.corpus, m_everyWord);
        QTRY_COMPARE(view.table()->rows()->total(), 2);
        QCOMPARE(view.firstWord(), u"owl");
        QCOMPARE(view.status().summary, u"Counting…");
        QVERIFY(!view.hasAnswer());

        view.enter();
        QTest::keyClick(view.table(), Qt::Key_Down);
        view.letOneEnd();
        QTRY_VERIFY(view.hasAnswer());
        QCOMPARE(view.status().summary, u"18 words");
        QCOMPARE(view.table()->selectedNumber(), 1);
    }

    void commonWordsStandInForAnAnswerInAnotherOrder()
    {
        ui::Place alphabetical = m_everyWord;
        alphabetical.search.set(u"sort"_s, u"alphabet"_s);
        HeldWordList view;
        view.present(m_fixture.corpus, alphabetical);
        QTRY_COMPARE(view.firstWord(), u"cat");
        QCOMPARE(view.status().summary, u"Only common words so far…");
        QVERIFY(!view.hasAnswer());

        // The second row is about to be another word.
        view.enter();
        QTest::keyClick(view.table(), Qt::Key_Down);
        view.letOneEnd();
        QTRY_VERIFY(view.hasAnswer());
        QCOMPARE(view.firstWord(), u"a");
        QVERIFY(!view.table()->selectedNumber());
    }

    void aSuspendedGlimpseIsNotTakenForTheAnswer()
    {
        HeldWordList view;
        view.present(m_fixture.corpus, m_everyWord);
        QTRY_COMPARE(view.table()->rows()->total(), 2);
        view.suspend();
        jobs::Runner::waitForAll();
        view.present(m_fixture.corpus, m_everyWord);
        view.letOneEnd();
        QTRY_COMPARE(view.table()->rows()->total(), 18);
    }

    void aNewSearchStartsAtItsOwnFirstRow()
    {
        HeldWordList view;
        view.present(m_fixture.corpus, m_everyWord);
        QTRY_COMPARE(view.firstWord(), u"owl");
        view.enter();
        view.present(m_fixture.corpus, {{kinds::Lexicon, "*t"}});
        QTRY_COMPARE(view.firstWord(), u"cat");
        QVERIFY(!view.table()->selectedNumber());
    }

    void glimpsesClaimNoTotalsOrShares()
    {
        const ui::Result ngrams =
            ui::ngramListing().glimpse(m_fixture.corpus, {kinds::Ngram, "o?l *"}, m_fixture.job);
        QCOMPARE(ngrams.source->summary(), u"Counting…");
        QCOMPARE(ngrams.firstPage.at(0).cells.front().text, u"owl owl");
        QCOMPARE(ngrams.firstPage.at(0).cells.back().text, QString());

        const ui::Result lines = ui::glimpseLines(
            {query::Query{kinds::Substring, "owl", true}.hits(m_fixture.corpus), {}, {5}}, m_fixture.job);
        QCOMPARE(lines.source->summary(), u"Counting…");
        QCOMPARE(lines.firstPage.size(), 3);
    }
};

GRAMSCOPE_TEST(GlimpseTest)

} // namespace gramscope::test

#include "glimpsetest.moc"
