#include "engine/ingest/rtf/rtfcharacters.h"

#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/encodings/converter.h"

#include <QChar>

#include <utility>

namespace gramscope::ingest {

namespace {

/// Windows' number for the fonts whose bytes are pictures, as those of Wingdings are.
constexpr int SymbolCodePage = 42;

/// By the values of \fcharset. 0 stands for the document's.
int codePageOfCharset(int charset)
{
    static const std::map<int, int> codePages{
        {0, 1252},   {2, SymbolCodePage}, {77, 10000}, {78, 932},   {79, 949},   {80, 936},   {81, 950},
        {85, 10006}, {86, 10081},         {88, 10029}, {89, 10007}, {128, 932},  {129, 949},  {134, 936},
        {136, 950},  {161, 1253},         {162, 1254}, {163, 1258}, {177, 1255}, {178, 1256}, {186, 1257},
        {204, 1251}, {222, 874},          {238, 1250}, {254, 437},  {255, 850},
    };
    const auto found = codePages.find(charset);
    return found == codePages.end() ? 0 : found->second;
}

/// UTF-8 for one that is not known, so that its bytes outside ASCII are reported.
std::string encodingOfCodePage(int codePage)
{
    for (const char *prefix : {"windows-", "cp"}) {
        if (std::string name = prefix + std::to_string(codePage); Converter::knows(name))
            return name;
    }
    return "UTF-8";
}

} // namespace

void RtfCharacters::takeControl(const RtfToken &control)
{
    if (control.text == "ansicpg" && control.parameter > 0)
        m_documentCodePage = *control.parameter;
    else if (control.text == "mac")
        m_documentCodePage = 10000;
    else if (control.text == "pc" || control.text == "pca")
        m_documentCodePage = control.text == "pc" ? 437 : 850;
    else if (control.text == "deff")
        m_defaultFont = control.parameter.value_or(0);
}

void RtfCharacters::takeFontTableControl(const RtfToken &control)
{
    constexpr std::size_t MostFonts = 1 << 16;
    if (!control.parameter || m_fontCodePages.size() == MostFonts)
        return;
    if (control.text == "f")
        m_declaredFont = *control.parameter;
    else if (control.text == "fcharset")
        m_fontCodePages[m_declaredFont] = codePageOfCharset(*control.parameter);
    else if (control.text == "cpg")
        m_fontCodePages[m_declaredFont] = *control.parameter;
}

void RtfCharacters::addBytes(std::string_view bytes, std::optional<int> font)
{
    const auto found = m_fontCodePages.find(font.value_or(m_defaultFont));
    const int codePage = found == m_fontCodePages.end() ? 0 : found->second;
    if (codePage != m_bytesCodePage)
        convertBytes();
    m_bytesCodePage = codePage;
    m_bytes += bytes;
    if (m_bytes.size() + m_text.size() > MaxRecordBytes)
        throw BadInput::tooLarge(MaxRecordBytes);
}

void RtfCharacters::addUtf16(char16_t unit)
{
    convertBytes();
    const char16_t high = std::exchange(m_highSurrogate, QChar::isHighSurrogate(unit) ? unit : 0);
    if (high != 0 && QChar::isLowSurrogate(unit))
        text::appendCharacter(m_text, QChar::surrogateToUcs4(high, unit));
    else if (!QChar::isSurrogate(unit))
        text::appendCharacter(m_text, unit);
}

std::string RtfCharacters::take()
{
    convertBytes();
    std::ranges::replace_if(
        m_text, [](unsigned char byte) { return byte < ' ' && byte != '\t' && byte != '\n'; }, ' ');
    return std::exchange(m_text, {});
}

void RtfCharacters::convertBytes()
{
    constexpr char32_t SymbolsInPrivateUse = 0xf000;
    const std::string bytes = std::exchange(m_bytes, {});
    if (m_bytesCodePage == SymbolCodePage) {
        for (const unsigned char byte : bytes)
            text::appendCharacter(
                m_text, isAsciiLetter(char(byte)) || byte > 0x7f ? SymbolsInPrivateUse + byte : byte);
    } else if (text::isAscii(bytes)) {
        m_text += bytes;
    } else {
        const bool takesChosen = !m_chosen.empty() && (m_bytesCodePage == 0 || m_bytesCodePage == 1252);
        const std::string converted = Converter::convertAll(
            takesChosen ? m_chosen
                        : encodingOfCodePage(m_bytesCodePage == 0 ? m_documentCodePage : m_bytesCodePage),
            bytes);
        m_replacedAny |= contains(converted, "\ufffd");
        m_text += converted;
    }
}

} // namespace gramscope::ingest
