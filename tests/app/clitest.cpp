#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace Qt::StringLiterals;

namespace gramscope::test {

class CliTest : public QObject
{
    Q_OBJECT

    struct Outcome
    {
        QJsonDocument json() const { return QJsonDocument::fromJson(output); }

        int status;
        QByteArray output;
        QByteArray errors;
    };

    Outcome run(std::initializer_list<const char *> words, const QString &outputFile = {}) const
    {
        QStringList arguments;
        for (const char *word : words)
            arguments << QString::fromUtf8(word);
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.setStandardOutputFile(outputFile);
        process.start(QStringLiteral(GRAMSCOPE_CLI), arguments);
        process.waitForFinished(-1);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput(), process.readAllStandardError()};
    }

    /// The exit status under a limit of the shell's, such as `-n 20`.
    int runLimited(const char *limit, const char *words) const
    {
        QProcess shell;
        shell.setWorkingDirectory(m_folder.path());
        const QString script = QString::asprintf("ulimit %s && \"$0\" %s", limit, words);
        shell.start(u"sh"_s, {u"-c"_s, script, QStringLiteral(GRAMSCOPE_CLI)});
        shell.waitForFinished(-1);
        return shell.exitCode();
    }

    Folder m_folder;

private Q_SLOTS:
    void initTestCase()
    {
        qputenv("LANGUAGE", "en");
        m_folder.write("in/a.txt", "The owl sees the cat.\nThe owl =sleeps \x1b[2J.");
        m_folder.write("in/b.txt", "A cat --hears the owl.");
        const Outcome built = run({"build", "c", "in"});
        QCOMPARE(built.errors, "");
        QCOMPARE(built.status, 0);
    }

    void jsonHasTheDocumentedMembers()
    {
        const QJsonDocument substring = run({"substring", "c", "cat. the", "--json"}).json();
        QCOMPARE(substring[u"query"].toString(), u"cat. the");
        QVERIFY(substring[u"micros"].toDouble() > 0);
        QCOMPARE(substring[u"results"][0].toObject().keys().join(u' '),
                 u"after before document match offset");
        QCOMPARE(substring[u"results"][0][u"offset"].toInt(), 17);

        QCOMPARE(run({"lexicon", "c", "o*", "--json"}).json()[u"results"][0].toObject(),
                 (QJsonObject{{u"word"_s, u"owl"_s}, {u"count"_s, 3}, {u"documents"_s, 2}}));
        const QJsonDocument ngram = run({"ngram", "c", "the *", "--json", "--limit=1"}).json();
        QCOMPARE(
            std::tuple(ngram[u"total"].toInt(), ngram[u"occurrences"].toInt(), ngram[u"min_count"].toInt()),
            std::tuple(2, 4, 1));
        QCOMPARE(ngram[u"results"][0][u"words"][1].toString(), u"owl");
        QCOMPARE(run({"phrase", "c", "-sees cat", "--json"}).json()[u"results"][0][u"document"].toString(),
                 u"b.txt");
        QCOMPARE(run({"phrase", "c", "owl sees", "--auto-phrase", "--json"})
                     .json()[u"results"][0][u"reading"]
                     .toString(),
                 u"phrase");
        QCOMPARE(run({"collocates", "c", "owl", "--left=1", "--right=0", "--json"})
                     .json()[u"results"][0][u"count"]
                     .toInt(),
                 3);

        const QJsonDocument info = run({"info", "c", "--json"}).json();
        QCOMPARE(std::tuple(info[u"format"].toInt(), info[u"documents"].toInt(), info[u"words"].toInt()),
                 std::tuple(2, 2, 14));
        QCOMPARE(std::pair(info[u"tokens"].toInt(), info[u"sentences"].toInt()), std::pair(21, 3));
        QCOMPARE(info[u"attributes"].toArray(), QJsonArray{u"word"_s});
        QCOMPARE(info[u"bytes"].toObject().keys().join(u' '),
                 u"columns cql lexicon ngram phrase substring text vocabulary");
    }

