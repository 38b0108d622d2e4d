#include "engine/analysis/alignedtext.h"

#include "engine/core/savefile.h"
#include "engine/text/utf8.h"

#include <unicode/uchar.h>

namespace gramscope::analysis {

namespace {

/// In the cells of a terminal.
std::size_t widthOf(std::string_view text)
{
    std::size_t width = text::asciiPrefix(text);
    for (std::size_t at = width; at < text.size();) {
        const auto character = UChar32(text::nextCharacter(text, at));
        const int kind = u_getIntPropertyValue(character, UCHAR_EAST_ASIAN_WIDTH);
        if ((U_GET_GC_MASK(character) & (U_GC_MN_MASK | U_GC_ME_MASK | U_GC_CF_MASK)) == 0)
            width += kind == U_EA_WIDE || kind == U_EA_FULLWIDTH ? 2 : 1;
    }
    return width;
}

std::string withoutBreaks(std::string text)
{
    std::ranges::replace_if(
        text, [](char byte) { return text::isAscii(byte) && byte < ' '; }, ' ');
    return text;
}

} // namespace

void writeAlignedText(const TableFile &table, QIODevice &file)
{
    const auto withTitles = [&](const TableFile::RowVisitor &visit) {
        visit(table.titleCells());
        table.forEachRow(visit);
    };
    std::vector<std::size_t> widths(table.columns.size());
    withTitles([&](std::span<const Cell> cells) {
        for (std::size_t column = 0; column < cells.size(); ++column)
            widths[column] = std::max(widths[column], widthOf(plainText(cells[column])));
    });

    std::string line = table.notesAsText();
    line += line.empty() ? "" : "\n";
    withTitles([&](std::span<const Cell> cells) {
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const std::string text = withoutBreaks(plainText(cells[column]));
            const std::string gap(widths[column] - std::min(widths[column], widthOf(text)), ' ');
            line.append(column > 0 ? "  " : "")
                .append(table.columns[column].isFlushRight ? gap + text : text + gap);
        }
        line.erase(line.find_last_not_of(' ') + 1).push_back('\n');
        if (file.write(line.data(), std::ssize(line)) != std::ssize(line))
            throwUnsaved(table.path, file);
        line.clear();
    });
}

} // namespace gramscope::analysis
