#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class ChatTest : public QObject
{
    Q_OBJECT

    static std::string transcript(const std::string &lines)
    {
        return "@UTF8\n@Begin\n@Participants:\tCHI Target_Child\n" + lines + "@End\n";
    }

private Q_SLOTS:
    void utterancesAreSentencesAndTurnsAreParagraphs()
    {
        const Ingested read("a",
                            transcript("*CHI:\tmore\n\tcookie .\n%mor:\tqn|more\n\tn|cookie .\n*CHI:\tnow !\n"
                                       "@Comment:\tlater\n*MOT:\tno .\n"));
        QCOMPARE(read.structure, u"§more cookie .\n§now !\n\n¶§no .");
        QVERIFY(read.notes.empty());
    }

    void codesAreNotWords()
    {
        for (const auto &[line, speech] : InputFiles{
                 {"<I want> [/] I want &-um (.) it [= the ball] +...", "I want I want it ."},
                 {"+< (be)cause 0is do:ggie@c goed [: went] [* m] xxx +/? [+ IMP]", "because doggie goed ?"},
                 {"&=laughs ice+cream (1.5) ⌈ye↑s⌉ gato@s:spa ↫b-b↫boy .", "ice cream yes gato boy ."},
                 {"0 .", ""}})
            QCOMPARE(Ingested("a.cha", transcript("*CHI:\t" + line + '\n')).text().toStdString(), speech);
    }

    void timesDoNotMakeItBinary()
    {
        QCOMPARE(Ingested("a.cha", transcript(repeated("*CHI:\tno . \x15"
                                                       "10_20\x15\n",
                                                       99)))
                     .text()
                     .size(),
                 99 * 5 - 1);
    }

    void headersAreFields()
    {
        const Ingested read("a.cha", transcript("@ID:\teng|Owls|CHI|1;06.|female|||Target_Child|||\n"
                                                "@Date:\t05-SEP-1997\n*CHI:\tno .\n"));
        QCOMPARE(read.names, QStringList{u"a.cha"_s});
        QCOMPARE(read.metadata.first(),
                 uR"({"chi_age":"1;06.","chi_role":"Target_Child","chi_sex":"female",)"
                 R"("corpus":"Owls","date":"1997-09-05","participants":"CHI Target_Child"})");
    }
};

GRAMSCOPE_TEST(ChatTest)

} // namespace gramscope::test

#include "chattest.moc"
