#include "engine/cql/completion.h"
#include "engine/cql/index.h"
#include "engine/cql/parser.h"
#include "engine/cql/reading.h"
#include "engine/kinds/cqlkind.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"

namespace gramscope::test {

using namespace Qt::StringLiterals;

class LanguageTest : public QObject
{
    Q_OBJECT

    static corpus::CorpusPtr tagged(const Folder &folder)
    {
        const char *text =
            "<!-- #vrt positional-attributes: word lemma upos feats -->\n"
            "<text id=\"one\" year=\"1900\">\n<s>\nZoë\tZoë\tPROPN\tNumber=Sing\n’s\t’s\tPART\t\n"
            "owls\towl\tNOUN\tCase=Nom|Number=Plur\n?\t?\tPUNCT\t\n</s>\n</text>\n"
            "<text id=\"two\" year=\"1950\">\n<s>\nOwl\towl\tNOUN\tNumber=Sing\nto\tto\tADP\t\n"
            "owl\towl\tNOUN\tNumber=Sing\n\"\t\"\tPUNCT\t\n</s>\n</text>\n";
        jobs::Job job;
        return corpus::build({folder.path("corpus"), {folder.write("a.vrt", text)}}, job).corpus;
    }

    static QString matchesOf(const corpus::Corpus &corpus, const QString &query)
    {
        QStringList matches;
        for (const kinds::CqlRow &row :
             query::unwrap<kinds::CqlAnswer>(kinds::Cql->suggested(query).answer(corpus)).rows)
            matches << QString::fromUtf8(row.line.match);
        return matches.join(u'/');
    }

    Folder m_folder;
    const corpus::CorpusPtr m_corpus = tagged(m_folder);

private Q_SLOTS:
    void eachSpellingFindsItsTokens()
    {
        const std::pair<const char *, const char *> cases[] = {
            {R"("owl")", "owl"},
            {"'owl'%c;", "Owl/owl"},
            {"“(?i)OWL”", "Owl/owl"},
            {R"("Zoe"%d)", "Zoë"},
            {R"("zoe"%d)", ""},
            {R"("z.e" %c %d)", "Zoë"},
            {R"("?"%l)", "?"},
            {"\"\\?\"", "?"},
            {R"([word=="?"])", "?"},
            {"\"\\\"\"", "\""},
            {"\"\"\"\"", "\""},
            {R"("’s")", "’s"},
            {R"("’.")", "’s"},
            {"\"'s\"", ""},
            {"\"'s\"%c", "’s"},
            {R"([pos="ADP"])", "to"},
            {R"([tag="ADP"])", "to"},
            {R"([feats contains "Number=Plur"])", "owls"},
            {R"([feats="" & upos!="PUNCT"])", "’s/to"},
            {R"([lemma="owl"] within <text year="19[0-4]."/>)", "owls"},
            {R"([lemma="owl"] within <doc id="two" & year!="1900"/>)", "Owl/owl"},
            {R"([lemma="owl"] :: match.text_year="1900" | match.word="Owl")", "owls/Owl"},
            {R"(1:[] [] 2:[] & 1.lemma=2.lemma)", "Owl to owl"},
            {R"(a:[] [] b:[] :: a.word=b.word)", ""},
            {R"(a:[] [] @[word=a.word %c])", "Owl to owl"},
            {R"(a:"to"? "owl" :: !a)", "owl"},
            {R"([upos="PUNCT"] [])", ""},
            {R"(<s> [])", "Zoë/Owl"},
            {R"([] </text>)", "?/\""},
            {R"((?longest) [upos="NOUN|ADP"]+)", "owls/Owl to owl"},
            {R"("Owl" []{,2} "owl")", "Owl to owl"},
        };
        for (const auto &[query, matches] : cases)
            QVERIFY2(matchesOf(*m_corpus, QString::fromUtf8(query)) == QString::fromUtf8(matches), query);
    }

    void aFaultIsShownAtItsPlace()
    {
        const std::tuple<const char *, std::size_t, const char *> cases[] = {
            {"owl", 0, "quotation marks"},
            {R"("Zoë" [lemma="owl")", 6, "never closed"},
            {"[lemma=\"owl]", 7, "never closed"},
            {R"([lemma=owl])", 7, "quotation marks"},
            {R"(lemma="owl")", 0, "square brackets"},
            {R"([] [tense="past"])", 4, "word, lemma, upos, feats"},
            {R"("a" "?")", 5, "put \\ before"},
            {R"("a"{3,1})", 3, "repetition"},
            {R"("a"*)", 0, "no token at all"},
            {R"("a"%x)", 4, "flags"},
            {R"("a" within np)", 11, "structures"},
            {R"([] :: b.word="a")", 6, "label"},
            {R"([] :: match.text_yaer="1")", 6, "year"},
            {"\"a\" )", 4, "closes nothing"},
            {R"(<s/> containing "a")", 5, "not supported"},
        };
        for (const auto &[query, position, words] : cases) {
            const std::optional<Error> error =
                errorOf([&, query = query] { matchesOf(*m_corpus, QString::fromUtf8(query)); });
            QVERIFY2(error && error->position() == position
                         && error->message().contains(QLatin1StringView(words)),
                     query);
        }
        QVERIFY(failsAs(Error::Kind::Query, [] { cql::parse(std::string(5000, '(')); }));
    }

    void aValueThatNeverOccursSaysSo()
    {
        jobs::Job job;
        QCOMPARE(m_corpus->cql().search({R"([upos="noun"] "owl")"}, {}, job).notes,
                 QStringList{uR"(upos="noun" never occurs in this corpus.)"_s});
        QCOMPARE(m_corpus->cql().search({R"("to" "to")"}, {}, job).notes, QStringList());
    }

    void aQueryIsPutInWords()
    {
        QCOMPARE(
            cql::inWords(cql::parse(
                R"([upos="ADJ|ADV" & word!=".*ly"%c]? []{1,3} a:"owl" :: match.text_year="1900" within s)")),
            u"Finds a token where upos is “ADJ” or “ADV” and word does not fit the expression “.*ly” in any "
            u"case (optional), then any token (1 to 3 of them), "
            "then a token where word is “owl”, called a, all in one sentence, provided that the document’s "
            "year is “1900”.");
    }

    void namesAndValuesAreCompletedWithTheirCounts()
    {
        const auto completed = [this](const char *start) {
            std::string all;
            for (const Completion &each : cql::completionsOf(start, m_corpus->cql().source(), 2))
                all += each.text + ' ' + std::to_string(each.count) + ';';
            return all;
        };
        QCOMPARE(completed("[] [le"), "[] [lemma=\" 6;");
        QCOMPARE(completed("[upos=\""), R"([upos="NOUN" 3;[upos="PUNCT" 2;)");
        QCOMPARE(completed("[pos != \"NOUN|a"), R"([pos != "NOUN|ADP" 1;)");
        QCOMPARE(completed("\"\\?"), "\"\\?\" 1;");
        QCOMPARE(completed("[] :: match.text_y"), "[] :: match.text_year=\" 2;");
        QCOMPARE(completed("[] within <text year=\"195"), R"([] within <text year="1950" 1;)");
        QCOMPARE(completed(R"([upos="NOUN"])"), "");
    }

    void aCorpusOfFormat1AsksForItsUpgrade()
    {
        QVERIFY(kinds::Cql->fault(*corpus::Corpus::open(storedInFormat1("tales")))->needsUpgrade());
    }
};

GRAMSCOPE_TEST(LanguageTest)

} // namespace gramscope::test

#include "languagetest.moc"
