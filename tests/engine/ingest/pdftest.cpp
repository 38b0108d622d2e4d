#include "tests/engine/ingest/fixtures.h"
#include "tests/engine/ingest/pdfmaker.h"

#include "engine/ingest/base/isolated.h"
#include "engine/ingest/base/stream.h"
#include "engine/ingest/survey.h"

#include <thread>

#include <sys/resource.h>
#include <unistd.h>

using namespace Qt::StringLiterals;
using namespace std::chrono_literals;

namespace gramscope::test {

class PdfTest : public QObject
{
    Q_OBJECT

    using Isolated = ingest::Isolated;

    static QString failureOf(const std::function<void(const Isolated::Send &)> &work,
                             std::chrono::seconds wait)
    {
        const jobs::Job job;
        try {
            Isolated(work, {wait, 64 << 20}, job).next();
        } catch (const ingest::BadInput &failure) {
            return failure.reason;
        }
        return {};
    }

    static bool memoryLimitsHold()
    {
        rlimit usual{};
        getrlimit(RLIMIT_DATA, &usual);
        rlimit lower{usual.rlim_cur - 1, usual.rlim_max};
        setrlimit(RLIMIT_DATA, &lower);
        getrlimit(RLIMIT_DATA, &lower);
        setrlimit(RLIMIT_DATA, &usual);
        return lower.rlim_cur < usual.rlim_cur;
    }

private Q_SLOTS:
    void pdfsGiveTheirTextOrSayWhyNot()
    {
        const std::string pdf =
            PdfMaker().page().put(50, 114, "second line").put(50, 100, "first line").bytes();
        const Ingested read("a", pdf);
        QCOMPARE(read.text().simplified(), u"first line second line");
        QVERIFY(read.notes.empty());
        QVERIFY(Ingested("a", PdfMaker().page().bytes()).says("no text"));
        QCOMPARE(Ingested("a", pdf.substr(0, pdf.size() - 30)).noted(NoteKind::Damaged), u"a");
    }

    void propertiesBecomeFields()
    {
        const Ingested read(
            "a.pdf",
            PdfMaker()
                .page("owl")
                .info("/Title(Night "
                      "birds)/Author<FEFF00C9006400690074006500750072>/CreationDate(D:19990203233000-05'00')")
                .bytes());
        QCOMPARE(read.names, QStringList{u"a.pdf"_s});
        QCOMPARE(read.metadata,
                 QStringList{uR"({"title":"Night birds","author":"Éditeur","date":"1999-02-03"})"_s});
    }

    void xmpStandsInForMissingProperties()
    {
        const std::string xmp = "<r xmlns:dc='d' xmlns:xmp='x' "
                                "xmp:CreateDate='2001-04'><dc:title><li>Owls</li><li>Eulen</li></dc:title>"
                                "<dc:creator><li>A</li> <li>B</li></dc:creator></r>";
        QCOMPARE(Ingested("a.pdf", PdfMaker().page("owl").xmp(xmp).bytes()).metadata,
                 QStringList{uR"({"title":"Owls","author":"A; B","date":"2001-04"})"_s});
    }

    void aPortfolioGivesItsPdfsAndNamesTheRest()
    {
        const std::string inner =
            PdfMaker().page("red owl").attach("deep.pdf", PdfMaker().page("fox").bytes()).bytes();
        const Ingested read("a.pdf", PdfMaker()
                                         .page("cover")
                                         .attach("b.pdf", inner)
                                         .attach("c.docx", "PK")
                                         .attach("d.pdf", "%PDF-1.4")
                                         .bytes());
        QCOMPARE(read.text(), u"cover|red owl");
        QCOMPARE(read.names, (QStringList{u"a.pdf"_s, u"a.pdf/b.pdf"_s}));
        QCOMPARE(read.noted(NoteKind::Skipped), u"a.pdf/b.pdf/deep.pdf a.pdf/c.docx");
        QCOMPARE(read.noted(NoteKind::Damaged), u"a.pdf/d.pdf");
    }

    void aFontWithABadMapIsDoubtful()
    {
        const QString line = u"The ferry leaves the harbour at dawn and returns before the evening tide\n"_s;
        const auto shifted = [&](int by, bool withSpaces) {
            QString text = line.repeated(5);
            for (QChar &character : text) {
                if (character.isLetter() || (withSpaces && character == u' '))
                    character = QChar(character.unicode() + by);
            }
            return Ingested("a", PdfMaker().page(text.toStdString()).bytes());
        };
        QVERIFY(shifted(0, false).notes.empty());
        for (const int by : {-29, 1, 3, 0x80, 0xf000}) {
            QVERIFY2(shifted(by, false).says("gibberish"), qPrintable(QString::number(by)));
            QVERIFY2(shifted(by, true).says("gibberish"), qPrintable(QString::number(by)));
        }
    }

    void codeAndFiguresAreNoGibberish()
    {
        const std::string page =
            repeated("cfb_crypt(ctx, buf); 0x7fbf 12.345 f(x)−g(y) ........ while (count > limit)\n", 20);
        QVERIFY(Ingested("a", PdfMaker().page(page).bytes()).notes.empty());
    }

    void aPageWithoutEndCanBeCancelled()
    {
        const Folder folder;
        const QString file = folder.write("a.pdf", PdfMaker().page().drawForms(60).bytes());
        std::stop_source stop;
        jobs::Job job(stop.get_token());
        const std::jthread user([&] {
            std::this_thread::sleep_for(200ms);
            stop.request_stop();
        });
        QVERIFY(failsAs(Error::Kind::Cancelled, [&] { ingest::preview({file}, u"a.pdf"_s, {}, {}, job); }));
    }

    void isolatedWorkDeliversItsMessagesWhole()
    {
        const std::string large = numbersUpTo(100'000);
        const jobs::Job job;
        Isolated work(
            [&](const Isolated::Send &send) {
                send({});
                send(large);
            },
            {60s, 64 << 20}, job);
        QVERIFY(work.next() == "");
        QVERIFY(work.next() == large);
        QVERIFY(!work.next());
    }

    void isolatedWorkThatFailsIsBadInput()
    {
        QVERIFY(failureOf([](const Isolated::Send &) { pause(); }, 1s).contains(u"no progress for 1 s"));
        QVERIFY(failureOf([](const Isolated::Send &) { std::abort(); }, 60s).contains(u"damaged"));
    }

    void isolatedWorkKeepsToItsMemory()
    {
        if (!memoryLimitsHold())
            QSKIP("This system accepts a limit on memory and does not apply it, as qemu-user does.");
        QVERIFY(failureOf([](const Isolated::Send &send) { send(std::string(256 << 20, 'x')); }, 60s)
                    .contains(u"64 MB"));
    }
};

GRAMSCOPE_TEST(PdfTest)

} // namespace gramscope::test

#include "pdftest.moc"
