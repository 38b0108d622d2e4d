#include "engine/ingest/pdf/margins.h"

#include <QRegularExpression>

#include <cmath>

using namespace Qt::StringLiterals;

namespace gramscope::ingest::pdf {

namespace {

constexpr std::size_t MaxRows = 3;
constexpr qsizetype MaxRowLength = 300;

std::optional<int> romanValue(const QString &numeral)
{
    static const QRegularExpression valid(u"^(?=.)(xc|xl|l?x{0,3})(ix|iv|v?i{0,3})$"_s);
    if (!valid.match(numeral).hasMatch())
        return std::nullopt;
    int sum = 0;
    int before = 0;
    for (const QChar letter : numeral) {
        const int value = std::array{1, 5, 10, 50, 100}[std::size_t(QStringView(u"ivxlc").indexOf(letter))];
        sum += before < value ? value - 2 * before : value;
        before = value;
    }
    return sum;
}

std::optional<int> numberValue(const QString &number)
{
    if (!number.front().isDigit())
        return romanValue(number);
    int value = 0;
    for (const QChar digit : number)
        value = 10 * value + digit.digitValue();
    return value;
}

/// The number in "7", "- 7 -", "[vii]" or "7 / 9".
std::optional<int> bareNumber(const QString &text)
{
    static const QRegularExpression bare(
        uR"(^[-–—\[( ]*(\p{Nd}{1,5}|[ivxlc]{1,8})(?: ?/ ?\d+)?[-–—\]) ]*$)"_s);
    const QRegularExpressionMatch match = bare.match(text.toLower());
    return match.hasMatch() ? numberValue(match.captured(1)) : std::nullopt;
}

/// The text as it is, and with each number in turn given by its distance from the page's own.
QSet<QString> signsOf(const QString &text, int page, const Box &place)
{
    static const QRegularExpression number(uR"((?<!\p{Nd})\p{Nd}{1,5}(?!\p{Nd})|\b[ivxlc]{1,8}\b)"_s);
    constexpr double Tolerance = 6;
    const double height = std::floor(place.top / Tolerance);
    QSet<QString> signs{u"%1 "_s.arg(height) + text, u"%1 "_s.arg(height + 1) + text};
    for (const QRegularExpressionMatch &match : number.globalMatch(text)) {
        if (const std::optional<int> value = numberValue(match.captured()))
            signs << QString(text).replace(match.capturedStart(), match.capturedLength(),
                                           u"\n%1\n"_s.arg(*value - page));
    }
    return signs;
}

} // namespace

Margins::Margins(const Lines &lines, int page)
    : m_edges{edgeOf(lines, page, false), edgeOf(lines, page, true)}
{
    for (const Line &line : lines)
        m_content = qHash(line.text, m_content);
}

Margins::Edge Margins::edgeOf(const Lines &lines, int page, bool isBottom)
{
    const auto outside = [&](std::size_t line) {
        return isBottom ? -lines[line].box.bottom : lines[line].box.top;
    };
    std::vector<std::size_t> order;
    for (std::size_t line = 0; line < lines.size(); ++line) {
        if (lines[line].quarterTurns == 0)
            order.push_back(line);
    }
    std::ranges::stable_sort(order, {}, outside);
    const double headingSize = 1.35 * UsualSize().add(lines).value();

    const bool hasProse = std::ranges::any_of(lines, [](const Line &line) { return line.text.size() >= 20; });

    Edge edge;
    for (auto first = order.begin(); first != order.end() && edge.size() < MaxRows;) {
        const Line &outermost = lines[*first];
        const auto end = std::find_if_not(first + 1, order.end(), [&](std::size_t line) {
            return lines[line].box.sharesRowWith(outermost.box);
        });
        Row row{.lines = {first, end}};
        row.isSetOff = end == order.end()
                       || outside(*end) - outside(*first) > outermost.box.height() + 0.8 * outermost.size;
        std::ranges::sort(row.lines, {}, [&](std::size_t line) { return lines[line].box.left; });
        QStringList cells;
        for (const std::size_t line : row.lines)
            cells << lines[line].text;
        const QString text = cells.join(u' ');
        if (text.size() > MaxRowLength || outermost.size > headingSize || outermost.startsNote)
            break;

        row.signs = signsOf(text, page, outermost.box);
        // Beside the page's number, a header may name a section that changes from page to page.
        if (edge.empty() && row.isSetOff && cells.size() <= 3 && !text.endsWith(u'.')) {
            for (const QString &cell : {cells.front(), cells.back()}) {
                if (const std::optional<int> number = bareNumber(cell))
                    row.signs << u"\n%1\n"_s.arg(*number - page);
            }
        }
        constexpr int LikeYears = 1000;
        row.isBareNumber = hasProse && end != order.end() && bareNumber(text).value_or(LikeYears) < LikeYears
                           && text == text.toLower();
        edge.push_back(std::move(row));
        first = end;
    }
    return edge;
}

bool Margins::recurs(std::size_t side, std::size_t depth, std::span<const Margins *const> nearby) const
{
    const Row &row = m_edges[side][depth];
    std::size_t others = 0;
    std::size_t witnesses = 0;
    for (const Margins *other : nearby) {
        // A copy of the page repeats its body too.
        if (other->m_content == m_content || other->m_content == 0)
            continue;
        ++others;
        witnesses += std::ranges::any_of(
            other->m_edges[side], [&](const Row &theirs) { return theirs.signs.intersects(row.signs); });
    }
    // Left and right pages may differ, and a first page may have no header.
    if (depth == 0 && row.isSetOff)
        return witnesses >= (others < Reach ? 1 : 2);
    return witnesses >= std::clamp<std::size_t>(others, 1, 2) && 5 * witnesses >= 2 * others;
}

Lines Margins::body(Lines lines, std::span<const Margins *const> nearby) const
{
    for (std::size_t side = 0; side < m_edges.size(); ++side) {
        const Edge &edge = m_edges[side];
        const auto isMargin = [&](std::size_t depth) {
            return (depth == 0 && edge[0].isBareNumber && edge[0].isSetOff) || recurs(side, depth, nearby);
        };
        std::size_t rows = 0;
        while (rows < edge.size() && isMargin(rows))
            ++rows;
        // Further rows that run straight on into the body are part of it, as in a form.
        while (rows > 1 && !edge[rows - 1].isSetOff)
            --rows;
        for (const Row &row : std::span(edge).first(rows)) {
            for (const std::size_t line : row.lines)
                lines[line].text.clear();
        }
    }
    std::erase_if(lines, [](const Line &line) { return line.text.isEmpty(); });
    return lines;
}

} // namespace gramscope::ingest::pdf
