#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class RtfTest : public QObject
{
    Q_OBJECT

    /// Word processors save RTF under this name too.
    static Ingested read(const std::string &content) { return {"a.doc", "{\\rtf1 " + content + '}'}; }

private Q_SLOTS:
    void formattingDoesNotPartWords()
    {
        QCOMPARE(read(R"(The {\b op}en har\-b)"
                      "\r\n"
                      R"(our\tab a\_b \{c\}\line it\rquote s\par x\cell y)")
                     .structure,
                 u"The open harbour a-b {c}\nit’s\n\n¶x\n\n¶y");
    }

    void codePagesFollowTheFont()
    {
        QCOMPARE(read(R"(\ansicpg1250{\fonttbl{\f0 A;}{\f1\fcharset204 B;}{\f2\fcharset128 C;}})"
                      R"(\'b9 {\f1\'f1\'ee\'e2\'e0} \f2\'95\\\plain  \'b9)")
                     .text(),
                 u"ą сова 表 ą");
        QCOMPARE(read(R"(\mac caf\'8e)").text(), u"café");
        QCOMPARE(read(R"(\ansicpg7 caf\'e9)").noted(NoteKind::Repaired), u"a.doc");
    }

    void unicodeEscapesReplaceTheirFallbacks()
    {
        QCOMPARE(read(R"(na\u239?ve {\uc2\u26783\'9e\'e6}\u233\'e9{\uc0\u233 t}\u-10179?\u-8694?)").text(),
                 u"naïve 梟éét😊");
    }

    void whatIsNotTextIsLeftOut()
    {
        QCOMPARE(
            read(
                R"({\stylesheet{\s0 Normal;}}{\*\new a{\footnote b}}{\header c}{\listtext 1.}{\pict ff\bin2 }}})"
                R"({\v hidden}{\deleted gone}{\field{\*\fldinst HYPERLINK "x"}{\fldrslt owl}})")
                .text(),
            u"owl");
    }

    void footnotesAndTextBoxesFollowTheBody()
    {
        QCOMPARE(
            read(R"(red{\chftn{\footnote\chftn  A note}} {\shp{\*\shpinst{\sp{\sn a}{\sv 1}}{\shptxt A box}})"
                 R"({\shprslt A box}}owl)")
                .structure,
            u"red owl\n\n¶A note\n\n¶A box");
    }

    void itsInformationGivesFields()
    {
        const Ingested file =
            read(R"({\info{\upr{\title ?wls}{\*\ud{\title \u332?wls}}}{\author The cat}{\operator x})"
                 R"({\creatim\yr2020\mo3\dy4}}text)");
        QCOMPARE(file.text(), u"text");
        QCOMPARE(file.metadata.first(), uR"({"title":"Ōwls","author":"The cat","date":"2020-03-04"})");
    }

    void aFileThatBreaksOffKeepsItsStart()
    {
        const Ingested file("a.rtf", R"({\rtf1 red {\b owl)");
        QCOMPARE(file.text(), u"red owl");
        QCOMPARE(file.noted(NoteKind::Damaged), u"a.rtf");
        QVERIFY(read(std::string(5000, '{')).says("nested"));
    }
};

GRAMSCOPE_TEST(RtfTest)

} // namespace gramscope::test

#include "rtftest.moc"
