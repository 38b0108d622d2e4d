#include "engine/core/error.h"
#include "engine/regex/finder.h"
#include "engine/regex/parser.h"
#include "engine/regex/pieces.h"
#include "tests/support/anyexpression.h"
#include "tests/support/suite.h"

namespace gramscope::test {

class RegexTest : public QObject
{
    Q_OBJECT

    using Texts = std::vector<std::string>;

    static Texts found(const std::string &expression, std::string_view text, bool ignoresCase = false,
                       text::Folding folding = text::Folding::DottedI)
    {
        regex::Finder finder(regex::parse(expression, {ignoresCase, true}), folding, {});
        finder.setText(text);
        Texts hits;
        for (auto hit = finder.find(0, text.size()); hit; hit = finder.find(hit->end, text.size()))
            hits.emplace_back(text.substr(hit->begin, hit->end - hit->begin));
        return hits;
    }

    static regex::Pieces piecesOf(const std::string &expression)
    {
        return regex::cheapestPieces(regex::parse(expression, {}), text::Folding::DottedI,
                                     [](const std::string &piece) {
                                         return 1'000'000 >> std::min<std::size_t>(3 * piece.size(), 19);
                                     });
    }

private Q_SLOTS:
    void findsWhatPcreFinds()
    {
        const Texts letters{"a", "b", "A", "я", "Я", "ü", "学", "𐐀", "𐐨", "٣", "7", " ", "\n", ","};
        QVERIFY(holds(1500, [&] {
            const AnyExpression expression(letters);
            const std::string text = any::text(letters, 60);
            const bool matchCase = any::flag();
            const std::u32string characters = text::charactersOf(text);
            Texts expected;
            for (const auto &[begin, end] : expression.hitsIn(characters, matchCase))
                expected.push_back(
                    QString::fromStdU32String(characters.substr(begin, end - begin)).toStdString());
            requireEqual(found(expression.ours, text, !matchCase), expected, expression.ours + " in " + text);

            const regex::Pieces pieces = piecesOf(expression.ours);
            for (const std::string &hit : expected) {
                const std::string folded = text::foldWord(hit + "x", text::Folding::DottedI);
                const auto isHeld = [&](const std::string &piece) {
                    return piece.find('\n') != piece.npos || folded.find(piece) != folded.npos;
                };
                require(pieces.empty() || std::ranges::any_of(pieces, isHeld),
                        "pieces of " + expression.ours);
            }
        }));
    }

    void theRestOfTheSyntaxIsThatOfRe2()
    {
        QCOMPARE(found(R"(\x41\x{44f}\101\0\t\-)", std::string("Aя"
                                                               "A\0\t-",
                                                               7))
                     .size(),
                 1);
        QCOMPARE(found(R"(\Qa.b\E+|[]x-]|a{,2})", "a.bb axb ] - a{,2}"),
                 (Texts{"a.bb", "x", "]", "-", "a{,2}"}));
        QCOMPARE(found("[[:upper:][:digit:]]+[[:^alpha:]]", "aB7, Ä1c"), Texts{"B7,"});
        QCOMPARE(found(R"(\p{Lu}\PL\p{^Greek})", "Ä1α Ä1b"), Texts{"Ä1b"});
        QCOMPARE(found("(?i:a)b(?P<name>c)(?i)d(?-i)e", "AbcDe ABcDe AbcDE"), Texts{"AbcDe"});
        QCOMPARE(found("(?s)a.|(?U)b+", "a\nbb"), (Texts{"a\n", "b", "b"}));
        QCOMPARE(found("(a*)*b|z*", "aab zz"), (Texts{"aab", "zz"}));
        QCOMPARE(found("(?s)a.*", "ab\xff"
                                  "ac"),
                 (Texts{"ab", "ac"}));
    }

    void caseFoldsAsTheCorpusDoes()
    {
        QCOMPARE(found("[a-z]+", "İKſ", true), Texts{"İKſ"});
        QCOMPARE(found("[A-Z]+", "ıi", true, text::Folding::Turkic), Texts{"ı"});
        QCOMPARE(found("[^σ]", "Σςx", true), Texts{"x"});
    }

    void aFaultHasItsPlace()
    {
        for (const auto &[expression, position] : {std::pair("é(ab", 1U),
                                                   {"ab)", 2},
                                                   {"a[bc", 1},
                                                   {"*a", 0},
                                                   {"a{3,2}", 1},
                                                   {"a{1001}", 1},
                                                   {"a+*", 1},
                                                   {"[z-a]", 1},
                                                   {"a(?=b)", 1},
                                                   {"a(?<!b)", 1},
                                                   {"a\\", 1},
                                                   {"\\p{Elvish}", 0},
                                                   {"\\x{110000}", 0},
                                                   {"a\\p", 1},
                                                   {"\\e", 0}}) {
            const std::optional<Error> error = errorOf([text = expression] { regex::parse(text, {}); });
            QVERIFY2(error, expression);
            QCOMPARE(error->position(), position);
        }
        QVERIFY(failsAs(Error::Kind::Query, [] { found("((a{1000}){1000}){1000}", ""); }));
        QVERIFY(failsAs(Error::Kind::Query, [] { found(std::string(2000, '('), ""); }));
    }

    /// Each would take hours otherwise.
    void timeIsLinearInTheText()
    {
        const std::string text(1'000'000, 'a');
        QCOMPARE(found("a.*b|a", text).size(), text.size());
        QCOMPARE(found("(a|aa)*b", text).size(), 0);
    }

    void anAutomatonThatOutgrowsItsRoomGoesOn()
    {
        std::string text;
        for (std::uint64_t state = 1; text.size() < 60'000; state = state * 6364136223846793005 + 1)
            text += "ab"[state >> 63];
        text += "a" + std::string(16, 'b') + "c";
        QCOMPARE(found("a[ab]{16}c", text), Texts{text.substr(text.size() - 18)});
    }

    void theRarestPiecesAreChosen()
    {
        QCOMPARE(piecesOf(R"(\w+ Colou?r\d)"), (Texts{" color", " colour"}));
        QCOMPARE(piecesOf("(owl|fox.*)+ a"), (Texts{"fox", "owl"}));
        QCOMPARE(piecesOf("owl|.x?"), Texts());
    }
};

GRAMSCOPE_TEST(RegexTest)

} // namespace gramscope::test

#include "regextest.moc"
