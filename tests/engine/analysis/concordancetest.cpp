#include "engine/analysis/concordance.h"
#include "engine/analysis/collocates.h"
#include "engine/analysis/snippet.h"
#include "engine/core/qstrings.h"
#include "engine/documents/collection.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/query/wordsequence.h"
#include "engine/text/folding.h"
#include "engine/text/tokenizer.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

using namespace Qt::StringLiterals;
using namespace gramscope::analysis;
using gramscope::query::Query;
using gramscope::query::WordSequence;

namespace gramscope::test {

class ConcordanceTest : public QObject
{
    Q_OBJECT

    template<typename Target>
    static QString shown(CorpusFixture &fixture, const Target &target, const Arrangement &arrangement,
                         int context)
    {
        QStringList lines;
        for (const Line &line : Concordance(*target.hits(fixture.corpus), arrangement, fixture.job)
                                    .lines({0, Page::All}, context))
            lines << u"%1[%2]%3"_s.arg(line.before, line.match, line.after);
        return lines.join(u'|');
    }

    static std::vector<Match> scan(const corpus::Corpus &corpus, const WordSequence &wanted)
    {
        const auto same = [&](const std::string &given, std::string_view word) {
            return given.empty()
                   || (wanted.matchCase ? given == word
                                        : text::foldWord(given, text::Folding::DottedI)
                                              == text::foldWord(word, text::Folding::DottedI));
        };
        std::vector<Match> hits;
        for (std::uint32_t id = 0; id < corpus.documents().count(); ++id) {
            const std::string_view text = corpus.documents().text(DocumentId(id));
            const std::vector<std::string_view> words = corpus.tokenizer().words(text);
            for (std::size_t at = 0; at + wanted.words.size() <= words.size(); ++at) {
                const std::string_view last = words[at + wanted.words.size() - 1];
                if (std::equal(wanted.words.begin(), wanted.words.end(), words.begin() + std::ptrdiff_t(at),
                               same))
                    hits.push_back({DocumentId(id), std::uint32_t(last.end() - words[at].begin()),
                                    ByteOffset(words[at].data() - text.data())});
            }
        }
        return hits;
    }

    static std::string_view textSeen(const corpus::Corpus &corpus, const std::vector<std::string_view> &words,
                                     const Match &hit, const SortKey &key)
    {
        const std::string_view match =
            corpus.documents().text(hit.document).substr(number(hit.offset), hit.length);
        if (key.field != SortKey::Field::Word)
            return key.field == SortKey::Field::Match ? match : corpus.documents().name(hit.document);
        const auto isBefore = [&](std::string_view word) {
            return key.distance < 0 ? word.begin() < match.begin() : word.end() <= match.end();
        };
        const std::ptrdiff_t at =
            std::ranges::partition_point(words, isBefore) - words.begin() + key.distance - (key.distance > 0);
        if (at < 0 || at >= std::ssize(words))
            return {};
        const std::string_view word = words[std::size_t(at)];
        return key.distance < 0 ? std::string_view(word.begin(), std::min(word.end(), match.begin()))
                                : std::string_view(std::max(word.begin(), match.end()), word.end());
    }

private Q_SLOTS:
    void hitsAgreeWithAScanWithOrWithoutThePhraseIndex()
    {
        const auto texts = animalTales(3, 2500, 1);
        CorpusFixture indexed(texts);
        CorpusFixture plain(texts, {}, {IndexKind::Lexicon});
        QVERIFY(holds(40, [&] {
            WordSequence wanted{.words = std::vector<std::string>(std::size_t(any::integer(1, 3))),
                                .matchCase = any::flag()};
            for (std::string &word : wanted.words)
                word = any::of<std::string>({"", "the", "Owl", "owl", "CAFÉ", "zebra"});
            std::vector<Match> expected = scan(*plain.corpus, wanted);
            CorpusFixture &fixture = any::flag() ? indexed : plain;
            require(std::ranges::equal(Concordance(*wanted.hits(fixture.corpus), {}, fixture.job).hits(),
                                       expected),
                    "all hits");

            const query::FirstHits first = wanted.hits(fixture.corpus)->first(5, fixture.job);
            require(std::ranges::equal(first.hits,
                                       std::span(expected).first(std::min<std::size_t>(5, expected.size()))),
                    "first hits");
            requireEqual(first.total.value_or(expected.size()), expected.size(), "total");
            std::erase_if(expected, [](const Match &hit) { return hit.document != DocumentId(1); });
            requireEqual(wanted.hits(fixture.corpus)->inDocument(DocumentId(1), fixture.job), expected,
                         "hits in a document");
        }));
    }

