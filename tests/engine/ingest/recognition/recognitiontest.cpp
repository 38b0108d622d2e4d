#include "engine/ingest/survey.h"
#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class RecognitionTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aFormatWithoutAReaderIsNamedWithAWayOut()
    {
        const std::string zeros(64, '\0');
        for (const auto &[name, content, words] :
             std::vector<std::tuple<std::string, std::string, const char *>>{
                 {"a.doc", "\xd0\xcf\x11\xe0" + zeros, "DOC, is not read. Convert it to one that is: DOCX"},
                 {"a.xls", "\xd0\xcf\x11\xe0" + zeros, "XLS,"},
                 {"a.pptx", archived({{"ppt/presentation.xml", "<a/>"}}, "zip"), "PPTX"},
                 {"data", "PAR1\x15\x04" + zeros, "Parquet"},
                 {"a.arrow", "\xff\xff\xff\xff" + zeros, "Arrow"},
                 {"a.db", "SQLite format 3" + zeros, "SQLite"}}) {
            const Ingested read(name, content);
            QCOMPARE(read.noted(NoteKind::Skipped).toStdString(), name);
            QVERIFY2(read.says(words), words);
        }
    }

    void textIsReadUnderTheNameOfSuchAFormat()
    {
        QCOMPARE(Ingested("a.doc", "owl").text(), u"owl");
        QCOMPARE(Ingested("a.xls", encoded("red owl", "UTF-16")).text(), u"red owl");
        QCOMPARE(Ingested("a.txt", "PAR1 is a gene").text(), u"PAR1 is a gene");
    }

    void structuredTextThatIsReadRawGetsANote()
    {
        QVERIFY(Ingested("a.txt", "[Script Info]\nTitle: x\n").says("SubStation Alpha"));
        QVERIFY(Ingested("a.TextGrid", "xmin = 0\n").says("Praat"));
        QVERIFY(Ingested("a.srt", "no times here\n").says("SRT"));
    }

    void theTextFormatReadsEverythingAsItIs()
    {
        for (const auto &[name, text] : InputFiles{{"a.rtf", "{\\rtf1 owl}"},
                                                   {"a.eml", "From: a@example.org\n\nowl"},
                                                   {"a.wet", "WARC/1.0\nContent-Length: 0\n\n"},
                                                   {"a.srt", "1\n00:00:01,000 --> 00:00:02,000\nowl"},
                                                   {"a.cha", "@UTF8\n*CHI:\towl . \x15"
                                                             "1_2\x15\n"},
                                                   {"a.txt", "The/DT owl/NN sleeps/VBZ"}})
            QCOMPARE(Ingested(name, text, {u"input.format=text"_s}).structure.toStdString(), text);
    }

    void altoAndFoliaAreXmlWithoutADeclaration()
    {
        const Folder folder;
        folder.write("a", "<alto>\n<Layout>\n<String CONTENT='R &amp; D'/>\n");
        folder.write("b", "<FoLiA>\n<text>\n<s>\n<t>\nred\nowl\n</t>\n");
        jobs::Job job;
        const ingest::Survey found = ingest::survey({folder.path()}, {}, job);
        QCOMPARE(std::ranges::count(found.files, ingest::Format::Xml, &ingest::SurveyedFile::format), 2);
    }

    void officesLockFilesAreLeftOut()
    {
        const Ingested read("~$a.xlsx", std::string("\4User") + std::string(160, '\0'));
        QCOMPARE(read.noted(NoteKind::Skipped), u"~$a.xlsx");
        QCOMPARE(read.noted(NoteKind::Damaged), QString());
    }
};

GRAMSCOPE_TEST(RecognitionTest)

} // namespace gramscope::test

#include "recognitiontest.moc"
