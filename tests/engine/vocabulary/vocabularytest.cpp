#include "engine/text/folding.h"
#include "engine/vocabulary/countedwords.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <set>

namespace gramscope::test {

class VocabularyTest : public QObject
{
    Q_OBJECT

    static std::vector<std::string> anyTexts()
    {
        std::vector<std::string> texts(std::size_t(any::integer(0, 4)));
        for (std::string &text : texts)
            text =
                any::text({"a", "A", "b", "ß", "SS", "é", "abcd", " ", " ", ". ", "\n", "学习", "。"}, 2000);
        return texts;
    }

private Q_SLOTS:
    void countsAgreeWithAScan()
    {
        QVERIFY(holds(30, [] {
            const WordFixture corpus(anyTexts(), settingsOf({"build.shard=1"}));
            std::map<std::string, std::pair<std::uint64_t, std::set<std::size_t>>> expected;
            for (std::size_t document = 0; const auto &words : corpus.words()) {
                for (const std::string &word : words) {
                    ++expected[text::foldWord(word, text::Folding::DottedI)].first;
                    expected[text::foldWord(word, text::Folding::DottedI)].second.insert(document);
                }
                ++document;
            }
            requireEqual(corpus.vocabulary.wordCount(), expected.size(), "distinct words");
            for (std::uint32_t id = 0; const auto &[word, use] : expected) {
                requireEqual(corpus.vocabulary.folded().word(WordId(id)), word, "order");
                requireEqual(corpus.vocabulary.find(word), WordId(id), word);
                requireEqual(corpus.vocabulary.count(WordId(id)), use.first, word);
                requireEqual(corpus.vocabulary.documents(WordId(id++)), use.second.size(), word);
            }
            const auto prefixed =
                std::ranges::count_if(expected, [](auto &e) { return e.first.starts_with("ab"); });
            requireEqual(corpus.vocabulary.folded().withPrefix("ab").size(), prefixed, "prefix");
            require(!corpus.vocabulary.find("zebra"), "an absent word");
        }));
    }

    void showsAWordUnderItsCommonestSpelling()
    {
        const WordFixture corpus({"Straße STRASSE Straße don’t don't"});
        const WordId street = corpus.vocabulary.find("strasse").value();
        QCOMPARE(corpus.vocabulary.text(street), "Straße");
        QCOMPARE(corpus.vocabulary.count(street), 3);
        QCOMPARE(corpus.vocabulary.count(corpus.vocabulary.findSpelling("STRASSE").value()), 1);
        QVERIFY(!corpus.vocabulary.findSpelling("strasse"));
        QCOMPARE(corpus.vocabulary.count(corpus.vocabulary.findSpelling("don’t").value()), 2);
    }

    void countedWordsSumRepeatsPast32Bits()
    {
        store::Output output = temporaryOutput();
        vocabulary::CountedWords counted(output);
        using Words = std::vector<std::string_view>;
        counted.add(Words{"the", "owl"}, 7);
        counted.add(Words{"the"}, 5'000'000'000);
        counted.add(Words{"The"}, 1);
        QVERIFY(failsAs(Error::Kind::Input, [&] { counted.add(Words{"x"}, INT64_MAX); }));
        jobs::Job job;
        const vocabulary::CountedNgrams &ngrams = counted.finish(text::Folding::DottedI, job);

        const vocabulary::Vocabulary words(output.files());
        QCOMPARE(words.count(words.find("the").value()), 5'000'000'001);
        std::string rows;
        ngrams.forEachRow(2, [&](std::span<const SpellingId> ids, std::uint64_t count) {
            rows.append(words.text(ids[0])).append(words.text(ids[1])).append(std::to_string(count));
        });
        QCOMPARE(rows, "theowl7");
    }
};

GRAMSCOPE_TEST(VocabularyTest)

} // namespace gramscope::test

#include "vocabularytest.moc"
