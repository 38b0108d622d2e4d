#include "engine/text/tokenizer.h"
#include "engine/text/sentences.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/targets.h"

#include <unicode/ubrk.h>

namespace gramscope::test {

class TokenizerTest : public QObject
{
    Q_OBJECT

    static std::string cut(std::string_view text, text::WordRules rules = {})
    {
        std::string joined;
        for (const std::string_view word : text::Tokenizer(rules).words(text))
            joined.append(joined.empty() ? "" : "|").append(word);
        return joined;
    }

    static std::string cutByIcuAlone(const std::string &utf8)
    {
        const QString text = QString::fromStdString(utf8);
        UErrorCode status = U_ZERO_ERROR;
        const icu::LocalUBreakIteratorPointer breaks(ubrk_open(
            UBRK_WORD, "", reinterpret_cast<const UChar *>(text.utf16()), int(text.size()), &status));
        QStringList words;
        for (int start = 0, end = 0; (end = ubrk_next(breaks.getAlias())) != UBRK_DONE; start = end) {
            const QString word = text.mid(start, end - start);
            if (std::any_of(word.begin(), word.end(),
                            [](QChar character) { return character.isLetterOrNumber(); }))
                words << word;
        }
        return words.join(u'|').toStdString();
    }

    static std::string sentences(std::string_view document, int rules = text::Edition::CurrentRules)
    {
        std::string marked;
        for (const std::string_view word : text::Tokenizer().words(document))
            marked
                .append(text::followsSentenceEnd(document, std::size_t(word.data() - document.data()), rules)
                            ? "|"
                            : " ")
                .append(word);
        return marked.substr(1);
    }

private Q_SLOTS:
    void followsUnicodeByDefault()
    {
        QCOMPARE(cut("Don't stop-go, l’eau 3.14 1,000 U.S.A. a:b x@y ___"),
                 "Don't|stop|go|l’eau|3.14|1,000|U.S.A|a|b|x|y");
        QCOMPARE(cut("我们喜欢学习语言。"), "我们|喜欢|学习|语言");
    }

    void joinsChineseAndJapaneseOverOneLineBreak()
    {
        QCOMPARE(cut("は図書\n館へ\n行く"), "は|図書\n館|へ|行く");
        QCOMPARE(cut("図書\n\n館 図書\n\u3000館 한국\n어 é\né"), "図書|館|図書|館|한국|어|é|é");
        QCOMPARE(cut("図書\n館", {.edition = 1}), "図書|館");
    }

    void followsTheOtherRules()
    {
        QCOMPARE(cut("l'eau l’eau", {.splitAtApostrophes = true}), "l|eau|l|eau");
        QCOMPARE(cut("Stoke-on-Trent a--b c- d", {.keepHyphens = true}), "Stoke-on-Trent|a|b|c|d");
        QCOMPARE(cut(" a,b\u00a0<S>\n.", {.whitespaceOnly = true}), "a,b|<S>|.");
    }

    void fastPathsAgreeWithIcu()
    {
        QVERIFY(holds(1500, [] {
            const std::string sample = any::text({"a", "Z", "7", "_", ".", ",", ";",  "'",  "\"", "’",
                                                  "-", " ", "é", "ж", "א", "ب", "学", "習", "—",  "한"},
                                                 14);
            requireEqual(cut(sample), cutByIcuAlone(sample), sample);
        }));
    }

    void longAsciiTextAgreesWithIcuOnEveryInstructionSet()
    {
        const std::vector<std::string> pieces{"a",
                                              "z",
                                              "A",
                                              "Z",
                                              "0",
                                              "9",
                                              "_",
                                              ".",
                                              ",",
                                              ";",
                                              "'",
                                              "\"",
                                              " ",
                                              "/",
                                              "[",
                                              "`",
                                              "{",
                                              "\n",
                                              std::string(62, 'x'),
                                              std::string(30, '_')};
        QVERIFY(holdsOnEveryTarget([&] {
            const std::string sample = any::text(pieces, 400);
            for (std::size_t cutOff = 0; cutOff < std::min<std::size_t>(sample.size(), 3); ++cutOff) {
                const std::string start = sample.substr(0, (sample.size() - cutOff) / 64 * 64 + cutOff);
                requireEqual(cut(start), cutByIcuAlone(start), start);
            }
        }));
    }

    void passagesGiveTheWordsOfTheWhole()
    {
        QVERIFY(holds(60, [] {
            const std::string sample = any::text(
                {"ab", "c", "7", ".", "'", "-", " ", "\u202f", "/", "é", "学习", "学\n习", "\n", "。"}, 6000);
            const text::Tokenizer tokenizer({any::flag(), any::flag(), any::flag()});
            std::vector<std::string_view> words;
            for (std::size_t start = 0, end = 0; start < sample.size(); start = end) {
                end = tokenizer.passageEnd(sample, start);
                tokenizer.split(std::string_view(sample).substr(start, end - start), words);
            }
            requireEqual(words, tokenizer.words(sample), "words");
        }));
    }

    void cutsAndCountsOverlongRuns()
    {
        const std::string run = std::string(text::MaxWordBytes - 1, 'a') + "éb";
        std::vector<std::string_view> words;
        QCOMPARE(text::Tokenizer().split(run, words), 1);
        QCOMPARE(words.size(), 2);
        QCOMPARE(words[1], "éb");
    }

    void findsSentenceEnds()
    {
        QCOMPARE(sentences("It ran. “Why?” he asked.\nMr. J. Doe\nsat\n \nand 3.5 left! So"),
                 "It ran|Why he asked|Mr J Doe sat|and 3.5 left|So");
        QCOMPARE(sentences("学习。语言"), "学习|语言");
        QCOMPARE(sentences("ბუ ხედავს. ი. კატა ისმენს."), "ბუ ხედავს|ი კატა ისმენს");
        QCOMPARE(sentences("ბუ ხედავს. კატა", 1), "ბუ ხედავს კატა");
    }
};

GRAMSCOPE_TEST(TokenizerTest)

} // namespace gramscope::test

#include "tokenizertest.moc"
