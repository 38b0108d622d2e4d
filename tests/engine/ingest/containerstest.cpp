#include "engine/core/qstrings.h"
#include "engine/ingest/base/stream.h"
#include "engine/ingest/survey.h"
#include "engine/store/manifest.h"
#include "tests/engine/ingest/fixtures.h"
#include "tests/support/property.h"

#include <QFile>

#include <random>

using namespace Qt::StringLiterals;
using namespace std::string_literals;

namespace gramscope::test {

class ContainersTest : public QObject
{
    Q_OBJECT

    static InputFiles containersOf(const InputFiles &files)
    {
        return {{"a.zip", archived(files, "zip")},
                {"a64.zip", archived(files, "zip", nullptr, "zip64")},
                {"a.7z", archived(files, "7zip")},
                {"a.tar", archived(files, "pax")},
                {"a.tgz", archived(files, "gnutar", "gzip")},
                {"a.tar.bz2", archived(files, "pax", "bzip2")},
                {"a.tar.xz", archived(files, "pax", "xz")},
                {"a.tar.zst", archived(files, "pax", "zstd")},
                {"a.7z.gz", compressed(archived(files, "7zip"), "gzip")},
                {"a.zip.xz", compressed(archived(files, "zip"), "xz")}};
    }

private Q_SLOTS:
    void everyContainerIsKnownByItsContent()
    {
        const std::string longName = std::string(120, 'd') + "/bö.txt";
        for (const auto &[name, bytes] :
             containersOf({{longName, "owl"}, {"c.gz", compressed("cat", "gzip")}})) {
            const Ingested read("x", bytes);
            QCOMPARE(read.text(), u"owl|cat");
            QCOMPARE(read.names, (QStringList{toQString("x/" + longName), u"x/c.gz"_s}));
            QVERIFY2(read.notes.empty(), name.c_str());
        }
    }

    void everyMemberOfAStreamIsRead()
    {
        for (const char *filter : {"gzip", "bzip2", "xz", "zstd"}) {
            const Ingested read("a", compressed("owl ", filter) + compressed("", filter)
                                         + compressed("cat", filter));
            QCOMPARE(read.text(), u"owl cat");
            QVERIFY2(read.notes.empty(), filter);
            QCOMPARE(Ingested("a", compressed("owl ", filter) + compressed("cat", filter).substr(1))
                         .noted(NoteKind::Damaged),
                     u"a");
        }
    }

    void truncationIsAlwaysReported()
    {
        const std::string text = numbersUpTo(300);
        InputFiles cases = containersOf({{"a.txt", text}, {"b.txt", text}});
        for (const char *filter : {"gzip", "bzip2", "xz", "zstd"})
            cases.emplace_back("a.gz", compressed(text, filter));
        for (const auto &[name, bytes] : cases) {
            const QString whole = Ingested(name, bytes).text();
            for (std::size_t size = 0; size < bytes.size(); size += size < 16 ? 1 : size == 16 ? 48 : 64) {
                const Ingested read(name, bytes.substr(0, size));
                QVERIFY2(read.text() == whole || !read.noted(NoteKind::Damaged).isEmpty(),
                         (name + ' ' + std::to_string(size)).c_str());
            }
        }
    }

    void changedBytesAreReported()
    {
        const std::string text = numbersUpTo(3000);
        std::string zip = archived({{"a.txt", text}, {"b.txt", "owl"}}, "zip", nullptr, "compression=store");
        zip[zip.find("1500")] = '7';
        const Ingested read("a.zip", zip);
        QCOMPARE(read.noted(NoteKind::Damaged), u"a.zip/a.txt");
        QVERIFY(read.text().endsWith(u"owl"));

        std::string tar = archived({{"a.txt", text}}, "pax", "gzip", "compression-level=0");
        tar[tar.find("1500")] = '7';
        QCOMPARE(Ingested("a.tgz", tar).noted(NoteKind::Damaged), u"a.tgz");
    }

    void oldCodePagesInNamesAreDecoded()
    {
        std::string zip = archived({{"cafX.txt", "owl"}}, "zip");
        for (std::size_t at = 0; (at = zip.find("cafX")) != zip.npos;)
            zip[at + 3] = '\x82';
        QCOMPARE(Ingested("a.zip", zip).names, QStringList{u"a.zip/café.txt"_s});
    }