    void aConcordanceIsOfAnyKind()
    {
        const auto lines = [&](std::initializer_list<const char *> words) {
            return run(words).output.split('\n').mid(1).join();
        };
        QCOMPARE(run({"concordance", "c", "substring", "he", "--csv"}).output,
                 run({"substring", "c", "he", "--csv"}).output);
        QCOMPARE(lines({"concordance", "c", "lexicon", "owl", "--sort=R1", "--context=3", "--csv"}),
                 "b.txt,18,he ,owl,.\ra.txt,4,he ,owl, se\ra.txt,26,he ,owl,' =s\r");
        QCOMPARE(lines({"concordance", "c", "phrase", "owl sees", "--auto-phrase", "--context=0", "--csv"}),
                 "a.txt,4,,owl sees,\r");
        QCOMPARE(lines({"concordance", "c", "ngram", "* cat", "--in=-a.txt", "--context=0", "--csv"}),
                 "b.txt,0,,A cat,\r");
        QCOMPARE(
            lines({"concordance", "c", "lexicon", "owl", "--near=sees", "--left=0", "--context=0", "--csv"}),
            "a.txt,4,,owl,\r");
        const QJsonDocument sample =
            run({"concordance", "c", "lexicon", "*", "--sample=5", "--seed=2", "--skip=1", "--json"}).json();
        QCOMPARE(std::tuple(sample[u"total"].toInt(), sample[u"lines"].toInt(),
                            sample[u"results"].toArray().size()),
                 std::tuple(14, 5, 4));

        for (const Outcome &refused : {run({"concordance", "c", "words", "owl"}),
                                       run({"concordance", "c", "lexicon", "owl", "--sort=R6"}),
                                       run({"concordance", "c", "lexicon", "owl", "--shorter"}),
                                       run({"concordance", "c", "lexicon", "[a"})})
            QCOMPARE(refused.status, 2);
    }

    void collocatesTakeAKindAndKeepCase()
    {
        const auto words = [&](std::initializer_list<const char *> command) {
            QStringList found;
            for (const auto &row : run(command).json()[u"results"].toArray())
                found << row.toObject()[u"word"].toString();
            return found.join(u' ');
        };
        QCOMPARE(words({"collocates", "c", "ow?", "--kind=lexicon", "--left=1", "--right=0", "--json"}),
                 u"the");
        QCOMPARE(words({"collocates", "c", "wl", "--kind=substring", "--left=1", "--right=0", "--keep-case",
                        "--json"}),
                 u"The the");
        QCOMPARE(
            words({"collocates", "c", "owl", "--left=1", "--right=0", "--keep-case", "--skip=1", "--json"}),
            u"the");
    }

    void switchesChangeTheMatching()
    {
        const auto totalOf = [&](std::initializer_list<const char *> command) {
            return run(command).json()[u"total"].toInt(-1);
        };
        QCOMPARE(totalOf({"substring", "c", "the  owl", "--json"}), 0);
        QCOMPARE(totalOf({"substring", "c", "thé  owl", "--loose", "--ignore-accents", "--json"}), 3);
        QCOMPARE(
            totalOf({"concordance", "c", "substring", "s\\w{2,3}", "--regex", "--whole-words", "--json"}), 1);
        QCOMPARE(totalOf({"ngram", "c", "the *", "--min-count=2", "--json"}), 1);
        QCOMPARE(run({"ngram", "c", "the *", "--min-count=0"}).status, 2);
        QCOMPARE(run({"collocates", "c", "owl", "--loose"}).status, 2);
    }

