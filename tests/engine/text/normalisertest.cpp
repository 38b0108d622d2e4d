#include "engine/text/normaliser.h"
#include "engine/text/folding.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace gramscope::test {

class NormaliserTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void givesTheStoredForm()
    {
        QCOMPARE(text::normalise("\ufeffcafe\u0301\r\na\rb\n"), "café\na\nb\n");
        QCOMPARE(text::normalise("\u1112\u1161\u11ab"), "한");
        QCOMPARE(text::normalise("a\xff\xc0\xaf"), "a\ufffd\ufffd\ufffd");
        QCOMPARE(text::normalise("a\ufeff"), "a\ufeff");
    }

    void agreesWithQtWhereverPiecesAreCut()
    {
        QVERIFY(holds(300, [] {
            const std::string whole = "x"
                                      + any::text({"e", "<", "\u0338", "\u0301", "\u0323", "\r", "\n",
                                                   "\u1112", "\u1161", "\u11ab", "😀", "Å"},
                                                  30);
            text::Normaliser normaliser;
            std::string joined;
            for (std::size_t at = 0, size = 0; at < whole.size(); at += size) {
                size = std::size_t(any::integer(1, 6));
                joined += normaliser.feed(std::string_view(whole).substr(at, size));
            }
            joined += normaliser.finish();
            QString expected = QString::fromStdString(whole).normalized(QString::NormalizationForm_C);
            expected.replace(QStringLiteral("\r\n"), QStringLiteral("\n")).replace(u'\r', u'\n');
            requireEqual(joined, expected.toStdString(), "stored form");
        }));
    }

    void keepsAnEndlessRunOfMarks()
    {
        std::string marks = "x";
        for (int i = 0; i < 200'000; ++i)
            marks += "\u0301\u0323";
        QCOMPARE(text::normalise(marks).size(), marks.size());
    }

    void foldsWordsFullyAndCharactersSimply()
    {
        QCOMPARE(text::foldWord("Straße", text::Folding::DottedI), "strasse");
        QCOMPARE(text::foldWord("DON’T", text::Folding::DottedI), "don't");
        QCOMPARE(text::foldWord("ΟΔΟΣ", text::Folding::DottedI),
                 text::foldWord("οδος", text::Folding::DottedI));
        QCOMPARE(text::foldWord("Hy\u00adphen\u200f", text::Folding::DottedI), "hyphen");
        QCOMPARE(text::foldWord("می\u200cروم", text::Folding::DottedI), "می\u200cروم");
        QCOMPARE(text::foldWord("ǰ", text::Folding::DottedI), "ǰ");
        QCOMPARE(text::foldCharacter(U'ß', text::Folding::DottedI), U'ß');
        QCOMPARE(text::foldCharacter(U'ſ', text::Folding::DottedI), U's');
    }
};

GRAMSCOPE_TEST(NormaliserTest)

} // namespace gramscope::test

#include "normalisertest.moc"
