#include "engine/documents/collection.h"
#include "engine/ngram/answer.h"
#include "engine/phrase/answer.h"
#include "engine/query/nearspellings.h"
#include "engine/text/accents.h"
#include "engine/text/tokenizer.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <random>

namespace gramscope::test {

using namespace Qt::StringLiterals;

/// The options of the four kinds of words and text, held against going through the words.
class SwitchesTest : public QObject
{
    Q_OBJECT

    using Texts = std::vector<std::string>;
    using Rows = std::map<std::string, std::uint64_t>;

    inline static const Texts Words{"cote", "côte", "Côte", "côté", "a",    "à", "A",
                                    "ёж",   "еж",   "كتب",  "كَتَبَ",  "it's", "b"};

    static Texts tales()
    {
        std::mt19937 random(1);
        Texts texts(12);
        for (std::string &text : texts) {
            for (std::size_t words = random() % 300; words > 0; --words)
                text += Words[random() % (1 + random() % Words.size())]
                        + Texts{" ", " ", " ", "\n", ", ", "-"}[random() % 6];
        }
        return texts;
    }

    static std::string comparedForm(std::string_view word, const query::Query &query)
    {
        const std::string cased =
            query.matchCase ? std::string(word) : text::foldWord(word, text::Folding::DottedI);
        return query.choice(query::IgnoreAccents) ? text::withoutAccents(cased) : cased;
    }

    static query::Query anyQuery(const query::Kind *kind, std::string text)
    {
        return query::Query{kind, std::move(text), any::flag()}.choose(query::IgnoreAccents, any::flag());
    }

    static Rows rowsOf(const corpus::Corpus &corpus, const query::Query &query)
    {
        Rows rows;
        for (const ngram::Row &row :
             query::unwrap<ngram::Answer>(query.answer(corpus, {0, Page::All})).rows) {
            std::string words;
            for (const std::string_view word : std::span(row.words).first(row.length))
                words += comparedForm(word, {.matchCase = query.matchCase}) + ' ';
            rows[words] = row.count;
        }
        return rows;
    }

    std::vector<Match> matchesOf(const query::Query &query)
    {
        std::vector<Match> all;
        query.hits(m_fixture.corpus)
            ->forEachMatch([&](auto some) { all.insert(all.end(), some.begin(), some.end()); },
                           m_fixture.job);
        return all;
    }

    std::vector<std::string_view> wordsIn(std::uint32_t document) const
    {
        return m_corpus.tokenizer().words(m_corpus.documents().text(DocumentId(document)));
    }

    Match matchOf(std::uint32_t document, std::string_view first, std::string_view last) const
    {
        const char *start = m_corpus.documents().text(DocumentId(document)).data();
        return {DocumentId(document), std::uint32_t(last.end() - first.begin()),
                ByteOffset(first.data() - start)};
    }

