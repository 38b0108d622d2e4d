#include "ui/reader/excerpt.h"

#include "engine/text/utf8.h"

#include <QList>

namespace gramscope::ui {

namespace {

/// The start of the line that holds `at` if it is near, or else of the character.
std::size_t boundaryBefore(std::string_view document, std::size_t at)
{
    constexpr std::size_t reach = 2000;
    if (at >= document.size())
        return document.size();
    const std::size_t from = at - std::min(at, reach);
    const std::size_t lineBreak = document.substr(from, at - from).rfind('\n');
    if (lineBreak != std::string_view::npos)
        return from + lineBreak + 1;
    return from == 0 ? 0 : text::characterStart(document, at);
}

/// Text counts as wrapped if hardly any line is longer than a terminal's. Short lines, as of verse and
/// headings, and indented ones stay apart.
void joinWrappedLines(QString &text)
{
    constexpr qsizetype shortestFull = 55;
    constexpr qsizetype longestFull = 84;
    const QString original = text;
    const QList<QStringView> lines = QStringView(original).split(u'\n');
    if (std::ranges::count_if(lines, [](QStringView line) { return line.size() > longestFull; })
        > lines.size() / 50)
        return;
    for (qsizetype i = 0, start = 0; i + 1 < lines.size(); start += lines[i++].size() + 1) {
        if (lines[i].size() >= shortestFull && !lines[i + 1].isEmpty() && !lines[i + 1].front().isSpace())
            text[start + lines[i].size()] = u' ';
    }
}

} // namespace

Excerpt::Excerpt(std::string_view document, std::uint64_t centre, bool joinLines)
    : m_documentSize(document.size())
{
    const std::uint64_t latestStart = m_documentSize - std::min(m_documentSize, Bytes);
    const std::uint64_t start = std::min(centre - std::min(centre, Bytes / 2), latestStart);
    m_begin = boundaryBefore(document, start);
    const std::string_view bytes =
        document.substr(m_begin, boundaryBefore(document, start + Bytes) - m_begin);

    m_positions.clear();
    for (std::size_t at = 0; at < bytes.size();) {
        const char32_t character = text::nextCharacter(bytes, at);
        m_positions.resize(at, int(m_text.size()));
        m_text.append(QStringView(QChar::fromUcs4(character)));
    }
    m_positions.push_back(int(m_text.size()));
    if (joinLines)
        joinWrappedLines(m_text);
}

int Excerpt::positionOf(std::uint64_t offset) const
{
    return m_positions[std::clamp(offset, begin(), end()) - m_begin];
}

std::uint64_t Excerpt::offsetOf(int position) const
{
    return std::min(
        end(),
        m_begin + std::uint64_t(std::ranges::lower_bound(m_positions, position) - m_positions.begin()));
}

} // namespace gramscope::ui
