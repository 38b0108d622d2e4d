#include "engine/analysis/collocates.h"
#include "engine/analysis/concordance.h"
#include "engine/analysis/dispersion.h"
#include "engine/analysis/documentlist.h"
#include "engine/bundle/bundle.h"
#include "engine/corpus/maintenance.h"
#include "engine/documents/collection.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/platform/files.h"
#include "engine/store/snapshot.h"
#include "engine/substring/index.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

/// Every release must pass this with the files in format1/ and format2/ as they are.
class FormatTest : public QObject
{
    Q_OBJECT

    /// What each analysis finds for each kind of query, as text to compare.
    static std::string analysesOf(const corpus::CorpusPtr &corpus)
    {
        jobs::Job job;
        std::ostringstream out;
        for (query::Query query : std::vector<query::Query>{{kinds::Substring, "he he"},
                                                            {kinds::Lexicon, "*re*"},
                                                            {kinds::Ngram, "* wren * the *"},
                                                            {kinds::Phrase, "\"the the reed\""}}) {
            query.within = query::Subcorpus::of(corpus, u"-year:2025"_s);
            const query::HitsPtr hits = query.hits(corpus);
            const analysis::Concordance lines(*hits, {.keys = analysis::parseSortKeys(u"L1,R2"_s)}, job);
            require(lines.size() > 0, query.text);
            for (const Match &hit : lines.hits())
                out << number(hit.document) << ':' << number(hit.offset) << '+' << hit.length << ' ';
            for (const analysis::Collocate &row : analysis::findCollocates(*hits, {}, {}, job).rows)
                out << row.word << ' ' << row.count << ' ';
            out << analysis::deviationOfProportions(*hits, job) << '\n';
        }
        for (const analysis::DocumentRow &row : analysis::listDocuments(*corpus, {}, {}, job).rows)
            out << row.name << ' ' << row.distinctWords << '\n';
        return out.str() + answersOf(*corpus);
    }

    static corpus::CorpusPtr buildAfresh(const Folder &folder, const QStringList &more = {})
    {
        jobs::Job job;
        return corpus::build(
                   {folder.path("fresh"), QStringList{storedInFormat1("sources/tales.jsonl")} + more}, job)
            .corpus;
    }

    /// A bundle is unpacked into the folder.
    static corpus::CorpusPtr verified(QString path, const Folder &folder)
    {
        jobs::Job job;
        if (bundle::isBundle(path))
            bundle::unpack(std::exchange(path, folder.path("unpacked")), folder.path("unpacked"), job);
        require(corpus::verify(path, job).empty(), "nothing is damaged");
        return corpus::Corpus::open(path);
    }

private Q_SLOTS:
    void aCorpusOfDocumentsOpensWhole_data()
    {
        QTest::addColumn<QString>("path");
        QTest::newRow("default settings") << storedInFormat1("tales");
        QTest::newRow("a bundle, with other settings") << storedInFormat1("tales.gramscope-bundle");
        QTest::newRow("the sections that those two lack")
            << storedInFormat1("tales-with-optional-sections.gramscope-bundle");
    }

    void aCorpusOfDocumentsOpensWhole()
    {
        QFETCH(QString, path);
        const Folder folder;
        const corpus::CorpusPtr old = verified(path, folder);

        QCOMPARE(old->info().about.licence, u"GPL-3.0-or-later");
        QCOMPARE(old->info().words, 2149);
        QCOMPARE(old->documents().metadata(DocumentId(1)), "{\"year\":2025}");
        QCOMPARE(old->substring().search({"blink. in"}).rows.at(0).place.offset, ByteOffset(74));
        QCOMPARE(old->lexicon().search({"*sse"}).rows.at(0).word, "Straße");
        QCOMPARE(old->ngram().search({"the * fox"}).occurrences, 2);
        QCOMPARE(old->phrase().search({"学习"}).rows.at(0).name, "study");

        // Beyond those, the old files must answer as today's would.
        QCOMPARE(old->info().format, 1);
        QCOMPARE(analysesOf(old), analysesOf(buildAfresh(folder)));
        QVERIFY(errorOf([&] { old->tokens(); }).value().needsUpgrade());
    }