    void lemmasAreSearchedListedAndCounted()
    {
        m_folder.write("lemmas.txt", "perceive -> sees, hears\n");
        QCOMPARE(run({"build", "l", "in", "--set=input.lemmas=@lemmas.txt"}).status, 0);
        const QJsonDocument hits = run({"cql", "l", "[lemma='perceive'] 'the'", "--json"}).json();
        QCOMPARE(hits[u"total"].toInt(), 2);
        QCOMPARE(hits[u"results"][1][u"match"].toString(), u"hears the");
        QCOMPARE(hits[u"results"][1][u"token"].toInt(), 4);
        QCOMPARE(hits[u"results"][1][u"tokens"].toInt(), 2);
        QCOMPARE(run({"lexicon", "l", "p*", "--of=lemma", "--csv"}).output,
                 "word,count,documents\r\nperceive,2,2\r\n");
        QCOMPARE(run({"frequency", "l", "cql", "'.*e.*s'", "--by=match.lemma", "--limit=1", "--csv"}).output,
                 "value,hits\r\nperceive,2\r\n");
        const Outcome unknown = run({"cql", "l", "[tense='past']"});
        QCOMPARE(unknown.status, 2);
        QVERIFY(unknown.errors.contains("word, lemma"));
        QCOMPARE(run({"ngram", "l", "the *", "--of=lemma"}).status, 2);
    }

    void aTableAndASavedFilterServeComparisons()
    {
        m_folder.write("parts/a.txt", "owl owl cat");
        m_folder.write("parts/b.txt", "fox cat");
        m_folder.write("years.csv", "file,year\na,1901\nb,1915\n");
        QCOMPARE(run({"build", "dated", "parts"}).status, 0);
        QCOMPARE(run({"metadata", "dated", "years.csv"}).status, 0);
        QCOMPARE(run({"subcorpus", "dated", "early", "year=..1909"}).status, 0);
        QVERIFY(run({"keywords", "dated", "--in=@early", "--csv"}).output.contains("\nowl,2,0,"));
        QVERIFY(run({"frequency", "dated", "lexicon", "owl", "--by=year", "--step=10", "--csv"})
                    .output.contains("\n1910..1919,0,2,0"));
        QCOMPARE(run({"lexicon", "dated", "*", "--in=yaer=1901"}).status, 2);
    }

    void documentsHaveTheirLengthsAndFields()
    {
        m_folder.write("fields.jsonl", R"({"id": "one", "text": "An owl, an owl", "year": 1900, "by": "Ann"})"
                                       "\n"
                                       R"({"id": "two", "text": "x"})");
        QCOMPARE(run({"build", "fields", "fields.jsonl"}).status, 0);
        QCOMPARE(run({"info", "fields", "--json"}).json()[u"fields"].toArray(),
                 (QJsonArray{u"by"_s, u"folder"_s, u"source"_s, u"year"_s}));
        QCOMPARE(run({"documents", "fields", "--json"}).json()[u"total"].toInt(), 2);
        const QByteArray listed = run({"documents", "fields", "--text", "--in=year:19", "--json"}).output;
        QVERIFY(
            listed.contains(R"([{"document":"one","words":4,"distinct_words":2,"metadata":{"by":"Ann",)"));
        QVERIFY(listed.endsWith(R"("source":"fields.jsonl","year":1900},"text":"An owl, an owl"}]})"
                                "\n"));
    }

    void upgradeBringsFormat1ToFormat2()
    {
        copyOfFormat1(m_folder);
        const QByteArray before = run({"collocates", "old.gramscope", "wren", "--csv"}).output;
        QCOMPARE(run({"info", "old.gramscope", "--json"}).json()[u"format"].toInt(), 1);
        QCOMPARE(run({"upgrade", "old.gramscope"}).status, 0);
        QCOMPARE(run({"info", "old.gramscope", "--json"}).json()[u"format"].toInt(), 2);
        QCOMPARE(run({"collocates", "old.gramscope", "wren", "--csv"}).output, before);
    }

