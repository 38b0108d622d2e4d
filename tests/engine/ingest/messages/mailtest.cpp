#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class MailTest : public QObject
{
    Q_OBJECT

    static std::string multipart(const std::string &kind, const std::vector<std::string> &parts)
    {
        std::string message = "Content-Type: multipart/" + kind + "; boundary=b\n\nA preamble\n";
        for (const std::string &part : parts)
            message += "--b\n" + part + '\n';
        return message + "--b--\n";
    }

private Q_SLOTS:
    void transferEncodingsAndCharsetsAreUndone()
    {
        for (const char *rest :
             {"charset=utf-8\nContent-Transfer-Encoding: quoted-printable\n\ncaf=C3=\n=A9\n",
              "charset=iso-8859-1\r\nContent-Transfer-Encoding: base64\r\n\r\nY2Fm6Q==\r\n",
              "charset=iso-8859-1\n\ncafé\n", "format=flowed; delsp=yes\n\nca \nfé\n"}) {
            const Ingested read("1", std::string("From: a@example.org\nContent-Type: text/plain; ") + rest);
            QCOMPARE(read.text(), u"café");
            QVERIFY(read.notes.empty());
        }
    }

    void headersAreFields()
    {
        const Ingested read("a.eml", "From: The Owl <a@example.org>\nSubject: =?iso-8859-1?q?Caf=E9?=\n"
                                     "Date: Tue, 3 Mar 2020 23:30:00 -0500\n\nHello\n");
        QCOMPARE(read.names, QStringList{u"a.eml"_s});
        QCOMPARE(read.metadata.first(), uR"({"title":"Café","author":"The Owl","date":"2020-03-03",)"
                                        R"("subject":"Café","from":"The Owl <a@example.org>"})");
    }

    void oneOfTheAlternativesIsRead()
    {
        const std::string page = "Content-Type: text/html\n\n<p>r<b>i</b>ch</p>";
        QCOMPARE(Ingested("a.eml", multipart("alternative", {"\nplain", page})).text(), u"plain");
        QCOMPARE(Ingested("a.eml", multipart("alternative", {"\n ", page})).text(), u"rich");
    }

    void attachmentsAreLeftOutAndReported()
    {
        const Ingested read("a.eml",
                            multipart("mixed", {"\nSee below.", "Content-Disposition: attachment\n\nlog",
                                                "Content-Type: message/rfc822\n\nSubject: x\n\nForwarded"}));
        QCOMPARE(read.structure, u"See below.\n\n¶Forwarded");
        QVERIFY(read.says("Attachments"));
    }

    void aSavedPageLosesItsResources()
    {
        const Ingested read("a.mht", multipart("related", {"Content-Type: text/html\n\n<p>owl</p>",
                                                           "Content-Type: text/css\n\np { color: red }"}));
        QCOMPARE(read.text(), u"owl");
        QVERIFY(read.notes.empty());
    }

    void aMailboxHasADocumentAMessage()
    {
        const std::string start = "From a@example.org Tue Mar  3 10:00:00 2020\nFrom: a@example.org\n\n";
        const Ingested read("inbox", start + ">From here\n\nFrom 9:30 on\nNote: owls\n\n" + start + "cat\n");
        QCOMPARE(read.text(), u"From here\n\nFrom 9:30 on\nNote: owls|cat");
        QCOMPARE(read.names, (QStringList{u"inbox:1"_s, u"inbox:2"_s}));
    }

    void aMessageThatBreaksOffKeepsItsStart()
    {
        const std::string whole = multipart("mixed", {"\nowl", "\ncat and fox"});
        const Ingested read("a.eml", whole.substr(0, whole.find(" and")));
        QVERIFY(read.text().startsWith(u"owl"));
        QCOMPARE(read.noted(NoteKind::Damaged), u"a.eml");
    }

    void memosAndPatchesAreNotMail()
    {
        for (const auto &[name, text] :
             InputFiles{{"a.txt", "From: the owl\nTo: the cat\nSubject: mice\n\nNone.\n"},
                        {"a.txt", "From 9:30 to 10:00\nTopic: owls\n"},
                        {"a.patch", "From: a@example.org\nMIME-Version: 1.0\n\n+x\n"}})
            QCOMPARE(Ingested(name, text).text().toStdString(), text);
    }
};

GRAMSCOPE_TEST(MailTest)

} // namespace gramscope::test

#include "mailtest.moc"
