#include "engine/vocabulary/countedwords.h"
#include "engine/vocabulary/vocabulary.h"
#include "tests/engine/ingest/fixtures.h"
#include "tests/support/wordfixture.h"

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

    void antConcListsGiveTheirWordsAndNotTheirRanks()
    {
        for (const char *list :
             {"Total No. of Word Types: 2\nTotal No. of Word Tokens: 9\n1\t5\t1990\n2\t4\towl\n",
              "#Word Types: 2\n#Word Tokens: 9\n#Search Hits: 0\n1\t5\t1990\t\n2\t4\towl\t\n",
              "#Word Types: 2,,\n1,5,1990\n2,4,owl\n",
              "#Lemma Types: 2\n1\t4\towl\towl 3 owls 1\n2\t5\t1990\t1990 5\n",
              "#Types Before Cut: 9\n#Types After Cut: 2\n1\t4\t7.5\towl\n2\t5\t3.1\t1990\n",
              "#Keyword Types: 2\n1\t4\t+\t7.5\t0.01\towl\n2\t5\t-\t3.1\t0.002\t1990\n",
              "#Total No. of Collocate Types: 2\n1\t5\t2\t3\t1.5\t1990\n2\t4\t4\t0\t-0.5\towl\n",
              "Type\tPOS\tHeadword\tRank\tFreq\tRange\n1990\t\t\t1\t5\t1\nowl\t\t\t2\t4\t1\n",
              "Type\tRank\tFreq_Tar\tFreq_Ref\n1990\t1\t5\t70\nowl\t2\t4\t80\n"})
            QCOMPARE(Ingested("a.txt", list).counts(), u"1990=5 owl=4");
        QCOMPARE(
            Ingested("a.txt", "#Total No. of N-Gram Types: 2\n1\t5\t1\tred owl\n2\t4\t1\ta cat\n").counts(),
            u"a+cat=4 red+owl=5");
    }

    void aBadFirstRankIsNoTitle()
    {
        const Ingested read("a", "#Word Types: 2\n1\t1,250\tthe\n2\t4\towl\n");
        QCOMPARE(read.counts(), u"owl=4");
        QCOMPARE(read.noted(NoteKind::Damaged), u"a");
        QCOMPARE(Ingested("a", "red owl\tNaN\na cat\t2\na fox\t3\n").noted(NoteKind::Damaged), u"a");
    }

    void whatSpreadsheetsMakeOfAListIsUndone()
    {
        for (const char *list :
             {"red\u00a0owl,1e+05\na cat,1.2E+01\n", "sep=;\nred owl;100000\na cat;12\n",
              "\"#Word Types: 2\"\n\"1\"\t\"100000\"\t\"red owl\"\n\"2\"\t\"12\"\t\"a cat\"\n"})
            QCOMPARE(Ingested("a.csv", list).counts(), u"a+cat=12 red+owl=100000");
        QCOMPARE(Ingested("a", "the\t1.23457E+11\nowl\t3\ncat\t2\n").noted(NoteKind::Damaged), u"a");
    }

    void aRankedListNeedsNoTitleIfItsCountsFall()
    {
        QCOMPARE(Ingested("a", "1\t50\tthe\n2\t30\tof\n3\t30\towl\n").counts(), u"of=30 owl=30 the=50");
        QVERIFY(Ingested("a.csv", "1,5,good\n2,4,fair\n3,1,poor\n").counts().isEmpty());
    }

    void ngramsMayStandBeforeAComma()
    {
        for (const char *name : {"a.csv", "a.txt"})
            QCOMPARE(Ingested(name, "the owl,12\nthe cat,1200\nfox,3\n").counts(),
                     u"fox=3 the+cat=1200 the+owl=12");
        for (const char *documents : {"a fine film,5\ndull,1\n", "Red Owls,1990\nThe Ferry,1851\n",
                                      "remark,stars\nvery good,50\nvery dull,20\n"})
            QVERIFY(Ingested("a.csv", documents).counts().isEmpty());
    }

    void theTotalsOfBooksAreLeftOut()
    {
        for (const auto &[name, totals] :
             InputFiles{{"sums.txt", " \t1505,32059,231,1\t1507,49586,477,1\t"},
                        {"totalcounts-1", "1505,32059,231,1\n"},
                        {"x-totalcounts.txt", "Sums by year\n1520\t51191\t112\t1\n"}}) {
            for (const QString &format : {u"input.format=auto"_s, u"input.format=books"_s}) {
                const Ingested read({{"a", "owl\t1990\t3\t2\n"}, {name, totals}}, {format});
                QCOMPARE(read.counts(), u"owl=3");
                QVERIFY(read.notes.size() == 1 && read.says("derived"));
            }
        }
    }

    void withoutSingleWordsEachCountsByItsCommonestSlot()
    {
        store::Output output = temporaryOutput();
        vocabulary::CountedWords counted(output);
        using Words = std::vector<std::string_view>;
        counted.add(Words{"the", "owl"}, 12);
        counted.add(Words{"an", "owl"}, 3);
        counted.add(Words{"owl", "flies"}, 7);
        jobs::Job job;
        counted.finish(text::Folding::DottedI, job);
        const vocabulary::Vocabulary words(output.files());
        QCOMPARE(words.count(words.find("the").value()), 12);
        QCOMPARE(words.count(words.find("owl").value()), 15);
        QCOMPARE(words.count(words.find("flies").value()), 7);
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
