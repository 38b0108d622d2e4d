#include "engine/corpus/sources.h"
#include "engine/bundle/bundle.h"
#include "engine/corpus/maintenance.h"
#include "engine/documents/collection.h"
#include "engine/platform/files.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class SourcesTest : public QObject
{
    Q_OBJECT

    static std::string textsOf(const corpus::Corpus &corpus)
    {
        std::string texts;
        for (std::uint32_t document = 0; document < corpus.documents().count(); ++document)
            texts.append(corpus.documents().text(DocumentId(document))).append("|");
        return texts;
    }

private Q_SLOTS:
    void editsComeInAndSettingsStay()
    {
        const Folder folder;
        jobs::Job job;
        const QString path = folder.path("corpus");
        folder.write("in/a.txt", "well-known");
        corpus::build(
            {path, {folder.path("in")}, settingsOf({"text.hyphen=keep"}), {IndexKind::Lexicon}, {u"Owls"_s}},
            job);
        corpus::addDocuments(path, {folder.write("lines.txt", "x\ny")}, job,
                             settingsOf({"input.document=line"}));
        corpus::attach(path, "trials", "kept");
        folder.write("in/a.txt", "a well-known\nowl");
        folder.write("in/b.txt", "new");

        const corpus::CorpusPtr again = corpus::readSourcesAgain(path, job).corpus;
        QCOMPARE(textsOf(*again), "a well-known\nowl|new|x|y|");
        QCOMPARE(again->info().words, 6);
        QCOMPARE(again->info().about.title, u"Owls");
        QVERIFY(again->info().indexes == IndexKinds{IndexKind::Lexicon});
        QCOMPARE(again->attachment("trials"), "kept");
        QVERIFY(corpus::verify(path, job).empty());
    }

    void removedDocumentsStayOut()
    {
        QVERIFY(holds(10, [] {
            const Folder folder;
            jobs::Job job;
            const QString path = folder.path("corpus");
            const auto records = [&](const char *name, char first) {
                QByteArray lines;
                for (char letter = first; letter < first + 6; ++letter)
                    lines += "{\"id\":\"" + QByteArray::number(any::integer(0, 1)) + "\",\"text\":\"" + letter
                             + "\"}\n";
                return QStringList{folder.write(QLatin1StringView(name), lines)};
            };
            corpus::build({path, records("a.jsonl", 'a'), {}, {IndexKind::Lexicon}}, job);
            corpus::CorpusPtr now = corpus::addDocuments(path, records("b.jsonl", 'm'), job).corpus;
            for (int round = 0; round < 4; ++round) {
                const auto anyDocument = [&] {
                    return DocumentId(any::integer(0, now->documents().count() - 1));
                };
                now = corpus::removeDocuments(*now, {anyDocument(), anyDocument()}, job);
                if (round % 2 == 0)
                    continue;
                const std::string before = textsOf(*now);
                now = corpus::readSourcesAgain(path, job).corpus;
                requireEqual(textsOf(*now), before, "texts");
            }
        }));
    }

    void missingSourcesAreNamedAndNothingChanges()
    {
        const Folder folder;
        jobs::Job job;
        const QString path = folder.path("corpus");
        const QStringList inputs{folder.write("a.txt", "a"), folder.write("b.txt", "b"),
                                 folder.write("c.txt", "c")};
        corpus::build({path, inputs}, job);
        QVERIFY(QFile::remove(inputs[0]) && QFile::remove(inputs[2]));
        const QString message = errorOf([&] { corpus::readSourcesAgain(path, job); }).value().message();
        QCOMPARE(message.split(u'\n').mid(1), (QStringList{inputs[0], inputs[2]}));
        QCOMPARE(textsOf(*corpus::Corpus::open(path)), "a|b|c|");
    }

    void format1IsToldItsSources()
    {
        const Folder folder;
        jobs::Job job;
        const QString path = copyOfFormat1(folder);
        corpus::addDocuments(path, {folder.write("more.txt", "owl")}, job);
        QVERIFY(errorOf([&] { corpus::readSourcesAgain(path, job); }).value().kind() == Error::Kind::Usage);
        corpus::readSourcesAgain(path, job, {storedInFormat1("sources/tales.jsonl")});
        const corpus::CorpusPtr again = corpus::readSourcesAgain(path, job).corpus;
        QCOMPARE(std::pair(again->info().format, again->info().words), std::pair(2, 2149UL));
    }

    void aRepairSaysThatDamagedSourcesAreLost()
    {
        CorpusFixture fixture({"owl"});
        QVERIFY(QDir(fixture.path).remove(platform::folderEntries(fixture.path).filter(u"-sources"_s).at(0)));
        const corpus::CorpusPtr repaired = corpus::repair(fixture.path, fixture.job);
        QVERIFY(corpus::inputsOf(corpus::sourcesOf(*repaired)).isEmpty());
        QVERIFY(repaired->report().at(0).reason.contains(u"sources"));
    }

    void aBundleNamesNoFolder()
    {
        CorpusFixture fixture({"owl"});
        bundle::pack(fixture.path, fixture.folder.path("bundle"), fixture.job);
        bundle::unpack(fixture.folder.path("bundle"), fixture.folder.path("copy"), fixture.job);
        QCOMPARE(corpus::inputsOf(corpus::sourcesOf(*fixture.corpus)).size(), 1);
        QVERIFY(corpus::inputsOf(corpus::sourcesOf(*corpus::Corpus::open(fixture.folder.path("copy"))))
                    .isEmpty());
    }
};

GRAMSCOPE_TEST(SourcesTest)

} // namespace gramscope::test

#include "sourcestest.moc"
