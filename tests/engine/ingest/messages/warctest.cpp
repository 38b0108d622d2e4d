#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class WarcTest : public QObject
{
    Q_OBJECT

    static std::string record(const std::string &type, const std::string &content,
                              const std::string &headers = {})
    {
        return "WARC/1.0\r\nWARC-Type: " + type + "\r\nWARC-Target-URI: <http://example.org/>\r\n"
               + "WARC-Date: 2020-03-03T10:00:00Z\r\n" + headers
               + "Content-Length: " + std::to_string(content.size()) + "\r\n\r\n" + content + "\r\n\r\n";
    }

    static std::string response(const std::string &header, const std::string &body)
    {
        return record("response", "HTTP/1.1 200 OK\r\n" + header + "\r\n\r\n" + body);
    }

private Q_SLOTS:
    void aResponseIsADocumentNamedByItsAddress()
    {
        const Ingested read("a.warc.gz", compressed(record("warcinfo", "software: x")
                                                        + record("request", "GET / HTTP/1.1\r\n\r\n"),
                                                    "gzip")
                                             + compressed(response("Content-Type: text/html; charset=koi8-r",
                                                                   encoded("<p>сова</p>", "KOI8-R")),
                                                          "gzip"));
        QCOMPARE(read.text(), u"сова");
        QCOMPARE(read.names, QStringList{u"http://example.org/"_s});
        QCOMPARE(read.metadata.first(), uR"({"date":"2020-03-03"})");
        QVERIFY(read.notes.empty());
    }

    void aConversionIsPlainText()
    {
        const std::string page = record("conversion", "a <b>\nWARC/1.0\n", "Content-Type: text/plain\r\n");
        QCOMPARE(Ingested("a.wet", page + page).text(), u"a <b>\nWARC/1.0|a <b>\nWARC/1.0");
    }

    void chunksAndCompressionAreUndone()
    {
        for (const auto &[header, body] : InputFiles{
                 {"Transfer-Encoding: chunked", "1\r\no\r\n2;x\r\nwl\r\n0\r\n\r\n"},
                 {"Transfer-Encoding: chunked", "owl"},
                 {"Content-Encoding: gzip", compressed("owl", "gzip")},
                 {"Content-Encoding: gzip", "owl"},
                 {"Content-Encoding: deflate", qCompress(QByteArray("owl")).mid(4).toStdString()},
                 {"Content-Encoding: deflate", qCompress(QByteArray("owl")).mid(6).chopped(4).toStdString()},
                 {"Content-Encoding: zstd", compressed("owl", "zstd")},
                 {"Content-Encoding: br", "\x0b\x01\x80owl\x03"}})
            QCOMPARE(Ingested("a.warc", response(header, body)).text(), u"owl");
    }

    void whatIsLeftOutGetsOneNoteOfEachKind()
    {
        const Ingested read("a.warc", repeated(record("response", "HTTP/1.1 404 Not Found\r\n\r\nGone")
                                                   + response("Content-Type: application/pdf", "%PDF-")
                                                   + response("Content-Type: image/png", "PNG"),
                                               3)
                                          + response("Content-Type: text/plain", "owl"));
        QCOMPARE(read.text(), u"owl");
        QCOMPARE(read.notes.size(), 2U);
        QVERIFY(read.says("and 2 more"));
    }

    void damageCostsOnlyItsRecord()
    {
        const std::string page = response("Content-Type: text/plain", "owl");
        const std::vector<std::string> files{page + "stray\r\n" + page,
                                             page + page + page.substr(0, page.size() - 6)};
        for (const std::string &file : files) {
            const Ingested read("a.warc", file);
            QCOMPARE(read.text(), u"owl|owl");
            QCOMPARE(read.noted(NoteKind::Damaged), u"a.warc");
        }
    }
};

GRAMSCOPE_TEST(WarcTest)

} // namespace gramscope::test

#include "warctest.moc"
