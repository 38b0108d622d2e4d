#include "engine/substring/needle.h"
#include "engine/text/folding.h"
#include "engine/text/utf8.h"
#include "tests/engine/substring/fixture.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace gramscope::test {

class SubstringTest : public QObject
{
    Q_OBJECT

    using Texts = std::vector<std::string>;

    /// The characters as a query sees them, and where each starts.
    static std::pair<std::u32string, std::vector<std::size_t>> seen(std::string_view text, bool matchCase,
                                                                    text::Folding folding)
    {
        std::u32string characters;
        std::vector<std::size_t> starts{0};
        for (std::size_t at = 0; at < text.size(); starts.push_back(at)) {
            const char32_t character = text::nextCharacter(text, at);
            characters += character == '\n' || character == '\t' ? U' '
                          : matchCase                            ? character
                                                                 : text::foldCharacter(character, folding);
        }
        return {characters, starts};
    }

    static std::vector<Match> scanned(const SubstringFixture &corpus, const substring::Query &query)
    {
        const documents::Collection &documents = corpus.documents;
        const std::u32string wanted = seen(query.text, query.matchCase, corpus.folding()).first;
        std::vector<Match> matches;
        for (std::uint32_t id = 0; id < documents.count(); ++id) {
            const auto [characters, starts] =
                seen(documents.text(DocumentId(id)), query.matchCase, corpus.folding());
            for (std::size_t at = 0; (at = characters.find(wanted, at)) != characters.npos; ++at)
                matches.push_back({DocumentId(id), std::uint32_t(starts[at + wanted.size()] - starts[at]),
                                   ByteOffset(starts[at])});
        }
        return matches;
    }