    void anAnnotatedCorpusOfFormat2OpensWhole_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("a folder") << u"owls"_s;
        QTest::newRow("a bundle") << u"owls.gramscope-bundle"_s;
    }

    void anAnnotatedCorpusOfFormat2OpensWhole()
    {
        QFETCH(QString, name);
        const Folder folder;
        jobs::Job job;
        const corpus::CorpusPtr owls = verified(QStringLiteral(GRAMSCOPE_FORMAT_2 "/") + name, folder);
        const auto hits = [&](query::Query query, const QString &filter = {}) {
            query.within = query::Subcorpus::of(owls, filter);
            return analysis::Concordance(*query.hits(owls), {}, job).size();
        };
        QCOMPARE(std::pair(owls->info().format, owls->info().words), std::pair(2, 56UL));
        QCOMPARE(owls->info().about.title, u"Owls");
        QVERIFY(tokensOf(*owls).find("leaves/leaf/NOUN/Number=Plur") != std::string::npos);
        QCOMPARE(hits({kinds::Cql, "[upos='DET'] [lemma='owl']"}), 3);
        QCOMPARE(hits({kinds::Cql, "[upos='DET'] [lemma='owl']"}, u"@late"_s), 1);
        QCOMPARE(hits({kinds::Lexicon, "*"}, u"written=2010-01-01..2010-12-31"_s), 21);
        QCOMPARE(hits({kinds::Substring, "猫头鹰"}), 1);
        QCOMPARE(hits({kinds::Lexicon, "นก"}), 3);
        QCOMPARE(hits({kinds::Ngram, "森林 *"}), 2);
        QCOMPARE(hits({kinds::Phrase, "\"อยู่ในป่า\""}), 2);
    }

    /// Its settings make so little text borrow lists, fill several buckets and have word n-grams.
    void aPlainCorpusOfFormat2OpensWhole()
    {
        const Folder folder;
        const corpus::CorpusPtr tales =
            verified(QStringLiteral(GRAMSCOPE_FORMAT_2 "/tales.gramscope-bundle"), folder);
        const corpus::CorpusPtr fresh = buildAfresh(folder);
        QCOMPARE(analysesOf(tales), analysesOf(fresh));
        QCOMPARE(tokensOf(*tales), tokensOf(*fresh));
    }

    void itStaysFormat1ThroughEveryChange()
    {
        const Folder folder;
        jobs::Job job;
        const QString path = copyOfFormat1(folder);
        const QString more = folder.write("more.txt", animalTales(1, 2000, 1).front().data());
        const corpus::CorpusPtr grown = corpus::addDocuments(path, {more}, job).corpus;
        const std::string expected = analysesOf(buildAfresh(folder, {more}));
        QCOMPARE(analysesOf(grown), expected);

        QVERIFY(QDir(path).remove(platform::folderEntries(path).filter(u"-vocabulary-positions"_s).first()));
        QCOMPARE(analysesOf(corpus::repair(path, job)), expected);
        const corpus::CorpusPtr reindexed = corpus::rebuildIndex(path, IndexKind::Phrase, {}, job);
        QCOMPARE(analysesOf(reindexed), expected);
        const corpus::CorpusPtr shrunk =
            corpus::removeDocuments(*reindexed, {DocumentId(reindexed->info().documents - 1)}, job);
        QCOMPARE(analysesOf(shrunk), analysesOf(corpus::Corpus::open(storedInFormat1("tales"))));
        // What was written meanwhile has the sections that release 1 reads.
        QVERIFY(shrunk->snapshot().files(u"ngram"_s)["trie-2-1"].has("leaves"));
        QVERIFY(!shrunk->snapshot().files(u"ngram"_s)["table-2"].has("leads"));
        QCOMPARE(std::pair(shrunk->info().format, shrunk->info().columnBytes), std::pair(1, 0UL));
    }

    void annotationThatFormat1CannotKeepIsNoted()
    {
        const Folder folder;
        jobs::Job job;
        const QString treebank = folder.write("more.conllu", animalTreebank(2, 1).data());
        const corpus::BuildResult added = corpus::addDocuments(copyOfFormat1(folder), {treebank}, job);
        QCOMPARE(added.notes.size(), 1);
        QVERIFY(added.notes.front().reason.contains(u"Upgrade"));
    }

    void anUpgradeKeepsAllThatWasStored()
    {
        const Folder folder;
        jobs::Job job;
        const QString path = folder.path("old");
        bundle::unpack(storedInFormat1("tales.gramscope-bundle"), path, job);
        const QString more = folder.write("more.txt", "an " + QByteArray(5000, 'o'));
        corpus::addDocuments(path, {more}, job);
        const corpus::CorpusPtr old = corpus::attach(path, "trials", "kept");

        const corpus::CorpusPtr upgraded = corpus::upgrade(path, job);
        QCOMPARE(upgraded->info().format, 2);
        QVERIFY(corpus::verify(path, job).empty());
        QVERIFY(upgraded->info().settings == old->info().settings);
        QCOMPARE(upgraded->info().about.licence, old->info().about.licence);
        QCOMPARE(upgraded->info().textBytes, old->info().textBytes); // Trials are of a text of this size.
        QCOMPARE(upgraded->attachment("trials"), "kept");
        QCOMPARE(upgraded->report().back().file, u"more.txt");
        QCOMPARE(analysesOf(upgraded), analysesOf(old));
        QCOMPARE(tokensOf(*upgraded), tokensOf(*buildAfresh(folder, {more})));

        const QStringList files = platform::folderEntries(path);
        corpus::upgrade(path, job);
        QCOMPARE(platform::folderEntries(path), files);
    }

    void twoWaysOfCuttingAreNeverMixed_data()
    {
        QTest::addColumn<QString>("change");
        for (const char *change : {"add", "reindex", "upgrade"})
            QTest::newRow(change) << QString::fromLatin1(change);
    }

    void twoWaysOfCuttingAreNeverMixed()
    {
        QFETCH(QString, change);
        std::vector<std::string> texts = animalTales(3, 300, 1);
        CorpusFixture fixture(texts, {"build.shard=1"});
        const auto collocates = [&](const corpus::CorpusPtr &corpus) {
            return analysis::findCollocates(*hitsOf(corpus, {kinds::Lexicon, "wood"}), {}, {}, fixture.job)
                .rows.at(0)
                .count;
        };
        pretendOtherCutting(fixture.path);
        QCOMPARE(collocates(corpus::Corpus::open(fixture.path)), collocates(fixture.corpus));

        const QStringList oldFiles =
            platform::folderEntries(fixture.path)
                .filter(QRegularExpression(u"^1-(?!text|report|fields|attachments)"_s));
        if (change == u"add")
            corpus::addDocuments(fixture.path, {fixture.writeInput({texts.emplace_back("the owl.")})},
                                 fixture.job);
        else if (change == u"reindex")
            corpus::rebuildIndex(fixture.path, IndexKind::Lexicon, {}, fixture.job);
        else
            corpus::upgrade(fixture.path, fixture.job);
        const corpus::CorpusPtr changed = corpus::Corpus::open(fixture.path);
        QVERIFY(changed->info().edition == text::Edition::current());
        QCOMPARE(answersOf(*changed), answersOf(*CorpusFixture(texts, {"text.tokenizer=whitespace"}).corpus));
        QVERIFY(std::ranges::none_of(oldFiles,
                                     [&](const QString &file) { return QDir(fixture.path).exists(file); }));
    }

    void aCountedCollectionOpensWhole()
    {
        const corpus::CorpusPtr old = corpus::Corpus::open(storedInFormat1("counts"));
        QCOMPARE(old->ngram().search({"red *"}).occurrences, 5'000'000'002);
        QCOMPARE(old->lexicon().search({"o*"}).rows.at(0).count, 7);

        const Folder folder;
        jobs::Job job;
        const corpus::CorpusPtr upgraded = corpus::upgrade(copyOfFormat1(folder, "counts"), job);
        QCOMPARE(upgraded->info().format, 2);
        QCOMPARE(upgraded->ngram().search({"red *"}).occurrences, 5'000'000'002);
    }
};

GRAMSCOPE_TEST(FormatTest)

} // namespace gramscope::test

#include "formattest.moc"
