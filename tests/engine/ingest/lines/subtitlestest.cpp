#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class SubtitlesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void srtGivesItsSpeechAlone()
    {
        const Ingested read("a.txt",
                            "1\r\n00:00:01,000 --> 00:00:02,500\r\n{\\an8}The ferry leaves in\r\n1984\r\n\r\n"
                            "2\r\n00:00:02,600 --> 00:00:04,000\r\n<font color=red>at d<i>aw</i>n.</font>\r\n"
                            "3\r\n0:00:05.0 --> 0:00:06.0\r\n2 < 3 &amp; more");
        QCOMPARE(read.structure, u"The ferry leaves in\n1984\nat dawn.\n2 < 3 & more");
        QVERIFY(read.notes.empty());
    }

    void webVttLosesItsHeaderNotesStylesAndNames()
    {
        QCOMPARE(
            Ingested("a",
                     "WEBVTT - A title\nKind: captions\n\nSTYLE\n::cue { color: red }\n\nNOTE a\nremark\n\n"
                     "intro\n00:01.000 --> 00:02.000 align:start\n<v Owl>NOTE this\n\n"
                     "00:02.000 --> 00:03.000\n<ruby>梟<rt>ふくろう</rt></ruby><00:02.500>が\n")
                .text(),
            u"NOTE this\n梟が");
    }

    void rollingCaptionsAreReadOnce()
    {
        const Ingested read("a.vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\n \nred<00:01.500><c> owl</c>\n\n"
                                     "00:02.000 --> 00:02.010\nred owl\n \n\n"
                                     "00:02.010 --> 00:03.000\nred owl\nflies<00:02.500><c> off</c>\n");
        QCOMPARE(read.text(), u"red owl\nflies off");
        QVERIFY(read.says("rolling"));
    }

    void whatIsSaidTwiceStays()
    {
        QCOMPARE(Ingested("a.srt", repeated("1\n00:00:01,000 --> 00:00:02,000\nNo.\n\n", 2)).text(),
                 u"No.\nNo.");
    }

    void descriptionsOfSoundsAreLeftOutAndReported()
    {
        const Ingested read("a.srt", "1\n00:00:01,000 --> 00:00:02,000\n[door slams] Who is it?\n");
        QCOMPARE(read.text(), u"Who is it?");
        QCOMPARE(read.noted(NoteKind::Guessed), u"a.srt");
    }
};

GRAMSCOPE_TEST(SubtitlesTest)

} // namespace gramscope::test

#include "subtitlestest.moc"
