#include "tests/engine/ngram/fixture.h"
#include "tests/support/suite.h"

namespace gramscope::test {

class SlotLanguageTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void cutsASlotAsTheCorpusWasCut()
    {
        const NgramFixture index =
            NgramFixture::ofTexts({"in Stoke-on-Trent now", "in Leeds now", "我们学习中文"});
        QCOMPARE(index.ask("Stoke-on-Trent *"), (Lines{{"Stoke on Trent now", 1}}));
        QCOMPARE(index.ask("in [leeds stoke-on-trent] now").size(), 2);
        QCOMPARE(index.ask("in , leeds!"), (Lines{{"in Leeds", 1}}));
        QCOMPARE(index.ask("in...now"), index.ask("in … now"));
        QCOMPARE(index.ask("我们学习 *"), (Lines{{"我们 学习 中文", 1}}));
    }

    void takesPunctuationAsWordsInACountedCollection()
    {
        const Words signs{"*", "?", "_", "...", "[", "}", "\\", "/a/", "a,b", "…", "{x}"};
        Lines lines{{"<S> cat 's", 3}, {"cat , </S>", 2}, {"cat . ]", 1}};
        for (const std::string &sign : signs)
            lines.emplace_back(sign, 1);
        const NgramFixture index = NgramFixture::ofLines(lines);
        QCOMPARE(index.ask("<s> * 's"), (Lines{{"<S> cat 's", 3}}));
        QCOMPARE(index.ask("* cat’s"), index.ask("<s> cat's"));
        QCOMPARE(index.ask("* cat's"), (Lines{{"<S> cat 's", 3}}));
        QCOMPARE(index.ask("cat [, .] *"), (Lines{{"cat , </S>", 2}, {"cat . ]", 1}}));
        QCOMPARE(index.ask("* * ]"), (Lines{{"cat . ]", 1}}));
        for (const std::string &sign : signs)
            QCOMPARE(index.ask(ngram::escapeSlot(sign)), (Lines{{sign, 1}}));
    }

    void tellsPatternsFromChoices()
    {
        const NgramFixture index = NgramFixture::ofTexts({"a cat", "a hat", "a hat", "i sat"});
        for (const char *query :
             {"a [ch]at", "a {cat,hat}", "a [cat, hat]", "a [/c.t/,/h.t/]", "[a-h] /[ch]at/", "{?at [a an]}"})
            QCOMPARE(index.ask(query), (Lines{{"a hat", 2}, {"a cat", 1}}));
    }

    void marksTheSlotsThatWereFilledOrSummed()
    {
        const NgramFixture index = NgramFixture::ofTexts({"a big red dog", "a big old dog"});
        const ngram::Row row = index->search({"a b* _ ..."}, {.first = 1}).rows.at(0);
        QCOMPARE(linesOf({&row, 1}), (Lines{{"a big _ dog", 2}}));
        QCOMPARE(row.filled, 0b1010);
        QCOMPARE(row.summed, 0b0100);
    }

    void neverIgnoresMatchCase()
    {
        const Words texts{"The owl", "the owl", "the owl"};
        const ngram::Query exact{.text = "The *", .matchCase = true};
        const NgramFixture folded = NgramFixture::ofTexts(texts);
        QCOMPARE(folded.ask("THE *"), (Lines{{"the owl", 3}}));
        QVERIFY(errorOf([&] { folded->search(exact); }).value().message().contains(u"ngram.case=keep"));

        const NgramFixture kept = NgramFixture::ofTexts(texts, {"ngram.case=keep"});
        QCOMPARE(kept.ask("THE *"), (Lines{{"the owl", 2}, {"The owl", 1}}));
        QCOMPARE(linesOf(kept->search(exact).rows), (Lines{{"The owl", 1}}));
    }

    void saysHowItReadsAQuery()
    {
        QCOMPARE(NgramFixture::ofTexts({})->describe({"[big large] un*able ... {a _}"}),
                 u"“big” or “large”, then a word matching “un*able”, then any number of words, then “a”, "
                 u"any word (summed) in any order");
    }

    void saysWhereAQueryIsMalformed()
    {
        const NgramFixture index = NgramFixture::ofTexts({"owl"});
        const std::vector<std::pair<std::string, std::size_t>> cases{
            {"é [a b", 2}, {"a b}", 3},      {"a b c d e f", 10}, {"a b c x-y-z", 6}, {"é x[z-a]", 4},
            {"a [ ]", 2},  {"{a ... b}", 3}, {"a\\", 1},          {" ! ", 0},         {"[a {b [c d]}]", 6}};
        for (const auto &[query, position] : cases)
            QCOMPARE(errorOf([&, text = query] { index->search({text}); }).value().position(), position);
    }

    void refusesAQueryThatExpandsTooFar()
    {
        const NgramFixture index = NgramFixture::ofTexts({"owl"});
        const std::optional<Error> error =
            errorOf([&] { index->search({"{[a *] [b _] [c *] [d _] [e *]}"}); });
        QVERIFY(error.value().message().contains(u"Use fewer"));
    }
};

GRAMSCOPE_TEST(SlotLanguageTest)

} // namespace gramscope::test

#include "slotlanguagetest.moc"
