#include "engine/columns/format1.h"
#include "engine/columns/wordcounter.h"
#include "engine/text/folding.h"
#include "engine/text/sentences.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <random>

namespace gramscope::test {

class RunningWordsTest : public QObject
{
    Q_OBJECT

    static void check(const WordFixture &corpus, DocumentId document, columns::WordReader &reader)
    {
        const std::string_view text = corpus.documents.text(document);
        const std::vector<std::string_view> words = corpus.tokenizer.words(text);
        const std::uint64_t first = corpus.wordMap.start(document);
        const auto offsetOf = [&](std::string_view word) { return std::size_t(word.data() - text.data()); };
        requireEqual(corpus.wordMap.length(document), words.size(), "length");

        std::vector<SpellingId> spellings(words.size());
        reader.readSpellings(first, spellings);
        std::string buffer;
        for (std::size_t at = words.size(); at-- > 0;) {
            requireEqual(corpus.vocabulary.text(spellings[at]), text::spelling(words[at], buffer),
                         "spelling");
            require(corpus.runningWords[first + at].spelling() == spellings[at], "unpacked spelling");
            const bool startsSentence =
                at == 0 || text::followsSentenceEnd(text, offsetOf(words[at]), text::Edition::CurrentRules);
            requireEqual(reader.startsSentence(first + at), startsSentence, "sentence");
            requireEqual(corpus.runningWords[first + at].startsSentence(), startsSentence,
                         "unpacked sentence");
            require(reader.locate(document, first + at)
                        == Match{document, std::uint32_t(words[at].size()), ByteOffset(offsetOf(words[at]))},
                    "place");
        }
        for (std::size_t offset = 0, next = 0; offset <= text.size(); ++offset) {
            while (next < words.size() && offsetOf(words[next]) + words[next].size() <= offset)
                ++next;
            const bool cuts = next < words.size() && offsetOf(words[next]) < offset;
            const columns::WordReader::Place place =
                reader.placeAt(corpus.documents.start(document) + offset);
            requireEqual(place.position, first + next, "position");
            requireEqual(place.bytesBefore, cuts ? offset - offsetOf(words[next]) : 0, "bytes before");
            requireEqual(place.bytesBefore + place.bytesAfter, cuts ? words[next].size() : 0, "bytes after");
        }
    }

private Q_SLOTS:
    void bothFormatsAgreeWithTheText()
    {
        QVERIFY(holds(40, [] {
            std::vector<std::string> texts(std::size_t(any::integer(0, 4)));
            for (std::string &text : texts)
                text = any::text({"a", "A", "ß", "don’t", "abcd", " ", " ", ". ", "\n", "学习", "学\n习",
                                  "。", "-", "((((((((((((((((("},
                                 1500);
            const WordFixture corpus(
                texts,
                settingsOf({"build.shard=1",
                            any::of<std::string>({"text.hyphen=keep", "text.apostrophe=split",
                                                  "text.tokenizer=whitespace", "text.hyphen=split"})}));
            const columns::format1::RecutWords recut(corpus.vocabularyOutput.files(), corpus.documents,
                                                     corpus.vocabulary, corpus.tokenizer);
            for (std::uint32_t document = 0; document < corpus.documents.count(); ++document) {
                check(corpus, DocumentId(document), *corpus.stored.reader());
                check(corpus, DocumentId(document), *recut.reader());
            }
        }));
    }

    /// More spellings than have codes, and more of one than a small counter holds.
    void countsRareAndVeryCommonWords()
    {
        constexpr unsigned Spellings = 200'000;
        std::mt19937 random(1);
        std::string text;
        for (unsigned word = 0; word < 2 * Spellings; ++word)
            text += (random() % 4 ? "a w" : "A W") + std::to_string(random() % Spellings) + " ";
        const WordFixture corpus({text});
        const std::vector<std::string_view> words = corpus.tokenizer.words(corpus.documents.text({}));
        for (const auto &[end, keepCase] : {std::pair(std::size_t(900), false),
                                            std::pair(words.size(), false), std::pair(words.size(), true)}) {
            const auto keyOf = [keep = keepCase](std::string_view word) {
                return keep ? std::string(word) : text::foldWord(word, text::Folding::DottedI);
            };
            std::map<std::string, std::array<std::uint64_t, 2>> expected;
            const std::unique_ptr<columns::WordCounter> counter =
                corpus.stored.counter(corpus.vocabulary, keepCase);
            for (std::size_t begin = 0; begin < end;) {
                std::vector<columns::Window> windows(random() % 100);
                for (columns::Window &window : windows) {
                    for (const columns::Side side : {columns::Before, columns::After}) {
                        window[side] = {begin, std::min(end, begin + random() % 50)};
                        for (; begin < window[side].end; ++begin)
                            ++expected[keyOf(words[begin])][side];
                    }
                }
                counter->add(windows);
            }
            decltype(expected) counted;
            counter->finish([&](std::span<const columns::WordCounter::Entry> entries) {
                for (const auto &[spelling, counts] : entries)
                    QVERIFY(counted.emplace(keyOf(corpus.vocabulary.text(spelling)), counts).second);
            });
            QVERIFY(counted == expected);
        }
    }

    void format1RefusesToCountOtherWordsThanItWasBuiltWith()
    {
        const WordFixture corpus({"a well-known owl"});
        const text::Tokenizer other({.keepHyphens = true});
        const columns::format1::RecutWords recut(corpus.vocabularyOutput.files(), corpus.documents,
                                                 corpus.vocabulary, other);
        QVERIFY(errorOf([&] { recut.reader()->spellingAt(0); }).value().needsUpgrade());
    }
};

GRAMSCOPE_TEST(RunningWordsTest)

} // namespace gramscope::test

#include "runningwordstest.moc"