    static void requireExact(const SubstringFixture &corpus, const substring::Query &query, Page page)
    {
        requireMatches(corpus, query, page, scanned(corpus, query));
    }

private Q_SLOTS:
    void agreesWithAScanUnderAnySettings()
    {
        const std::vector<Texts> alphabets{
            {"a", "b", "c", "d", "e", "A", "the ", " ", "\n", "\t", "@", "`", "*"},
            {"s", "S", "ſ", "Ⱥ", "ⱥ", "ẞ", "ß", "a", " "},
            {"i", "I", "IIII", "ı", "İ", "k", " "},
            {"р", "Р", "Ѐ", "Ѡ", "σ", "ς", "Σ", "ạ", "Ạ"},
            {"р", "Р", "а", "А", "学", "习", "😀", "𐐀", "𐐨", "\ufffd", "x"},
            {"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "aaaaaaaaaaaaaaaaaaaaaaa",
             "abababababababababababab", "b"}};
        QVERIFY(holds(120, [&] {
            const Texts alphabet = any::of(alphabets);
            Texts texts(std::size_t(any::integer(1, 4)));
            for (std::string &text : texts)
                text = randomText(
                    alphabet, any::integer(0, any::of<std::int64_t>({3, 6000}) / std::ssize(alphabet[0]) + 1),
                    any::integer(0, 999));
            const SubstringFixture corpus(texts, anySubstringSettings(),
                                          any::of<std::uint64_t>({1, 40'000, 64 << 20, 64 << 20}));
            for (int round = 0; round < 8; ++round) {
                std::string text = anyPieceOf(any::of(texts));
                if (text.empty() || any::integer(0, 4) == 0)
                    text += any::of(alphabet);
                requireExact(
                    corpus, {text, any::flag()},
                    {any::of<std::uint64_t>({0, 0, 7, 100}), any::of<std::uint64_t>({0, 20, 20, 70})});
            }
        }));
    }

    void aLongTextIsBuiltOnSeveralThreadsAndScannedInSteps()
    {
        const std::string text =
            randomText({"one ", "Two ", "three\n", "ſo ", "four", "aaaaaaaaaaaaaaaaaaaaa"}, 100'000, 1);
        const SubstringFixture corpus({text});
        for (const std::string &query : Texts{"e", "two three so", "ree fourfourfour", std::string(70, 'a')})
            requireExact(corpus, {query}, {3000, 20});
        requireExact(corpus, {"Two", true}, {});
    }

    void allMatchesOfMegabytesAreScannedOnAllCores()
    {
        // Each step ends within a match, and most within a character.
        const std::string text = QByteArray("Ⱥⱥ").repeated(700'000).toStdString();
        const SubstringFixture corpus({text}, {"substring.max-gram=3", "build.shard=65536"}, 1 << 30);
        const substring::Query query{"ⱥⱥⱥⱥ"};
        const std::vector<Match> expected = scanned(corpus, query);
        for (const std::size_t enough : {expected.size() * 2 / 3, expected.size()}) {
            std::vector<Match> visited;
            corpus.index.forEachMatch(query, [&](std::span<const Match> matches) {
                visited.insert(visited.end(), matches.begin(), matches.end());
                return visited.size() < enough;
            });
            QVERIFY(enough <= visited.size() && visited.size() <= enough + 1024);
            QVERIFY(std::ranges::mismatch(visited, expected).in1 == visited.end());
        }
    }

    void aParagraphIsFoundInOneRepeatedLetter()
    {
        const SubstringFixture corpus({std::string(2'000'000, 'a')}, {}, 16 << 20);
        QCOMPARE(corpus.index.search({std::string(60'000, 'A')}).total, 1'940'001);
        QCOMPARE(corpus.index.search({std::string(60'000, 'a') + 'b'}).total, 0);
        QCOMPARE(number(corpus.index.search({"aa"}, {1'999'998, 5}).rows.at(0).place.offset), 1'999'998);
    }

    void aStartBeforeTheTextIsNotShiftedIntoIt()
    {
        const SubstringFixture corpus({"abc defghi ſ"});
        const std::array shifts{substring::layout::Shift{12, 13}};
        substring::Positions starts{UINT32_MAX, 0};
        substring::Needle("abc", false, text::Folding::DottedI)
            .keepMatches(starts, corpus.documents.text(DocumentId()), substring::ShiftMap(shifts));
        QCOMPARE(starts, substring::Positions{0});
    }

    void rowsShowTheTextAsItIsStored()
    {
        const std::string context = randomText({"学"}, 100, 0);
        const SubstringFixture corpus({"wrapped", "A Wrapped\nLine.", context + "cafe\u0301" + context});
        const substring::Row row = corpus.index.search({"wrapped line"}).rows.at(0);
        QCOMPARE(row.document, "1");
        QCOMPARE(row.before, "A ");
        QCOMPARE(row.match, "Wrapped\nLine");
        QCOMPARE(row.after, ".");
        QCOMPARE(substring::rowOf(corpus.documents, row.place).after, ".");

        const substring::Row cut = corpus.index.search({"CAFE\u0301"}).rows.at(0);
        QCOMPARE(cut.match, "café");
        QVERIFY(cut.before.starts_with("学") && cut.after.ends_with("学")
                && cut.after.size() < context.size());
        QCOMPARE(corpus.index.search({"wrapped\ufffda"}).total, 0);
    }

    void refusesBadQueriesAndStopsWhenAsked()
    {
        const SubstringFixture corpus({"text"});
        QVERIFY(failsAs(Error::Kind::Query, [&] { corpus.index.search({""}); }));
        QVERIFY(
            failsAs(Error::Kind::Query, [&] { corpus.index.search({std::string(MaxQueryBytes + 1, 'a')}); }));
        const std::stop_source source;
        source.request_stop();
        QVERIFY(failsAs(Error::Kind::Cancelled, [&] { corpus.index.search({"t"}, {}, source.get_token()); }));
    }

    void survivesDamage()
    {
        const Texts texts{randomText({"a", "b", "c", "ſ"}, 3000, 1), "abc"};
        int noticed = 0;
        for (const Texts &settings :
             {Texts{"substring.grow-above=16"}, Texts{"substring.mode=combined", "substring.grow-above=16"},
              Texts{"substring.mode=fingerprints"},
              Texts{"substring.mode=combined", "substring.dictionary=true", "substring.fold-below=0",
                    "substring.f=256", "substring.o=16"}}) {
            const SubstringFixture corpus(texts, settings);
            for (std::uint64_t seed = 0; seed < 250; ++seed) {
                const store::FileSet files = tampered(corpus.files, seed);
                const std::optional<Error> error = errorOf([&] {
                    const substring::Index index(files, corpus.documents);
                    index.densities().bytesWith({0.1, 0.9});
                    for (const char *text : {"a", "abc", "bcsa", "cabbaacs"}) {
                        index.search({text}, {0, 50});
                        index.explain({text, true});
                    }
                    index.gramsWithin(0, 1, 10);
                });
                QVERIFY(!error || error->kind() == Error::Kind::Damaged);
                noticed += error.has_value();
            }
        }
        QVERIFY(noticed > 0);
    }
};

GRAMSCOPE_TEST(SubstringTest)

} // namespace gramscope::test

#include "substringtest.moc"