    void tuneGivesALineATrialAndChangesNothing()
    {
        const QByteArray manifest = readFile(m_folder.path("c/manifest.json"));
        m_folder.write("slots.txt", "owl\nsees\n");
        const Outcome tuned = run({"tune", "c", "ngram", "--try=ngram.block=8", "--try=ngram.min-count=2",
                                   "--queries", "slots.txt", "--json"});
        const QByteArrayList lines = tuned.output.trimmed().split('\n');
        QCOMPARE(lines.size(), 2);
        const QJsonDocument second = QJsonDocument::fromJson(lines[1]);
        QCOMPARE(second[u"micros"].toObject().keys().join(u' '), u"mean p50 p95 p99 p999");
        QCOMPARE(second[u"settings"][u"ngram.min-count"].toInt(), 2);
        QVERIFY(second[u"settings"][u"ngram.block"].toString() != u"8");
        QVERIFY(second[u"bytes"].toInt() > 0 && second[u"build_seconds"].toDouble() > 0);
        QCOMPARE(second[u"changed_answers"].toInt(), 1);

        QVERIFY(run({"tune", "c", "lexicon", "--try=lexicon.n=2", "--queries", "slots.txt"})
                    .output.contains("too few"));
        QCOMPARE(run({"tune", "c", "lexicon", "--try=lexicon.n=9"}).status, 2);
        QCOMPARE(run({"tune", "c", "lexicon"}).status, 2);
        QCOMPARE(readFile(m_folder.path("c/manifest.json")), manifest);
    }

    void noLimitGivesEveryRowInTheSameOrder()
    {
        for (const auto &[kind, query] :
             {std::pair("substring", "e"), {"lexicon", "*"}, {"ngram", "* *"}, {"phrase", "owl"}}) {
            const QJsonDocument all = run({kind, "c", query, "--json", "--limit=0"}).json();
            QCOMPARE(all[u"results"].toArray().size(), all[u"total"].toInt());
            QCOMPARE(all[u"results"], run({kind, "c", query, "--json", "--limit=999"}).json()[u"results"]);
            QCOMPARE(all[u"results"][1], run({kind, "c", query, "--json", "--skip=1"}).json()[u"results"][0]);
        }
    }

    void aFileOfQueriesGivesOneLineEachEvenPastABadOne()
    {
        m_folder.write("queries", "\ufeffo*\r\n[a\r\nc?t\r\n");
        const Outcome outcome = run({"lexicon", "c", "--queries", "queries", "--json", "--repeat=2"});
        QCOMPARE(outcome.status, 2);
        QCOMPARE(outcome.output.count('\n'), 3);
        QCOMPARE(outcome.output.count("\"total\":1"), 2);
        QCOMPARE(outcome.errors.count("queries:2: At character"), 1);
    }

    void textStaysText()
    {
        QVERIFY(run({"substring", "c", "=sleeps", "--csv"}).output.contains(",'=sleeps,"));
        const QByteArray table = run({"substring", "c", "sleeps"}).output;
        QVERIFY(table.contains("[2J") && !table.contains('\x1b'));
        QVERIFY(run({"substring", "c", "--json", "--", "--hears"}).output.contains("\"total\":1"));
    }

    void exitStatusTellsWhatWentWrong()
    {
        QCOMPARE(run({"substring", "c", "zebra"}).status, 0);
        QCOMPARE(run({"substring", "nowhere", "owl"}).status, 1);
        QCOMPARE(run({"substring", "c", "owl"}, u"/dev/full"_s).status, 1);
        QCOMPARE(run({"build", "c", "in"}).status, 1);
        QCOMPARE(run({"build", "in", "in", "--replace"}).status, 1);
        QCOMPARE(run({"build", "d", "nowhere"}).status, 1);
        QCOMPARE(run({}).status, 2);
        QCOMPARE(run({"substring", "c"}).status, 2);
        QCOMPARE(run({"substring", "c", "owl", "--limit=-1"}).status, 2);
        QCOMPARE(run({"substring", "c", "owl", "--shorter"}).status, 2);
        QCOMPARE(run({"phrase", "c", "\"owl"}).status, 2);
        QCOMPARE(run({"build", "d", "in", "--set=lexicon.n=9"}).status, 2);
        QVERIFY(!QFileInfo::exists(m_folder.path("d")));

        m_folder.write("cut.gz", "\x1f\x8b\x08");
        const Outcome damaged = run({"build", "d", "in", "cut.gz"});
        QCOMPARE(damaged.status, 3);
        QVERIFY(damaged.errors.contains("cut.gz"));
        QCOMPARE(run({"info", "d", "--json"}).json()[u"skipped"][0][u"file"].toString(), u"cut.gz");
    }

