#include "engine/core/qstrings.h"
#include "engine/ingest/base/stream.h"
#include "tests/engine/ingest/fixtures.h"
#include "tests/support/property.h"

using namespace Qt::StringLiterals;
using namespace std::string_literals;

namespace gramscope::test {

class EncodingsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void unicodeIsReadWithOrWithoutAMark()
    {
        for (const std::string text :
             {"The red fox runs.\n", "Рыжая лиса бежит в лес.\n", "我们喜欢学习语言。你们呢？\n",
              "นกฮูกนั่งอยู่บนต้นไม้และมองดูแม่น้ำ", "उल्लू पेड़ पर बैठा है"}) {
            for (const char *encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
                QCOMPARE(Ingested("a", encoded("\ufeff" + text, encoding)).text(), toQString(text));
                QCOMPARE(Ingested("a", encoded(text, encoding)).text(), toQString(text));
            }
        }
    }

    void codePagesAreDetectedAndReported()
    {
        const std::pair<const char *, std::string> cases[] = {
            {"windows-1252", "Le hibou âgé préfère les forêts où l’été dure déjà très longtemps. "},
            {"windows-1252", "Të gjithë bufët çohen në mbrëmje dhe këndojnë. "},
            {"windows-1250", "Příliš stará sova přeletěla řeku a čekala, až se všechny myši vrátí. "},
            {"ISO-8859-2", "Późną nocą sowa usiadła na gałęzi i śpiewała, że księżyc świeci. "},
            {"windows-1254", "Yaşlı baykuş gece boyunca ağaçların üstünde uçtu ve ışığı gördü. "},
            {"windows-1251", "Старая сова сидела на высоком дереве и смотрела на реку. "},
            {"KOI8-R", "Старая сова сидела на высоком дереве и смотрела на реку. "},
            {"windows-1253", "Η κουκουβάγια κάθεται στο δέντρο και κοιτάζει το ποτάμι. "},
            {"EUC-KR", "부엉이는 밤에 나무 위에 앉아서 조용히 강을 바라보고 있었습니다. "},
            {"Shift_JIS", "ふくろうは夜になると木の上から静かに川を見ていました。"},
            {"ISO-2022-JP", "ふくろうは夜になると木の上から静かに川を見ていました。"},
            {"GB18030", "猫头鹰晚上坐在树上，安静地看着那条大河和我们的家。"},
        };
        for (const auto &[encoding, sentence] : cases) {
            const Ingested read("a", encoded(repeated(sentence, 3), encoding));
            QCOMPARE(read.text(), toQString(repeated(sentence, 3)));
            QVERIFY2(read.says("Read as"), encoding);
        }
    }

    void aGuessFromFewBytesIsDoubtful()
    {
        const Ingested read("a", "caf\xe9 noir");
        QCOMPARE(read.text(), u"café noir");
        QCOMPARE(read.noted(NoteKind::Doubtful), u"a");
    }

    void aGuessWithoutARivalIsNotDoubtful()
    {
        const std::string english = repeated("The owl flies over the river at night. ", 20);
        const std::pair<const char *, std::string> cases[] = {
            {"windows-1252", english + "It doesn’t mind."},
            {"windows-1252", english + "It passes the café."},
            {"windows-1252", repeated("Pöllö lentää yöllä järven yli ja näkee hiiren. ", 9)},
            {"IBM850", repeated("Die Eule hört früh die Mäuse, die über größere Wiesen laufen. ", 20)},
            {"windows-1251", repeated("Старая сова сидела на высоком дереве и смотрела на реку. ", 3)},
        };
        for (const auto &[encoding, text] : cases) {
            const Ingested read("a", encoded(text, encoding));
            QCOMPARE(read.text(), toQString(text));
            QVERIFY2(read.noted(NoteKind::Guessed) == u"a", text.c_str());
        }
    }

    void textInAFontsOwnEncodingIsDoubtful()
    {
        for (const std::string &bytes :
             {repeated("WKH IHUUB OHDYHV GDZQ KDYHQ \x85 ", 30),
              encoded(repeated("сова си6ит на де8еве у реки ", 30), "windows-1251")})
            QCOMPARE(Ingested("a", bytes).noted(NoteKind::Doubtful), u"a");
    }

    void big5HasTheCharactersOfHongKong()
    {
        const std::string text = repeated("我們的貓頭鷹晚上在樹上看著那條大河，這是佢哋嘅家。", 3);
        const std::string bytes = encoded(text, "Big5-HKSCS");
        QCOMPARE(Ingested("a", bytes).text(), toQString(text));
        QCOMPARE(Ingested("a.html", "<meta charset=big5><p>" + bytes).text(), toQString(text));
    }

    void latin10IsKnown()
    {
        const std::string bytes = "Bufni\xfe\x61 \xbai \xa5pas\xe3rea\xb5 ";
        QCOMPARE(Ingested("a", bytes, {u"input.encoding=latin10"_s}).text(), u"Bufnița și „pasărea” ");
        QCOMPARE(Ingested("a.html", "<meta charset=iso-8859-16><p>" + bytes).text(), u"Bufnița și „pasărea”");
        QVERIFY(Ingested("a", repeated(bytes
                                           + "stau \xeen p\xe3"
                                             "dure pentru c\xe3 este noapte. ",
                                       9))
                    .text()
                    .startsWith(u"Bufnița și „"));
    }

    void onlyAMetaElementThatIsInForceDeclares()
    {
        for (const std::string &before :
             {"<!-- <meta charset=koi8-r> -->"s, "<script>write('<meta charset=koi8-r>')</script>"s,
              "<meta name=description content='on charset=koi8-r'>"s, "<meta charset=none>"s,
              "<!--" + std::string(9000, 'x') + "-->"})
            QCOMPARE(Ingested("a.html", before + "<meta charset=windows-1251><p>\xe4</p>").text(), u"д");
    }

