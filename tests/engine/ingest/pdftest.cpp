#include "tests/engine/ingest/fixtures.h"

#include "engine/ingest/base/isolated.h"
#include "engine/ingest/base/stream.h"
#include "engine/ingest/survey.h"

#include <thread>

#include <unistd.h>

using namespace Qt::StringLiterals;
using namespace std::chrono_literals;

namespace gramscope::test {

class PdfTest : public QObject
{
    Q_OBJECT

    using Isolated = ingest::Isolated;

    /// The page may draw the form /X, which draws the next of `forms` twice, and so on.
    static std::string pdfWith(const std::string &content, int forms = 0)
    {
        const auto stream = [](const std::string &keys, const std::string &bytes) {
            return "<<" + keys + "/Length " + std::to_string(bytes.size()) + ">>\nstream\n" + bytes
                   + "\nendstream";
        };
        std::vector<std::string> objects{
            "<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Kids[3 0 R]/Count 1>>",
            "<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 4 0 R/Resources<</XObject<</X 5 0 R>>"
            "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>",
            stream("", content)};
        for (int form = 0; form <= forms; ++form) {
            objects.push_back(stream("/Subtype/Form/BBox[0 0 9 9]/Resources<</XObject<</X "
                                         + std::to_string(6 + form) + " 0 R>>>>",
                                     form < forms ? "/X Do /X Do" : ""));
        }
        const std::string size = std::to_string(objects.size() + 1);
        std::string pdf = "%PDF-1.4\n";
        std::string table = "xref\n0 " + size + "\n0000000000 65535 f \n";
        for (int number = 1; const std::string &object : objects) {
            table += QString::asprintf("%010zu 00000 n \n", pdf.size()).toStdString();
            pdf += std::to_string(number++) + " 0 obj\n" + object + "\nendobj\n";
        }
        return pdf + table + "trailer\n<</Size " + size + "/Root 1 0 R>>\nstartxref\n"
               + std::to_string(pdf.size()) + "\n%%EOF\n";
    }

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

private Q_SLOTS:
    void pdfsGiveTheirTextOrSayWhyNot()
    {
        const std::string pdf = pdfWith("BT /F 12 Tf 50 680 Td (second line) Tj 0 14 Td (first line) Tj ET");
        const Ingested read("a", pdf);
        QCOMPARE(read.text().simplified(), u"first line second line");
        QVERIFY(read.notes.empty());
        QVERIFY(Ingested("a", pdfWith("0 0 9 9 re f")).says("no text"));
        QCOMPARE(Ingested("a", pdf.substr(0, pdf.size() - 30)).noted(NoteKind::Damaged), u"a");
    }

    void aPageWithoutEndCanBeCancelled()
    {
        const Folder folder;
        const QString file = folder.write("a.pdf", pdfWith("/X Do", 60));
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
        QVERIFY(failureOf([](const Isolated::Send &send) { send(std::string(256 << 20, 'x')); }, 60s)
                    .contains(u"64 MB"));
    }
};

GRAMSCOPE_TEST(PdfTest)

} // namespace gramscope::test

#include "pdftest.moc"