    void aLimitOnTheSizeOfFilesFailsABuildCleanly()
    {
        QCOMPARE(runLimited("-f 1", "build limited/c in"), 1);
        QVERIFY(QDir(m_folder.path("limited")).isEmpty(QDir::Dirs | QDir::Hidden | QDir::NoDotAndDotDot));
    }

    void aCorpusTravelsThoughItHasMoreFilesThanMayBeOpen()
    {
        QVERIFY(QDir(m_folder.path("c")).entryList(QDir::Files).size() > 30);
        QCOMPARE(runLimited("-n 30", "pack c packed"), 0);
        QCOMPARE(runLimited("-n 30", "unpack packed unpacked"), 0);
    }

    void aCorpusIsEditedVerifiedAndRepaired()
    {
        QCOMPARE(run({"build", "e", "in/a.txt", "--indexes=phrase"}).status, 0);
        QCOMPARE(run({"add", "e", "in/b.txt"}).status, 0);
        QCOMPARE(run({"remove", "e", "a.txt"}).status, 0);
        QCOMPARE(run({"reindex", "e", "lexicon", "--set=lexicon.n=2"}).status, 0);
        QCOMPARE(run({"reindex", "e", "lexicon", "--set=text.hyphen=keep"}).status, 2);
        QCOMPARE(run({"lexicon", "e", "*s", "--csv"}).output, "word,count,documents\r\nhears,1,1\r\n");

        const QString file = QDir(m_folder.path("e")).entryList({u"*-phrase-*"_s}).first();
        m_folder.write(QString(u"e/"_s + file), "short");
        const Outcome verified = run({"verify", "e"});
        QVERIFY(verified.status == 1 && verified.errors.contains(file.toUtf8()));
        const Outcome refused = run({"phrase", "e", "cat"});
        QVERIFY(refused.status == 1 && refused.errors.contains("verify e --repair"));
        // Status 1 would say that nothing was changed.
        QCOMPARE(run({"verify", "e", "--repair"}, u"/dev/full"_s).status, 0);
        QCOMPARE(run({"phrase", "e", "cat", "--json"}).json()[u"total"].toInt(), 1);
    }

    void infoIsReadableWithoutJson()
    {
        const QByteArray shown = run({"info", "c"}).output.simplified();
        for (const char *row : {"format 2 ", "documents 2 ", "substring.mode lists "})
            QVERIFY2(shown.contains(row), row);
    }

    void inputsWithoutTextAreNamed()
    {
        m_folder.write("blank/empty.txt", "");
        const Outcome built = run({"build", "nothing", "blank"});
        QVERIFY(built.status != 0 && built.errors.contains("No text was found in")
                && built.errors.contains("empty.txt"));
        QVERIFY(!QFileInfo::exists(m_folder.path("nothing")));
    }

    void ngramsAreHeldAgainstAListOfCounts()
    {
        m_folder.write("2gm-0000", "the owl\t1\nthe cat\t500\nthe fox\t499\n");
        const QByteArray rows =
            run({"keywords", "c", "--against=2gm-0000", "--n=2", "--min-count=1", "--csv"}).output;
        QVERIFY2(rows.split('\n').value(1).toLower().startsWith("the owl,3,1,"), rows.constData());
    }

    void allRowsOfACqlQueryArePrinted()
    {
        QCOMPARE(run({"build", "tokens", "in", "--indexes=cql"}).status, 0);
        QCOMPARE(run({"cql", "tokens", "[] 'owl'", "--limit=0", "--csv"}).output.toLower().count(",the owl,"),
                 3);
    }
};

GRAMSCOPE_TEST(CliTest)

} // namespace gramscope::test

#include "clitest.moc"
