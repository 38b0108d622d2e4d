#include "engine/api/gramscope/gramscope.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"

namespace gramscope::test {

class LibraryTest : public QObject
{
    Q_OBJECT

    static std::optional<Failure::Kind> failureOf(const std::function<void()> &call)
    {
        try {
            call();
        } catch (const Failure &failure) {
            return failure.kind();
        }
        return std::nullopt;
    }

    Folder m_folder;
    std::optional<Corpus> m_corpus;

private Q_SLOTS:
    void initTestCase()
    {
        const QString input = m_folder.write(
            "a.jsonl", "{\"id\": \"one\", \"text\": \"The owl sees the owls.\", \"year\": 1900}\n"
                       "{\"id\": \"two\", \"text\": \"An owl hears\"}");
        QVERIFY(buildCorpus(m_folder.path("c").toStdString(), {input.toStdString()}).empty());
        m_corpus.emplace(m_folder.path("c").toStdString());
    }

    void eachKindAnswersWithItsOptions()
    {
        QCOMPARE(m_corpus->findSubstring("e owl", {.skip = 1}).rows.at(0).offset, 15);
        QCOMPARE(m_corpus->findWords("*s", {.kindOptions = {{"sort", "alphabet"}}}).rows.at(0).word, "hears");
        QCOMPARE(m_corpus->findNgrams("owls *").total, 0);
        QCOMPARE(m_corpus->findNgrams("owls *", {.kindOptions = {{"shorter", "true"}}}).total, 1);
        QCOMPARE(m_corpus->findDocuments("+owl -sees").rows.at(0).document, "two");
        QCOMPARE(failureOf([&] {
                     m_corpus->findWords("*", {.kindOptions = {{"shorter", "true"}}});
                 }),
                 Failure::Kind::Usage);
    }

    void tokensAreFound()
    {
        QCOMPARE(m_corpus->attributes(), std::vector<std::string>{"word"});
        const TokenResults found = m_corpus->findTokens("[] 'owls?'", {.skip = 1});
        QCOMPARE(found.total, 3);
        QCOMPARE(found.rows.at(0).match, "the owls");
        QCOMPARE(std::pair(found.rows.at(0).token, found.rows.at(0).tokens), std::pair(3UL, 2UL));
        QVERIFY(m_corpus->findTokens("'fox'").note.find("never occurs") != std::string::npos);
        QCOMPARE(failureOf([&] { m_corpus->findWords("*", {.of = "lemma"}); }), Failure::Kind::Usage);
    }

    void partsAreCompared()
    {
        const FrequencyResults byYear = m_corpus->frequency("substring", "owl", {.by = "year"});
        QCOMPARE(std::pair(byYear.hits, byYear.total), std::pair(3UL, 2UL));
        const KeywordRow first = m_corpus->keywords({.search = {.filter = "year=1900"}}).rows.at(0);
        QCOMPARE(QString::fromStdString(first.word).toLower(), u"the");
        QCOMPARE(first.count, 2U);
        QCOMPARE(m_corpus->findWords("*", {.filter = "two", .stopWords = "top:1"}).total, 2U);
    }

    void theHitsOfAnyKindAreAnalysed()
    {
        const Results<SubstringRow> lines =
            m_corpus->concordance("lexicon", "owl", {.sort = "R1", .context = 2});
        QCOMPARE(lines.total, 2);
        QCOMPARE(lines.rows.at(0).after, " h");
        QCOMPARE(m_corpus->concordance("substring", "owl", {.search = {.filter = "year:19"}}).total, 2);

        const CollocateResults near =
            m_corpus->collocates("lexicon", "owl*", {.left = 1, .right = 0, .keepCase = true});
        QCOMPARE(std::pair(near.hits, near.total), std::pair(3UL, 3UL));
        QCOMPARE(m_corpus->collocates("", "the owl", {.right = 1, .measure = "mi"}).rows.at(0).word, "sees");
        QCOMPARE(failureOf([&] { m_corpus->collocates("", "owl", {.left = -1}); }), Failure::Kind::Usage);
        QCOMPARE(failureOf([&] { m_corpus->concordance("lexicon", "[a"); }), Failure::Kind::Query);
    }

    void documentsAreListed()
    {
        const ListedDocument first = m_corpus->documents({.withText = true}).rows.at(0);
        QCOMPARE(std::pair(first.words, first.distinctWords), std::pair(5UL, 4UL));
        QCOMPARE(first.metadata.at("year"), "1900");
        QCOMPARE(first.text, "The owl sees the owls.");
    }

    void anEarlierFormatIsUpgraded()
    {
        const QString path = copyOfFormat1(m_folder);
        upgradeCorpus(path.toStdString());
        QCOMPARE(corpus::readInfo(path).format, 2);
    }
};

GRAMSCOPE_TEST(LibraryTest)

} // namespace gramscope::test

#include "librarytest.moc"
