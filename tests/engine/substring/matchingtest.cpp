#include "engine/text/normaliser.h"
#include "tests/engine/substring/fixture.h"
#include "tests/support/anyexpression.h"
#include "tests/support/suite.h"

namespace gramscope::test {

/// Loose matching, accents and expressions, held against easing the whole text in the plainest way.
class MatchingTest : public QObject
{
    Q_OBJECT

    using Texts = std::vector<std::string>;

    struct Eased
    {
        std::u32string characters;
        std::vector<std::pair<std::size_t, std::size_t>> bytes; ///< What each stands for.

        Match matchOf(DocumentId document, std::size_t begin, std::size_t end) const
        {
            return {document, std::uint32_t(bytes[end - 1].second - bytes[begin].first),
                    ByteOffset(bytes[begin].first)};
        }
    };

    static std::u32string imageOf(char32_t character, const substring::Query &query, text::Folding folding)
    {
        static const std::map<char32_t, std::u32string> loose{
            {U'\u00a0', U" "}, {U'\u3000', U" "}, {U'\u00ad', U""}, {U'\u200f', U""}, {U'’', U"'"},
            {U'—', U"-"},      {U'“', U"\""},     {U'ﬁ', U"fi"},    {U'ﬀ', U"ff"},    {U'ﬃ', U"ffi"}};
        static const std::map<char32_t, std::u32string> bare{
            {U'é', U"e"}, {U'É', U"E"},     {U'ł', U"l"},     {U'ё', U"е"},     {U'Ё', U"Е"},
            {U'ά', U"α"}, {U'\u0301', U""}, {U'\u064e', U""}, {U'\u0640', U""}, {U'\u05b8', U""}};
        if (!query.matchCase && !query.isExpression)
            character = text::foldCharacter(character, folding);
        if ((character == '\n' || character == '\t') && (query.isLoose || !query.isExpression))
            return U" ";
        return query.isLoose && loose.contains(character)         ? loose.at(character)
               : query.ignoresAccents && bare.contains(character) ? bare.at(character)
                                                                  : std::u32string(1, character);
    }

    static Eased eased(std::string_view text, const substring::Query &query, text::Folding folding)
    {
        Eased all;
        for (std::size_t at = 0, start = 0; at < text.size(); start = at) {
            const char32_t character = text::nextCharacter(text, at);
            const std::u32string image = imageOf(character, query, folding);
            const bool isAccent = image.empty() && character != U'\u00ad' && character != U'\u200f';
            const bool goesOnRun = query.isLoose && image == U" " && all.characters.ends_with(' ');
            for (auto bytes = all.bytes.rbegin();
                 isAccent && bytes != all.bytes.rend() && bytes->second == start; ++bytes)
                bytes->second = at;
            if (goesOnRun)
                all.bytes.back().second = at;
            all.characters += goesOnRun ? U"" : image;
            all.bytes.resize(all.characters.size(), {start, at});
        }
        const auto isChinese = [&](std::size_t at) {
            return std::u32string_view(U"图书の。").find(all.characters[at]) < 4;
        };
        for (std::size_t at = 1; query.isLoose && at + 1 < all.characters.size(); ++at) {
            const auto [begin, end] = all.bytes[at];
            if (all.characters[at] == ' ' && isChinese(at - 1) && isChinese(at + 1)
                && std::ranges::count(text.substr(begin, end - begin), '\n') == 1) {
                all.characters.erase(at, 1);
                all.bytes.erase(all.bytes.begin() + std::ptrdiff_t(at));
            }
        }
        return all;
    }

    static Texts anyAlphabet()
    {
        return any::of<Texts>({
            {"a", "the", "T", " ", " ", " ", "  ", "\n", "\n   ", "\u00a0", "'", "’", "-", "—", "“",
             "\u00ad"},
            {"f", "f", "i", "ﬁ", "ﬀ", "ﬃ", "e", "é", "É", "l", "ł", " ", "\u00ad", "ſ", "s"},
            {"е", "ё", "Ё", "да", "да\u0301", "ά", "α", " ", "\t"},
            {"ك", "ت", "ب", "\u064e", "\u064e", "\u0640", "\u200f", " ", "ש", "ש\u05b8", "क", "कि"},
            {"图", "书", "の", "。", "图书", "\n", "\n ", "\n\n", " ", "\u3000", "x", "\u00ad"},
        });
    }

    static Texts anyTexts(const Texts &alphabet, std::int64_t longest)
    {
        Texts texts(std::size_t(any::integer(1, 4)));
        for (std::string &text : texts)
            text = text::normalise(randomText(alphabet,
                                              any::integer(0, any::of<std::int64_t>({4, longest, longest})),
                                              any::integer(0, 999)));
        return texts;
    }

    static Page anyPage()
    {
        return {any::of<std::uint64_t>({0, 0, 7, 100}), any::of<std::uint64_t>({0, 20, 70})};
    }

