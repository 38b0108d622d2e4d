#pragma once

#include <QString>

#include <string>
#include <vector>

namespace gramscope::test {

/// Writes PDFs in a font that has any 255 characters, each half as wide as its size.
class PdfMaker
{
public:
    /// Starts a page of 600 by 800 points. Its lines stand at (72, 100) and below, 14 points apart.
    PdfMaker &page(const std::string &lines = {});
    /// From left to right, on a baseline that lies `y` below the top of the page.
    PdfMaker &put(double x, double y, const std::string &text, double size = 12);
    /// A line in which what stands between braces is raised and smaller.
    PdfMaker &putWithMarks(double y, const std::string &text, double size = 12);
    /// Makes `shown` the glyph for several characters.
    PdfMaker &ligature(QChar shown, const QString &characters);
    /// Draws a form, which draws the next of `count` twice, and so on.
    PdfMaker &drawForms(int count);

    /// Entries of the information dictionary.
    PdfMaker &info(const std::string &entries);
    PdfMaker &xmp(const std::string &packet);
    PdfMaker &attach(const std::string &name, const std::string &content);

    std::string bytes() const;

private:
    std::string unicodeMap() const;

    std::vector<std::string> m_pages;
    QString m_glyphs = QStringLiteral("?"); ///< By code.
    std::pair<QChar, QString> m_ligature;
    int m_forms = 0;
    std::string m_info;
    std::string m_xmp;
    std::vector<std::pair<std::string, std::string>> m_attachments;
};

} // namespace gramscope::test