    CorpusFixture m_fixture{tales(), {"ngram.min-count=3"}};
    const corpus::Corpus &m_corpus = *m_fixture.corpus;

private Q_SLOTS:
    void sumsAroundACommonWordAgreeWithAFullIndex()
    {
        std::mt19937 random(1);
        std::string text;
        for (int word = 0; word < 72'000; ++word)
            text += word % 6 == 0 ? "the " : "w" + std::to_string(random() % 150) + " ";
        const auto rowsOf = [&](const std::string &setting) {
            const CorpusFixture fixture({text}, {setting}, {IndexKind::Ngram, IndexKind::Phrase});
            const query::Query query = query::Query{kinds::Ngram, "the _ * *"}.set(u"min-count"_s, u"1"_s);
            std::map<std::string, std::uint64_t> counts;
            for (const ngram::Row &row :
                 query::unwrap<ngram::Answer>(query.answer(*fixture.corpus, {0, Page::All})).rows)
                counts[std::string(row.words[2]).append(row.words[3])] += row.count;
            return counts;
        };
        const auto indexed = rowsOf("ngram.min-count=1");
        QVERIFY(indexed.size() > 5000);
        QVERIFY(rowsOf("ngram.min-count=2") == indexed);
    }

    void wholeWordsKeepTheHitsThatCutNone()
    {
        QVERIFY(holds(150, [&] {
            query::Query query =
                anyQuery(kinds::Substring, any::of(Words) + any::of(Texts{"", "", " ", ",", " a", "-"}));
            query.text = any::integer(0, 4) == 0 ? any::of(Texts{"it", "s", "'", "te", "ت"}) : query.text;
            query.choose("loose", any::flag()).choose("regex", any::flag());
            query.within = any::flag() ? query::Subcorpus::of(m_fixture.corpus, u"-1"_s) : nullptr;
            std::vector<Match> expected = matchesOf(query);
            std::erase_if(expected, [&](const Match &hit) {
                return std::ranges::any_of(wordsIn(number(hit.document)), [&](std::string_view word) {
                    const Match own = matchOf(number(hit.document), word, word);
                    return (own.offset < hit.offset && hit.offset < own.end())
                           || (own.offset < hit.end() && hit.end() < own.end());
                });
            });
            query.choose("whole-words", 1);
            requireEqual(matchesOf(query), expected, query.text);
            requireEqual(query.answer(m_corpus)->total(), expected.size(), "total");
            expected.resize(std::min<std::size_t>(expected.size(), 5));
            requireEqual(query.hits(m_fixture.corpus)->first(5, m_fixture.job).hits, expected, "first");
        }));
    }

    void ngramsAreExactUnderAnyMinimumAndCase()
    {
        QVERIFY(holds(200, [&] {
            std::vector<Texts> slots(std::size_t(any::integer(1, 5)));
            std::string text;
            for (Texts &slot : slots) {
                slot.resize(std::size_t(any::integer(0, 2)));
                std::ranges::generate(slot, [] { return any::of(Words); });
                text += (slot.empty() ? "*" : slot.size() == 1 ? slot[0] : slot[0] + '|' + slot[1]) + ' ';
            }
            const auto least = int(any::integer(0, 5));
            const query::Query query = anyQuery(kinds::Ngram, text).choose("min-count", least);
            Rows expected;
            for (std::uint32_t document = 0; document < m_corpus.documents().count(); ++document) {
                const std::vector<std::string_view> words = wordsIn(document);
                for (std::size_t start = 0; start + slots.size() <= words.size(); ++start) {
                    std::string row;
                    const auto fits = [&, word = words.begin()
                                                 + std::ptrdiff_t(start)](const Texts &slot) mutable {
                        row += comparedForm(*word, {.matchCase = query.matchCase}) + ' ';
                        const auto isSame = [&,
                                             seen = comparedForm(*word++, query)](const std::string &option) {
                            return comparedForm(option, query) == seen;
                        };
                        return slot.empty() || std::ranges::any_of(slot, isSame);
                    };
                    if (std::ranges::all_of(slots, fits))
                        ++expected[row];
                }
            }
            std::erase_if(expected, [&](const auto &row) {
                return row.second < std::uint64_t(least == 0 ? 3 : least);
            });
            requireEqual(rowsOf(m_corpus, query), expected, text);
            std::uint64_t occurrences = 0;
            for (const auto &[words, count] : expected)
                occurrences += count;
            requireEqual(matchesOf(query).size(), occurrences, "hits of " + text);
        }));
    }

    void aPatternBesideARareWordIsCountedAsAnIndexWould()
    {
        const Texts texts{"an owl hoots at dusk. The Owl hunts mice", "owl", "mice hide from owl hoots",
                          "hoots owl"};
        const CorpusFixture indexed(texts, {"ngram.min-count=1", "ngram.case=keep"});
        const CorpusFixture counted(texts, {"ngram.min-count=3", "ngram.case=keep"});
        for (const char *text : {"owl h*", "?* owl *s *", "h* ... owl", "{owl h*}", "m* _ _ owl *t*"}) {
            for (const bool matchCase : {false, true}) {
                const query::Query query{kinds::Ngram, text, matchCase};
                const Rows expected = rowsOf(*indexed.corpus, query);
                QVERIFY2(!expected.empty()
                             && rowsOf(*counted.corpus, query::Query(query).choose("min-count", 1))
                                    == expected,
                         text);
            }
        }
    }

    void theNgramsThatOccurOnceFollowThoseThatAreStored()
    {
        const CorpusFixture whole(tales());
        const CorpusFixture recurring(tales(), {"ngram.min-count=2"});
        for (const char *text : {"cote * *", "* a ...", "{a côte *}", "* _ à"}) {
            for (const Page page : {Page{0, 0}, Page{2, 5}, Page{3, 500}}) {
                const query::Query query = kinds::Ngram->suggested(QString::fromUtf8(text));
                const auto expected = query::unwrap<ngram::Answer>(query.answer(*whole.corpus, page));
                const auto found = query::unwrap<ngram::Answer>(query.answer(*recurring.corpus, page));
                QCOMPARE(std::pair(found.total, found.occurrences),
                         std::pair(expected.total, expected.occurrences));
                QVERIFY2(
                    std::ranges::equal(found.rows, expected.rows, {}, &ngram::Row::count, &ngram::Row::count),
                    text);
                QVERIFY2(found.rows == expected.rows || found.rows.front().summed != 0, text);
            }
        }
    }

    void phrasesAreFoundApartAndWithoutAccents()
    {
        QVERIFY(holds(200, [&] {
            Texts wanted(std::size_t(any::integer(1, 3)));
            std::string text = "\"";
            for (std::string &word : wanted)
                text += (word = any::of(Words)) + ' ';
            const std::int64_t others = any::integer(-2, 3);
            const query::Query query =
                anyQuery(kinds::Phrase, text + '"' + (others < 0 ? "" : '~' + std::to_string(others)))
                    .choose("score", any::flag());
            std::ranges::transform(wanted, wanted.begin(),
                                   [&](const std::string &word) { return comparedForm(word, query); });
            std::vector<Match> expected;
            std::set<DocumentId> documents;
            for (std::uint32_t document = 0; document < m_corpus.documents().count(); ++document) {
                const std::vector<std::string_view> words = wordsIn(document);
                Texts seen(words.size());
                std::ranges::transform(words, seen.begin(),
                                       [&](std::string_view word) { return comparedForm(word, query); });
                const auto holdsAll = [&](std::size_t begin, std::size_t end) {
                    const std::span stretch = std::span(seen).first(end).subspan(begin);
                    return others < 0 ? std::ranges::equal(stretch, wanted)
                                      : std::ranges::all_of(wanted, [&](const std::string &word) {
                                            return std::ranges::count(stretch, word)
                                                   >= std::ranges::count(wanted, word);
                                        });
                };
                for (std::size_t begin = 0; begin < words.size(); ++begin) {
                    for (std::size_t end = begin + 1;
                         end
                         <= std::min(words.size(), begin + wanted.size() + std::size_t(std::max(others, 0L)));
                         ++end) {
                        if (holdsAll(begin, end) && !holdsAll(begin + 1, end) && !holdsAll(begin, end - 1)) {
                            expected.push_back(matchOf(document, words[begin], words[end - 1]));
                            documents.insert(DocumentId(document));
                        }
                    }
                }
            }
            requireEqual(matchesOf(query), expected, query.text);
            std::set<DocumentId> ranked;
            for (const phrase::Row &row : query::unwrap<phrase::Answer>(query.answer(m_corpus)).rows)
                require(ranked.insert(row.document).second && row.score > 0, "a score");
            requireEqual(ranked, documents, "documents");

            query::Query without = query;
            without.text = "b -" + query.text;
            query::Query both = query;
            both.text = "+b +" + query.text;
            query::Query alone = query;
            alone.text = "b";
            requireEqual(without.answer(m_corpus)->total() + both.answer(m_corpus)->total(),
                         alone.answer(m_corpus)->total(), "with signs");
        }));
    }

    void wordPatternsKnowAccentsBarsAndAllLetters()
    {
        const auto totalOf = [](const corpus::Corpus &corpus, const char *pattern,
                                bool ignoresAccents = false) {
            return query::Query{kinds::Lexicon, pattern}
                .choose(query::IgnoreAccents, ignoresAccents)
                .answer(corpus)
                ->total();
        };
        QCOMPARE(totalOf(m_corpus, "cote"), 1);
        QCOMPARE(totalOf(m_corpus, "CÔT*", true), 3);
        QCOMPARE(totalOf(m_corpus, "?ж|كتب", true), 4);
        QCOMPARE(totalOf(m_corpus, R"(/\b\w{4}\b/)"), 3);
        QCOMPARE(query::Query({kinds::Cql, R"("\w{2}")"}).answer(m_corpus)->total(),
                 matchesOf({kinds::Lexicon, "ёж|еж"}).size());

        const CorpusFixture barred({"she he she|he"}, {"text.tokenizer=whitespace"});
        QCOMPARE(totalOf(*barred.corpus, "she|he"), 1);
        QCOMPARE(rowsOf(*barred.corpus, {kinds::Ngram, "she|he"}), (Rows{{"she|he ", 1}}));
    }

    void aWordThatNeverOccursHasANearSpelling()
    {
        const CorpusFixture owls({"The owls sleep. The owls sweep, and the owls sleep."});
        QCOMPARE(query::withNearSpellings(*owls.corpus, u"teh owsl steep, zebra sle*"_s, {}),
                 u"The owls sleep, zebra sle*");
    }
};

GRAMSCOPE_TEST(SwitchesTest)

} // namespace gramscope::test

#include "switchestest.moc"