    static void requireEasedMatches(const Texts &alphabet, const Texts &texts)
    {
        const SubstringFixture corpus(texts, anySubstringSettings(),
                                      any::of<std::uint64_t>({40'000, 64 << 20, 64 << 20}));
        for (int round = 0; round < 12; ++round) {
            const std::string typed = any::flag() ? anyPieceOf(any::of(texts)) : any::text(alphabet, 4);
            const substring::Query query{text::normalise(typed), round / 3 % 2 == 0, round % 3 != 0,
                                         round % 3 != 1};
            const std::u32string wanted = eased(query.text, query, corpus.folding()).characters;
            if (wanted.empty()) {
                require(failsAs(Error::Kind::Query, [&] { corpus.index.search(query); }), "an empty query");
                continue;
            }
            std::vector<Match> expected;
            for (std::uint32_t id = 0; id < texts.size(); ++id) {
                const Eased text = eased(corpus.documents.text(DocumentId(id)), query, corpus.folding());
                for (std::size_t at = 0; (at = text.characters.find(wanted, at)) != wanted.npos; ++at)
                    expected.push_back(text.matchOf(DocumentId(id), at, at + wanted.size()));
            }
            requireMatches(corpus, query, anyPage(), expected);
        }
    }

private Q_SLOTS:
    void easedTextAgreesWithAScan()
    {
        QVERIFY(holds(100, [] {
            const Texts alphabet = anyAlphabet();
            requireEasedMatches(alphabet, anyTexts(alphabet, 3000));
        }));
    }

    void spellingsThatAreCommonEnoughToGrowAgreeWithAScan()
    {
        QVERIFY(holds(6, [] {
            const Texts indented{"a", "a", "b", " ", "\n   ", "\n   ", "\n   ", "\u00a0", "\u00ad"};
            requireEasedMatches(indented, {randomText(indented, 50'000, any::integer(0, 999))});
            const Texts alphabet = anyAlphabet();
            requireEasedMatches(alphabet,
                                {text::normalise(randomText(alphabet, 15'000, any::integer(0, 999)))});
        }));
    }

    void expressionsAgreeWithAScanUnderAllSwitches()
    {
        QVERIFY(holds(60, [] {
            const Texts alphabet = anyAlphabet();
            Texts plain; // What easing leaves alone, so that the judge can take the same expression.
            const substring::Query easiest{{}, true, true, true};
            std::ranges::copy_if(alphabet, std::back_inserter(plain), [&](const std::string &piece) {
                return piece != " " && piece != "-"
                       && eased(piece, easiest, {}).characters == text::charactersOf(piece);
            });
            const Texts texts = anyTexts(alphabet, 400);
            Texts settings = anySubstringSettings();
            settings.emplace_back("text.language=any");
            const SubstringFixture corpus(texts, settings);
            for (int round = 0; round < 8; ++round) {
                const AnyExpression expression(plain);
                const substring::Query query{expression.ours, (round & 1) != 0, (round & 2) != 0,
                                             (round & 4) != 0, true};
                std::vector<Match> expected;
                for (std::uint32_t id = 0; id < texts.size(); ++id) {
                    const Eased text = eased(corpus.documents.text(DocumentId(id)), query, corpus.folding());
                    for (const auto &[begin, end] : expression.hitsIn(text.characters, query.matchCase))
                        expected.push_back(text.matchOf(DocumentId(id), begin, end));
                }
                requireMatches(corpus, query, anyPage(), expected);
            }
        }));
    }

    void anExpressionIsEasedLikeTheText()
    {
        const SubstringFixture corpus({"The ﬁrst  cafe's door"});
        QCOMPARE(corpus.index.search({"first\n [c]af[é-ë]’s", false, true, true, true}).rows.at(0).match,
                 "ﬁrst  cafe's");
    }

    void aLongTextIsReadOnSeveralThreadsUnlessAPieceIsRare()
    {
        const std::string line = "one two three 1234\n";
        std::string text;
        while (text.size() < 1'000'000)
            text += line;
        const SubstringFixture corpus({text + "a zebra 56"});
        const substring::Explanation scanned = corpus.index.explain({.text = R"(\d+)", .isExpression = true});
        QCOMPARE(scanned.total, text.size() / line.size() + 1);
        QVERIFY(scanned.scannedBytes > text.size() && scanned.lookups.empty());
        const substring::Explanation indexed =
            corpus.index.explain({.text = R"(\w Zebra \d+)", .isExpression = true});
        QCOMPARE(std::pair(indexed.total, indexed.scannedBytes), std::pair(1UL, 0UL));
        QCOMPARE(indexed.lookups.at(0).text, " zebra ");

        std::stop_source stop;
        const auto stopAtOnce = [&](std::span<const Match>) { return stop.request_stop() || true; };
        QVERIFY(failsAs(Error::Kind::Cancelled, [&] {
            corpus.index.forEachMatch({.text = R"(\d+)", .isExpression = true}, stopAtOnce, stop.get_token());
        }));
    }

    void aParagraphIsFoundLooselyInOneRepeatedLetter()
    {
        const SubstringFixture corpus({std::string(1'000'000, 'a')});
        QCOMPARE(corpus.index.search({std::string(60'000, 'A'), false, true}).total, 940'001);
    }
};

GRAMSCOPE_TEST(MatchingTest)

} // namespace gramscope::test

#include "matchingtest.moc"