    void systemFilesAndCorporaAreListed()
    {
        const Ingested read(
            {{"a.zip", archived({{"a.txt", "owl"}, {"__MACOSX/a", "x"}, {".DS_Store", "x"}}, "zip")},
             {".git/config", "x"},
             {"old/manifest.json", store::Manifest().serialise().toStdString()}});
        QCOMPARE(read.text(), u"owl");
        QCOMPARE(read.noted(NoteKind::Skipped), u".git a.zip/__MACOSX/a a.zip/.DS_Store old");
    }

    void linksAreFollowedOnce()
    {
        const Folder folder;
        const Folder outside;
        QFile::link(folder.write("d/a.txt", "owl"), folder.path("again"));
        QFile::link(folder.path(), folder.path("d/up"));
        QFile::link(folder.path("self"), folder.path("self"));
        QFile::link(folder.path("nothing"), folder.path("broken"));
        outside.write("b.txt", "cat");
        QFile::link(outside.path(), outside.path("loop"));
        QFile::link(outside.path(), folder.path("out"));
        const Ingested read(folder);
        QCOMPARE(read.names, (QStringList{u"d/a.txt"_s, u"out/b.txt"_s}));
        QCOMPARE(read.noted(NoteKind::Skipped), u"again d/up out/loop self");
        QCOMPARE(read.noted(NoteKind::Damaged), u"broken");
    }

    void patternsChooseFiles()
    {
        const InputFiles files{{"a.txt.gz", compressed("a", "gzip")},
                               {"b.md", "b"},
                               {"drafts/c.txt", "c"},
                               {"z.zip", archived({{"d.TXT", "d"}, {"drafts/e.txt", "e"}}, "zip")}};
        QCOMPARE(Ingested(files, {u"input.include=*.txt"_s}).text(), u"a|c|d|e");
        QCOMPARE(Ingested(files, {u"input.exclude=drafts\n*.md"_s}).text(), u"a|d");
    }

    void nestingIsLimited()
    {
        std::string bytes = "owl";
        for (int depth = 1; depth <= 13; ++depth) {
            bytes = depth % 2 ? compressed(bytes, "gzip") : archived({{"a", bytes}}, "zip");
            const Ingested read("a", bytes);
            QCOMPARE(read.text(), depth <= 12 ? u"owl"_s : QString());
            QCOMPARE(read.says("nested"), depth > 12);
        }
    }

    void expansionIsLimited()
    {
        std::string tar = archived({{"zeros", std::string(1 << 20, '\0')}}, "ustar");
        tar.resize(tar.size() - 1024);
        const Ingested read({{"a.tar.zst", repeated(compressed(tar, "zstd"), 2000)}, {"b", "owl"}});
        QVERIFY(read.says("input.expansion"));
        QCOMPARE(read.noted(NoteKind::Damaged), u"a.tar.zst");
        QCOMPARE(read.notes.size(), 1U);
        QCOMPARE(read.text(), u"owl");
    }

    void whatDocumentsUnpackToCountsAsExpansion()
    {
        const std::string docx = archived(
            {{"word/document.xml", "<w:t>owl</w:t>"}, {"padding", std::string(16 << 20, ' ')}}, "zip");
        const Ingested read("a.zip", archived(InputFiles(40, {"a.docx", docx}), "zip"),
                            {u"input.expansion=10"_s});
        QVERIFY(read.says("input.expansion"));
        QVERIFY(read.texts.isEmpty());
    }

    void whatASolidArchivePassesOverCountsAsExpansion()
    {
        const std::string solid =
            archived({{"a", "owl"}, {".hidden", std::string(280 << 20, '\0')}, {"b", "cat"}}, "7zip", nullptr,
                     "compression=deflate,compression-level=1");
        const Ingested read("a.7z", solid, {u"input.expansion=10"_s});
        QVERIFY(read.says("input.expansion"));
        QVERIFY(read.texts.isEmpty());
    }