    void theWholeFileDecides()
    {
        const std::string filler = repeated("plain words\n", 90'000);
        QVERIFY(Ingested("a", filler + "繁體").text().endsWith(u"繁體"));
        QVERIFY(Ingested("a", filler + "caf\xe9").text().endsWith(u"café"));
        const Ingested stray("a", "\xff" + filler + "naïve café");
        QVERIFY(stray.text().endsWith(u"naïve café"));
        QCOMPARE(stray.noted(NoteKind::Repaired), u"a");
    }

    void aFewBadBytesAreReplacedAndReported()
    {
        const Ingested read("a", "café \xff\xfe naïve");
        QCOMPARE(read.text(), u"café \ufffd\ufffd naïve");
        QVERIFY(read.says("2 byte"));
    }

    void theUserOverridesTheGuessButNotAMark()
    {
        const InputFiles files{{"a", "\xe4"}, {"b", "\xe4"}, {"c", "\ufeffä"}};
        QCOMPARE(Ingested(files, {u"input.encoding=windows-1251"_s, u"input.file-encodings=b=ISO-8859-7"_s})
                     .text(),
                 u"д|δ|ä");
        QVERIFY(failsAs(Error::Kind::Usage, [&] { Ingested(files, {u"input.encoding=owl"_s}); }));
    }

    void aDeclaredEncodingIsHonoured()
    {
        QCOMPARE(Ingested("a.xml", "<?xml version='1.0' encoding='ISO-8859-7'?><p>\xe4</p>").text(), u"δ");
        QCOMPARE(Ingested("a.html", "<meta charset=windows-1251><p>\xe4</p>").text(), u"д");
        QCOMPARE(Ingested("a.xml", "<?xml version='1.0' encoding='UTF-16'?><p>ä</p>").text(), u"ä");
    }

    void everySpellingOfANameMeansTheSame()
    {
        for (const std::string name :
             {"ISO-8859-1", "iso_8859-1", "ISO88591", "latin-1", "l1", "ANSI_X3.4-1968"})
            QCOMPARE(Ingested("a.html", "<meta charset=" + name + "><p>\x93owl\x94").text(), u"“owl”");
        for (const std::string name : {"gb2312", "GB_2312", "EUC-CN", "x-gbk"})
            QCOMPARE(Ingested("a.html", "<meta charset=" + name + "><p>" + encoded("貓𠀀", "GB18030")).text(),
                     u"貓𠀀");
        QCOMPARE(Ingested("a", "\x93owl\x94", {u"input.encoding=TIS-620"_s}).text(), u"“owl”");
    }

    void aChoiceWithoutByteOrderTakesTheFilesOwn()
    {
        for (const QString &family : {u"UTF-16"_s, u"UTF-32"_s}) {
            for (const char *order : {"LE", "BE"}) {
                const std::string bytes = encoded("The red owl", (family.toStdString() + order).c_str());
                QCOMPARE(Ingested("a", bytes, {u"input.encoding="_s + family}).text(), u"The red owl");
            }
        }
    }

    void aDeclaredSevenBitEncodingHoldsHoweverLateItShows()
    {
        const std::string start = "<meta charset=iso-2022-jp><!--" + std::string(9000, 'x') + "--><p>";
        QCOMPARE(Ingested("a.html", start + encoded("ふくろう", "ISO-2022-JP")).text(), u"ふくろう");
    }

    void halfASurrogatePairIsReplacedAndCounted()
    {
        const std::string wide = encoded("\ufeffowl ", "UTF-16LE") + "\0\xd8"s + encoded(" cat", "UTF-16LE");
        for (const Ingested &read :
             {Ingested("a", wide), Ingested("a", "owl +2AA- cat", {u"input.encoding=UTF-7"_s})}) {
            QCOMPARE(read.text(), u"owl \ufffd cat");
            QVERIFY(read.says("2 byte"));
        }
    }

    void piecesMayEndAnywhere()
    {
        QVERIFY(holds(25, [] {
            const std::string lead(ingest::Source::PieceBytes - std::size_t(any::integer(0, 12)), 'x');
            const std::string text = lead + "é" + any::text({"é", "学", "🦉", "\r\n", "\r", "\n", "a"}, 12);
            const char *encoding = any::of<const char *>({"UTF-8", "UTF-16LE"});
            const Ingested read("a", encoded((any::flag() ? "\ufeff" : "") + text, encoding));
            require(read.text() == toQString(text).replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n'),
                    "the text");
        }));
    }

    void aStrayControlDoesNotMakeTextWide()
    {
        QCOMPARE(Ingested("a", "# an owl\nkey = \"\2\"\n").text(), u"# an owl\nkey = \"\2\"\n");
    }

    void zerosInTextAreReported()
    {
        const std::string prose = repeated("The owl flies. ", 300);
        for (const std::string &tail :
             {std::string(512, '\0'), encoded("\ufeffone more line of text", "UTF-16LE")}) {
            const Ingested read("a", prose + tail);
            QVERIFY(read.text().startsWith(toQString(prose)));
            QCOMPARE(read.noted(NoteKind::Damaged), u"a");
        }
    }

    void binaryFilesAreListed()
    {
        const Ingested read({{"a.png", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1"s},
                             {"b", "owl"},
                             {"c", ""},
                             {"d", "\xff\xfe" + repeated("\1\0\0\xe0"s, 9)}});
        QCOMPARE(read.text(), u"owl");
        QCOMPARE(read.noted(NoteKind::Skipped), u"a.png c d");
    }
};

GRAMSCOPE_TEST(EncodingsTest)

} // namespace gramscope::test

#include "encodingstest.moc"
