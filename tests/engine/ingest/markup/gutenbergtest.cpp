#include "tests/engine/ingest/fixtures.h"

#include "engine/ingest/reading/dates.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class GutenbergTest : public QObject
{
    Q_OBJECT

    static std::string book(const std::string &text, const std::string &header = {})
    {
        return header + "*** START OF THE PROJECT GUTENBERG EBOOK A ***\n" + text
               + "\n*** END OF THE PROJECT GUTENBERG EBOOK A ***\n";
    }

private Q_SLOTS:
    void underscoresForItalicsAreDropped()
    {
        QCOMPARE(Ingested("a.txt", book("“_Very_ cold, _and\nwet_,” any_thing_ _any_body 5_s._")).text(),
                 u"“Very cold, and\nwet,” anything anybody 5s.\n");
    }

    void otherUnderscoresStay()
    {
        QCOMPARE(Ingested("a.txt", book("Mr. ____ of file_name, _ here")).text(),
                 u"Mr. ____ of file_name, _ here\n");
        QCOMPARE(Ingested("a.txt", "_very_").text(), u"_very_");
    }

    void plainTextThatIsAskedForKeepsEveryByte()
    {
        QCOMPARE(Ingested("a.txt", book("_very_"), {u"input.format=text"_s}).text(), u"_very_\n");
        QCOMPARE(Ingested("a.txt", book("_very_"), {u"input.gutenberg=keep"_s}).text().toStdString(),
                 book("_very_"));
    }

    void theHeaderGivesFields()
    {
        QCOMPARE(Ingested("a.txt", book("Title: Cats", "Title: Red\n       owls\n\nAuthor: Owl\n        "
                                                       "Cat\n\nRelease Date: June 3, 1998 [EBook #1]\n"))
                     .metadata.first(),
                 uR"({"title":"Red owls","author":"Owl; Cat","date":"1998-06-03"})");
    }

    void datesAreWrittenOneWay()
    {
        for (const auto &[date, iso] : InputFiles{{"June, 1998", "1998-06"},
                                                  {"3rd May 1865", "1865-05-03"},
                                                  {"2001/2/3", "2001-02-03"},
                                                  {"2001-12-30T04:05", "2001-12-30"},
                                                  {"ca. 1850", "1850"},
                                                  {"1850-1860", "1850-1860"},
                                                  {"-0044", "-0044"},
                                                  {"unknown", "unknown"}})
            QCOMPARE(ingest::isoDate(date), iso);
    }
};

GRAMSCOPE_TEST(GutenbergTest)

} // namespace gramscope::test

#include "gutenbergtest.moc"