    void aFilePastItsLimitIsLeftOutWhole()
    {
        const std::string owls = repeated(compressed(repeated("owl ", 1 << 20), "zstd"), 100);
        const std::string first = compressed(numbersUpTo(20'000), "zstd");
        const Ingested read({{"a.zst", first + owls},
                             {"b", "cat"},
                             {"c.zip", archived({{"a", "fox"}, {"b.zst", owls}}, "zip")}});
        QCOMPARE(read.text(), u"cat");
        QCOMPARE(read.noted(NoteKind::Damaged), u"a.zst c.zip");
        QVERIFY(read.says("left out"));
    }

    void aLargeFileWithAnOrdinaryStartEndsSoonAfterIt()
    {
        std::string noise(11 << 20, ' ');
        std::ranges::generate(noise,
                              [random = std::minstd_rand()]() mutable { return char('!' + random() % 90); });
        const std::string owls = repeated(compressed(repeated("owl ", 1 << 20), "zstd"), 100);
        const QStringList strict{u"input.expansion=10"_s};
        QVERIFY(
            Ingested("a.zst", compressed(noise.substr(0, 1 << 20), "zstd") + owls, strict).texts.isEmpty());
        const Ingested read("a.zst", compressed(noise, "zstd") + owls, strict);
        QVERIFY(read.text().startsWith(toQString(noise)) && read.text().size() < 128 << 20);
        QCOMPARE(read.noted(NoteKind::Damaged), u"a.zst");
    }

    void repetitiveTextWithinTheLimitIsReadWhole()
    {
        const Ingested read("a.zst", compressed(repeated("owl ", 1 << 20), "zstd"));
        QCOMPARE(read.text().size(), 4 << 20);
        QVERIFY(read.notes.empty());
    }

    void lockFilesAreLeftOut()
    {
        const std::string owner = "\4User"s + std::string(157, '\0');
        const Ingested read({{".~lock.a.odt#", ",user,host,"},
                             {"a.zip", archived({{"~$b.xlsx", owner}}, "zip")},
                             {"~$essay.docx", owner},
                             {"~$prices.txt", repeated("owl ", 200)}});
        QCOMPARE(read.names, QStringList{u"~$prices.txt"_s});
        QCOMPARE(read.noted(NoteKind::Skipped), u".~lock.a.odt# a.zip/~$b.xlsx ~$essay.docx");
        QCOMPARE(read.notes.size(), 3U);
    }

    void runningOutOfMemoryKeepsWhatCameBefore()
    {
        struct Exhausted : ingest::Source
        {
            std::string_view pull() override
            {
                return std::exchange(first, false) ? "owl\ncat" : throw std::bad_alloc();
            }
            bool first = true;
        } source;
        ingest::Stream stream(source);
        QVERIFY(stream.line() == "owl");
        QVERIFY_THROWS_EXCEPTION(ingest::BadInput, stream.line());
    }

    void aSurveyAndAPreviewAgreeWithReading()
    {
        const Folder folder;
        folder.write(
            "a.zip",
            archived({{"a.csv", "id,text\n7,red owl\n"}, {"b", encoded("cat", "UTF-16")}, {".c", "x"}},
                     "zip"));
        jobs::Job job;
        const ingest::Survey survey = ingest::survey({folder.path()}, {}, job);
        QCOMPARE(survey.files.size(), 3U);
        QVERIFY(survey.complete && !survey.estimate.counted);
        QVERIFY(survey.files[0].format == ingest::Format::Csv && !survey.files[2].format);
        QVERIFY(survey.files[1].encoding.startsWith(u"UTF-16"));
        const ingest::Preview preview =
            ingest::preview({folder.path()}, survey.files[0].name, survey.estimate, {}, job);
        QCOMPARE(preview.fields, (QStringList{u"id"_s, u"text"_s}));
        QCOMPARE(preview.items.at(0).text, "red owl");
    }

    void anyBytesEndInDocumentsOrNotes()
    {
        const std::vector<std::string> pieces{
            "<",    ">",   "</",        "<p>",  "<?xml ",  "&", ";",        "{",     "}",      "[",
            "]",    "\"",  "\"text\":", "\\",   "\\ud83d", ",", "\t",       "\n",    " ",      "1",
            "1990", "owl", "text",      "\xff", "\0"s,     "é", "# newdoc", "<doc>", "PK\3\4", "%PDF-"};
        QVERIFY(holds(1500, [&] {
            const std::string format = any::of<std::string>(
                {"auto", "jsonl", "csv", "html", "xml", "conllu", "vertical", "wordlist", "ngrams", "books"});
            const std::string bytes = any::text(pieces, 30);
            const Ingested read(any::of<std::string>({"a", "a.csv"}), bytes,
                                {toQString("input.format=" + format)});
            require(!read.texts.isEmpty() || !read.counts().isEmpty() || !read.notes.empty(),
                    "something is said of the file");
        }));
    }
};

GRAMSCOPE_TEST(ContainersTest)

} // namespace gramscope::test

#include "containerstest.moc"
