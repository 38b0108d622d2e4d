#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class CountsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aWordListTakesLinesWhole()
    {
        const QStringList forced{u"input.format=wordlist"_s};
        QCOMPARE(Ingested("a", "New York\r\n\r\nowl\t3\r\nowl\t4\r\ncat\t2\r\nfox\t1\r\nA, 5\r\n", forced)
                     .counts(),
                 u"A, 5=1 New York=1 cat=2 fox=1 owl=7");
        QCOMPARE(Ingested("a", "\"a\"\nb\n", forced).counts(), u"\"a\"=1 b=1");
    }

    void aWordListIsTheSameHoweverItWasSaved()
    {
        for (const auto &[name, list] :
             InputFiles{{"a", "owl\t3\ncafé\t2\n"},
                        {"a", "word\tcount\n\nowl\t3\r\ncafé \t 2\r\n\t\n"},
                        {"a", "My words\n\nowl\t3\ncafé\t2\n"},
                        {"a.csv", "owl,3\ncafé,2\n"},
                        {"a.txt", "My words\nWord;Frequency\n\"owl\";\"3\"\n;\ncafé;2\n"}}) {
            for (const char *encoding : {"UTF-8", "UTF-16", "windows-1252"}) {
                QCOMPARE(Ingested(name, encoded(list, encoding)).counts(), u"café=2 owl=3");
                QCOMPARE(Ingested(name, encoded(list, encoding), {u"input.format=wordlist"_s}).counts(),
                         u"café=2 owl=3");
            }
        }
    }

    void aHeaderSaysWhichColumnHasTheCounts()
    {
        for (const char *list :
             {"Type\tRank\tFreq\nowl\t1\t30\ncat\t2\t20\n", "count,word\n30,owl\n20.0,cat\n"})
            QCOMPARE(Ingested("a", list).counts(), u"cat=20 owl=30");
    }

    void aBadFirstRowIsNoTitle()
    {
        for (const std::string header : {"", "word\tcount\n"}) {
            const Ingested read("a", header + "fox\t1.200\nowl\t3\ncat\t2\nTotal\t5\n");
            QCOMPARE(read.noted(NoteKind::Damaged), u"a");
            QVERIFY(read.says("sum of the others"));
        }
    }

    void ngramsMayBeUnsortedMixedAndRepeated()
    {
        const std::string rows = "red owl\t2\t1\ncat\t5\t1\nred owl\t3\t1\n";
        QCOMPARE(Ingested("a", rows).counts(), u"cat=5 red+owl=5");
        QCOMPARE(Ingested("a", rows, {u"input.orders=2"_s}).counts(), u"red+owl=5");
    }

    void badRowsAreReportedByLine()
    {
        const Ingested read("a", repeated("owl\t1\n", 9)
                                     + "cat\t1,234\ncat\t-1\na b c d e f\t1\ncat\t99999999999999999999\n");
        QCOMPARE(read.counts(), u"owl=9");
        QVERIFY(read.says("Line 10 and 2 more") && read.says("Line 12"));
    }

    void aCountThatIsCutShortIsNotTaken()
    {
        std::string packed =
            archived({{"data", "owl\t1\ncat\t2\nfox\t1234\n"}}, "raw", "gzip", "compression-level=0");
        const Ingested read("a.gz", packed.substr(0, packed.find("34")));
        QCOMPARE(read.counts(), u"cat=2 owl=1");
        QCOMPARE(read.noted(NoteKind::Damaged), u"a.gz");
    }

    void web1tIsReadOnce()
    {
        const Ingested read({{"README", repeated("About these counts. ", 500)},
                             {"d1/1gms/vocab.gz", compressed("<S>\t95119665584\nowl\t300\n", "gzip")},
                             {"d2/1gms/vocab_cs.gz", compressed("<S>\t95119665584\nowl\t300\n", "gzip")},
                             {"d1/1gms/total", "95119665884\n"},
                             {"d1/2gms/2gm-0000.bz2", compressed("\" 1\t5000000000\n", "bzip2")},
                             {"d1/2gms/2gm.idx", "2gm-0000.gz\t\" 1\n"},
                             {"d2/2gms/2gm-0001", "cat 's\t41\n"}});
        QCOMPARE(read.counts(), u"\"+1=5000000000 <S>=95119665584 cat+'s=41 owl=300");
        QCOMPARE(read.noted(NoteKind::Skipped), u"README d1/1gms/total d1/2gms/2gm.idx d2/1gms/vocab_cs.gz");
    }

    void booksSumTheirYears()
    {
        for (const char *rows :
             {"red owl\t1990\t3\t2\nred owl\t1991\t4\t1\nred_ADJ owl\t1990\t3\t2\n_ADJ_ owl\t1990\t9\t2\n",
              "red owl\t1990,3,2\t1991,4,1\nred_ADJ owl\t1990,3,2\n_ADJ_ owl\t1990,9,2\n"}) {
            QCOMPARE(Ingested("a", rows).counts(), u"red+owl=7");
            QCOMPARE(Ingested("a", rows, {u"input.first-year=1991"_s}).counts(), u"red+owl=4");
            QCOMPARE(Ingested("a", rows, {u"input.last-year=1990"_s, u"input.tagged=true"_s}).counts(),
                     u"_ADJ_+owl=9 red+owl=3 red_ADJ+owl=3");
        }
    }

    void aYearIsNeverTakenForACount()
    {
        QCOMPARE(Ingested("a", "red\t1990\t3\nred\t1991\t4\n").counts(), u"red=7");
        for (const char *cut :
             {"owl\t1990\t3\t2\nowl\t1991", "owl\t1990\t3\t2\nowl\t1991\t4", "owl\t1990,3,2\t1991,4"}) {
            const Ingested read("a", cut);
            QCOMPARE(read.counts(), u"owl=3");
            QCOMPARE(read.noted(NoteKind::Damaged), u"a");
        }
    }

    void theGreaterPartOfTheInputDecides()
    {
        const Ingested read({{"a.txt", repeated("The owl flies. ", 20)}, {"b.txt", "owl\t3\ncat\t2\n"}});
        QCOMPARE(read.names.size(), 2);
        QCOMPARE(read.noted(NoteKind::Doubtful), u"b.txt");
    }
};

GRAMSCOPE_TEST(CountsTest)

} // namespace gramscope::test

#include "countstest.moc"
