#include "tests/engine/ingest/pdfmaker.h"

#include "engine/core/qstrings.h"
#include "tests/engine/ingest/fixtures.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace gramscope::test {

namespace {

class PdfObjects
{
public:
    /// Returns a reference to it.
    std::string add(const std::string &object)
    {
        const std::string number = std::to_string(++m_count);
        m_table += QString::asprintf("%010zu 00000 n \n", m_bytes.size()).toStdString();
        m_bytes += number + " 0 obj\n" + object + "\nendobj\n";
        return ' ' + number + " 0 R";
    }

    std::string addStream(const std::string &keys, const std::string &content)
    {
        return add("<<" + keys + "/Length " + std::to_string(content.size()) + ">>\nstream\n" + content
                   + "\nendstream");
    }

    /// To the object that follows the next `between`.
    std::string referenceAfter(std::size_t between) const
    {
        return ' ' + std::to_string(m_count + between + 1) + " 0 R";
    }

    std::string finish(const std::string &trailer) const
    {
        const std::string size = std::to_string(m_count + 1);
        return m_bytes + "xref\n0 " + size + "\n0000000000 65535 f \n" + m_table + "trailer\n<</Size " + size
               + trailer + ">>\nstartxref\n" + std::to_string(m_bytes.size()) + "\n%%EOF\n";
    }

private:
    std::string m_bytes = "%PDF-1.4\n";
    std::string m_table;
    std::size_t m_count = 0;
};

} // namespace

PdfMaker &PdfMaker::page(const std::string &lines)
{
    m_pages.emplace_back();
    for (double y = 100; const QString &line : toQString(lines).split(u'\n'))
        put(72, std::exchange(y, y + 14), line.toStdString());
    return *this;
}

PdfMaker &PdfMaker::put(double x, double y, const std::string &text, double size)
{
    QByteArray codes;
    for (const QChar character : toQString(text)) {
        if (!m_glyphs.contains(character))
            m_glyphs += character;
        codes += char(m_glyphs.indexOf(character));
    }
    m_pages.back() += u"BT /F %1 Tf %2 %3 Td <"_s.arg(size).arg(x).arg(800 - y).toStdString()
                      + codes.toHex().toStdString() + "> Tj ET\n";
    return *this;
}

PdfMaker &PdfMaker::putWithMarks(double y, const std::string &text, double size)
{
    double x = 72;
    for (bool isRaised = false; const QString &piece : toQString(text).split(QRegularExpression(u"[{}]"_s))) {
        const double pieceSize = isRaised ? 0.65 * size : size;
        put(x, isRaised ? y - size / 3 : y, piece.toStdString(), pieceSize);
        x += double(piece.size()) * pieceSize / 2;
        isRaised = !isRaised;
    }
    return *this;
}

PdfMaker &PdfMaker::ligature(QChar shown, const QString &characters)
{
    m_ligature = {shown, characters};
    return *this;
}

PdfMaker &PdfMaker::drawForms(int count)
{
    m_pages.back() += "/X Do\n";
    m_forms = count;
    return *this;
}

PdfMaker &PdfMaker::info(const std::string &entries)
{
    m_info = entries;
    return *this;
}

PdfMaker &PdfMaker::xmp(const std::string &packet)
{
    m_xmp = packet;
    return *this;
}

PdfMaker &PdfMaker::attach(const std::string &name, const std::string &content)
{
    m_attachments.emplace_back(name, content);
    return *this;
}

std::string PdfMaker::unicodeMap() const
{
    QString map =
        u"1 begincodespacerange <00> <ff> endcodespacerange %1 beginbfchar\n"_s.arg(m_glyphs.size());
    for (int code = 0; const QChar glyph : m_glyphs) {
        map += QString::asprintf("<%02x> <", code++);
        for (const QChar character : glyph == m_ligature.first ? m_ligature.second : QString(glyph))
            map += QString::asprintf("%04x", unsigned(character.unicode()));
        map += u">\n";
    }
    return map.toStdString() + "endbfchar";
}

std::string PdfMaker::bytes() const
{
    PdfObjects pdf;
    std::string form = pdf.addStream("/Subtype/Form/BBox[0 0 9 9]", "");
    const auto drawing = [](const std::string &inner) {
        return "/Subtype/Form/BBox[0 0 9 9]/Resources<</XObject<</X" + inner + ">>>>";
    };
    for (int count = 0; count < m_forms; ++count)
        form = pdf.addStream(drawing(form), "/X Do /X Do");
    const std::string font =
        pdf.add("<</Type/Font/Subtype/Type1/BaseFont/Helvetica/FirstChar 0/LastChar 255/Widths["
                + repeated("500 ", 256) + "]/ToUnicode" + pdf.addStream("", unicodeMap()) + ">>");
    const std::string pageKeys = "<</Type/Page/MediaBox[0 0 600 800]/Resources<</XObject<</X" + form
                                 + ">>/Font<</F" + font + ">>>>/Parent"
                                 + pdf.referenceAfter(2 * m_pages.size());
    std::string pages;
    for (const std::string &content : m_pages)
        pages += pdf.add(pageKeys + "/Contents" + pdf.addStream("", content) + ">>");
    std::string catalog =
        "<</Type/Catalog/Pages"
        + pdf.add("<</Type/Pages/Kids[" + pages + "]/Count " + std::to_string(m_pages.size()) + ">>");
    catalog +=
        "/Metadata" + pdf.addStream("/Type/Metadata/Subtype/XML", m_xmp) + "/Names<</EmbeddedFiles<</Names[";
    for (const auto &[name, content] : m_attachments) {
        catalog.append("(").append(name).append(")<</Type/Filespec/F(").append(name).append(")/EF<</F");
        catalog += pdf.addStream("/Type/EmbeddedFile", content) + ">>>>";
    }
    const std::string root = pdf.add(catalog + "]>>>>>>");
    return pdf.finish("/Root" + root + "/Info" + pdf.add("<<" + m_info + ">>"));
}

} // namespace gramscope::test
