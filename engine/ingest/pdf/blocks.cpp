#include "engine/ingest/pdf/blocks.h"

#include "engine/ingest/pdf/letters.h"

#include <map>

namespace gramscope::ingest::pdf {

namespace {

/// From one line down to the next, as a multiple of their size; nothing unless it stands below in like type.
std::optional<double> pitchBetween(const Line &line, const Line &next)
{
    constexpr double DoubleSpaced = 2.6;
    const double pitch = (next.box.bottom - line.box.bottom) / std::max(line.size, 1.0);
    const bool isAlike = line.quarterTurns == next.quarterTurns && !isSmaller(line.size, next.size)
                         && !isSmaller(next.size, line.size);
    const bool isBelow = next.box.left < line.box.right && line.box.left < next.box.right && pitch > 0.5
                         && pitch < DoubleSpaced;
    return isAlike && isBelow ? std::optional(pitch) : std::nullopt;
}

/// For each size of type, the pitch within paragraphs: a low one, as those between them are wider.
std::map<double, double> usualPitches(const Lines &lines)
{
    std::map<double, std::vector<double>> seen;
    for (std::size_t at = 1; at < lines.size(); ++at) {
        if (const std::optional<double> pitch = pitchBetween(lines[at - 1], lines[at]))
            seen[lines[at].size].push_back(*pitch);
    }
    std::map<double, double> usual;
    for (auto &[size, pitches] : seen) {
        std::ranges::sort(pitches);
        usual[size] = std::max(pitches[pitches.size() / 3], 1.0);
    }
    return usual;
}

bool startsItem(const Line &line)
{
    return line.startsNote || QStringView(u"•◦▪■●‣⁃\uf0b7\uf0a7").contains(line.text.front());
}

/// Lines that follow each other at an even pitch.
class Column
{
public:
    explicit Column(std::span<const Line> lines)
        : m_lines(lines)
    {
        std::vector<double> ends;
        for (const Line &line : lines)
            ends.push_back(line.box.right);
        std::ranges::sort(ends, std::greater());
        const double size = lines.front().size;
        // The longest line may be the only full one, or one that sticks out.
        if (ends.size() > 2 || (ends.size() == 2 && ends[0] - ends[1] < 2 * size))
            m_margin = ends[1];
        else if (ends[0] - lines.front().box.left > WideInSizes * size)
            m_margin = ends[0];
    }

    void appendBlocks(std::vector<Block> &blocks) const
    {
        for (std::size_t at = 0; at < m_lines.size(); ++at) {
            const Line &line = m_lines[at];
            if (at == 0 || startsParagraph(m_lines[at - 1], line))
                blocks.push_back(
                    {.size = line.size, .quarterTurns = line.quarterTurns, .startsItem = startsItem(line)});
            blocks.back().lines << line.text;
            blocks.back().fillsLastLine = m_margin && m_lines.size() > 1
                                          && line.box.width() > NarrowInSizes * line.size
                                          && *m_margin - line.box.right < 0.15 * line.box.width();
        }
    }

private:
    static constexpr double NarrowInSizes = 10;
    static constexpr double WideInSizes = 25;

    bool startsParagraph(const Line &before, const Line &line) const
    {
        const bool hasEnded = endsSentence(before.text);
        if (startsItem(line) && (hasEnded || !line.startsNote))
            return true;
        if (line.text.front().isLower() || before.text.endsWith(u'-') || before.text.endsWith(u','))
            return false;
        if (hasEnded && line.box.left - before.box.left > 0.7 * line.size)
            return true;
        const double room = m_margin.value_or(before.box.right) - before.box.right;
        return room > firstWordWidth(line) + 2 * line.size && (hasEnded || room > 0.5 * before.box.width());
    }

    static double firstWordWidth(const Line &line)
    {
        const qsizetype length =
            joinWithoutSpace(line.text.left(1), line.text) ? 1 : line.text.section(u' ', 0, 0).size();
        return line.box.width() * double(length) / double(line.text.size());
    }

    std::span<const Line> m_lines;
    std::optional<double> m_margin; ///< On the side where lines end.
};

} // namespace

std::vector<Block> blocksOf(Lines lines)
{
    const auto leftwards =
        std::ranges::count_if(lines, [](const Line &line) { return runsLeftwards(line.text); });
    if (2 * leftwards > std::ssize(lines)) {
        for (Line &line : lines)
            line.box.left = -std::exchange(line.box.right, -line.box.left);
    }
    const std::map<double, double> pitches = usualPitches(lines);
    const auto standApart = [&](const Line &line, const Line &next) {
        const std::optional<double> pitch = pitchBetween(line, next);
        return !pitch || *pitch > pitches.at(next.size) + 0.25;
    };
    std::vector<Block> blocks;
    for (auto first = lines.begin(); first != lines.end();) {
        const auto last = std::adjacent_find(first, lines.end(), standApart);
        const auto end = last == lines.end() ? last : last + 1;
        Column({first, end}).appendBlocks(blocks);
        first = end;
    }
    return blocks;
}

} // namespace gramscope::ingest::pdf