    void anNgramHasAsManyLinesAsItsCount()
    {
        for (const char *setting : {"ngram.case=fold", "ngram.case=keep", "ngram.cross-sentences=true"}) {
            CorpusFixture fixture(animalTales(3, 1500, 2), {setting});
            for (const char *pattern : {"wood *", "* _ owl", "* * *"}) {
                const Query query{kinds::Ngram, pattern};
                const ngram::Answer answer = fixture.corpus->ngram().search({pattern});
                QCOMPARE(Concordance(*query.hits(fixture.corpus), {}, fixture.job).size(),
                         answer.occurrences);
                for (const ngram::Row &row : answer.rows) {
                    std::vector<std::string> words(row.words.begin(), row.words.begin() + row.length);
                    std::ranges::replace(words, "_", "");
                    QCOMPARE(
                        Concordance(*kinds::Ngram->hitsOfRow(fixture.corpus, query, words), {}, fixture.job)
                            .size(),
                        row.count);
                }
            }
        }
    }

    void theOrderAgreesWithComparingTheText()
    {
        // So many hits are shared among threads.
        CorpusFixture fixture(animalTales(3, 9000, 4), {"build.shard=16"});
        QVERIFY(holds(12, [&] {
            const auto query = any::of<Query>({{kinds::Substring, "e"},
                                               {kinds::Substring, "ed f"},
                                               {kinds::Substring, ". "},
                                               {kinds::Lexicon, "ow*"}});
            std::vector<SortKey> keys(std::size_t(any::of<int>({1, 2, 3, 14})));
            for (SortKey &key : keys)
                key = parseSortKeys(any::of<QString>({u"L5"_s, u"L2"_s, u"L1"_s, u"match"_s, u"R1"_s, u"R3"_s,
                                                      u"document"_s}))
                          .at(0);

            std::vector<std::pair<std::vector<std::string>, Match>> expected;
            std::map<DocumentId, std::vector<std::string_view>> words;
            for (const Match &hit : Concordance(*query.hits(fixture.corpus), {}, fixture.job).hits()) {
                if (!words.contains(hit.document))
                    words[hit.document] =
                        fixture.corpus->tokenizer().words(fixture.corpus->documents().text(hit.document));
                expected.emplace_back().second = hit;
                // The bytes of these few words are in the order of the dictionary, once the accent counts
                // least.
                for (const SortKey &key : keys)
                    expected.back().first.push_back(
                        toQString(textSeen(*fixture.corpus, words[hit.document], hit, key))
                            .toLower()
                            .replace(u'\n', u' ')
                            .normalized(QString::NormalizationForm_D)
                            .replace(QChar(0x301), u'\1')
                            .toStdString());
            }
            std::ranges::stable_sort(expected, {}, &decltype(expected)::value_type::first);
            require(std::ranges::equal(
                        Concordance(*query.hits(fixture.corpus), {.keys = keys}, fixture.job).hits(),
                        expected, {}, {}, &decltype(expected)::value_type::second),
                    "order");
        }));
    }

    void aCollocateIsCountedPastSixteenBits()
    {
        CorpusFixture fixture({QByteArray("red owl sees ").repeated(70'000).toStdString()}, {},
                              {IndexKind::Phrase});
        const auto redsIn = [&](const corpus::CorpusPtr &corpus) {
            const auto found = analysis::findCollocates(*hitsOf(corpus, {kinds::Lexicon, "owl"}),
                                                        {.left = 1, .right = 2}, {}, fixture.job);
            const auto red = std::ranges::find(found.rows, "red", &analysis::Collocate::word);
            return red == found.rows.end() ? 0 : red->count;
        };
        QCOMPARE(redsIn(fixture.corpus), 139'999);
        // Format 1 counts in another way.
        const Folder folder;
        const QString more = folder.write("more.txt", fixture.corpus->documents().text({}));
        const QString old = copyOfFormat1(folder);
        const std::uint64_t before = redsIn(corpus::Corpus::open(old));
        QCOMPARE(redsIn(corpus::addDocuments(old, {more}, fixture.job).corpus), before + 139'999);
    }

    void sortsByWordsInDictionaryOrder()
    {
        CorpusFixture fixture({"zoo owl b\nÉa owl x ea owl a ZOO owl a", "owl"});
        const WordSequence owl{{"owl"}};
        QCOMPARE(shown(fixture, owl, {.keys = {{.distance = -1}, {.distance = 1}}}, 3),
                 u"[owl]|ea [owl] a |Éa [owl] x |OO [owl] a|oo [owl] b ");
        const Line line =
            Concordance(*owl.hits(fixture.corpus), {.keys = {{.distance = -1}, {.distance = 2}}}, fixture.job)
                .lines({2, 1}, 8)
                .front();
        QCOMPARE(line.before.mid(line.sortWords.at(0).start, line.sortWords.at(0).length), u"Éa");
        QCOMPARE(line.after.mid(line.sortWords.at(1).start, line.sortWords.at(1).length), u"ea");
    }

    void theRestOfACutWordIsTheNearest()
    {
        CorpusFixture fixture({"a sadness b kindness"});
        QCOMPARE(shown(fixture, Query{kinds::Substring, "ness"}, {.keys = {{.distance = -1}}}, 3),
                 u"ind[ness]|sad[ness] b ");
    }

    void filtersByNameMetadataAndNeighbour()
    {
        CorpusFixture fixture({"x"});
        const QString input =
            fixture.folder.write("a.jsonl", R"({"id":"first","text":"1 owl","year":1900,"by":"Ann Lee"})"
                                            "\n"
                                            R"({"id":"second","text":"2 owl","year":2000})");
        fixture.corpus = corpus::addDocuments(fixture.path, {input}, fixture.job).corpus;
        const Query owl{kinds::Lexicon, "ow?"};
        QCOMPARE(shown(fixture, owl, {.near = {"2", 1, 0}}, 2), u"2 [owl]");
        QCOMPARE(shown(fixture, owl, {.near = {"2", 0, 5}}, 2), QString());
    }

    void aSampleDependsOnItsSeedAlone()
    {
        CorpusFixture fixture(animalTales(2, 500, 3));
        const auto sample = [&](std::uint64_t seed) {
            return shown(fixture, Query{kinds::Substring, "o"}, {.sampleSize = 7, .sampleSeed = seed}, 20);
        };
        QCOMPARE(sample(1).count(u'['), 7);
        QCOMPARE(sample(1), sample(1));
        QVERIFY(sample(1) != sample(2));
    }

    void keepsEachScriptAsItIs()
    {
        CorpusFixture fixture({"我们喜欢学习语言。", "12 يولد جميع الناس"});
        QCOMPARE(shown(fixture, WordSequence{{"学习"}}, {}, 2), u"喜欢[学习]语言");
        QVERIFY(Concordance(*hitsOf(fixture.corpus, {kinds::Substring, "12"}), {}, fixture.job)
                    .lines({}, 9)
                    .front()
                    .rightToLeft);
    }

    void aPhraseQueryMarksItsClausesInTheDocumentsThatItFinds()
    {
        CorpusFixture fixture({"red owl and red fox", "red owl and cat", "owl red"});
        QCOMPARE(shown(fixture, Query{kinds::Phrase, "\"red owl\" fox -cat"}, {}, 0), u"[red owl]|[fox]");
        QCOMPARE(shown(fixture, kinds::Phrase->suggested(u"red owl"_s), {}, 0), u"[red owl]|[red owl]");
        QCOMPARE(kinds::Phrase->suggested(u"red owl"_s)
                     .hits(fixture.corpus)
                     ->inDocument(DocumentId(2), fixture.job)
                     .size(),
                 2);
    }

    void aSnippetShowsWhereTheWordsMeet()
    {
        const std::string filler = QByteArray("lorem ipsum ").repeated(60).toStdString();
        const CorpusFixture fixture({"owl " + filler + "an Owl\n\n and a  heron " + filler});
        const phrase::Query query{"owl heron"};
        const Snippet snippet =
            makeSnippets(*fixture.corpus, query, fixture.corpus->phrase().search(query).rows, {}, 60).front();
        QCOMPARE(snippet.text, u"… ipsum an Owl and a heron lorem ipsum lorem ipsum lorem …");
        QCOMPARE(snippet.highlights.size(), 2);
        QCOMPARE(snippet.text.mid(snippet.highlights[1].start, snippet.highlights[1].length), u"heron");
    }

    void aSnippetPrefersTheWordThatFewDocumentsHave()
    {
        const std::string filler = QByteArray("lorem ipsum ").repeated(60).toStdString();
        const CorpusFixture fixture({"the " + filler + "heron " + filler + "heron", "the owl", "the cat"});
        const phrase::Query query{"the heron"};
        const Snippet snippet =
            makeSnippets(*fixture.corpus, query, fixture.corpus->phrase().search(query).rows, {}, 60).front();
        QVERIFY(snippet.text.contains(u"heron"));
    }

    void aSnippetFindsTheMeetingAmongThousandsOfHits()
    {
        const std::string owls = QByteArray("owl lorem ipsum dolor ").repeated(3000).toStdString();
        const std::string filler = QByteArray("lorem ipsum ").repeated(60).toStdString();
        const CorpusFixture fixture({filler + "heron " + filler + owls + filler + "owl heron owl " + filler});
        const phrase::Query query{"owl heron"};
        const Snippet snippet =
            makeSnippets(*fixture.corpus, query, fixture.corpus->phrase().search(query).rows, {}, 60).front();
        QVERIFY(snippet.text.startsWith(u"… ipsum owl heron owl lorem"));
        QCOMPARE(snippet.highlights.size(), 3);
    }
};

GRAMSCOPE_TEST(ConcordanceTest)

} // namespace gramscope::test

#include "concordancetest.moc"
