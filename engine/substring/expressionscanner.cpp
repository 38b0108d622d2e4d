#include "engine/substring/expressionscanner.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/documents/layout.h"
#include "engine/text/accents.h"

namespace gramscope::substring {

namespace {

using regex::Expression;

/// A class takes what its characters count as, too. A dot still takes a space, though.
void addImages(regex::CharacterSet &set, const text::Easing &easing)
{
    const regex::CharacterSet listed{set.ranges};
    for (const std::u32string_view changed : {std::u32string_view(set.isNegated ? U"" : U"\n\t"),
                                              text::Easing::looseCharacters(), text::accentedCharacters()}) {
        for (const char32_t character : changed) {
            if (!listed.takes({&character, 1}))
                continue;
            if (const text::Easing::Image image = easing.imageOf(character); image.size == 1)
                set.ranges.push_back({image.characters.front(), image.characters.front()});
        }
    }
}

bool isSpace(const Expression &expression)
{
    return expression.kind == Expression::Kind::Character && expression.characters.listed(1) == U" ";
}

Hit hitOf(std::size_t begin, std::size_t end)
{
    if (end - begin > UINT32_MAX)
        throw Error::inQuery(Tr::tr("A match is longer than 4 GB."), 0);
    return {begin, std::uint32_t(end - begin)};
}

} // namespace

Expression easedExpression(Expression expression, const text::Easing &easing)
{
    for (Expression &part : expression.parts)
        part = easedExpression(std::move(part), easing);
    if (std::vector<Expression> &parts = expression.parts;
        easing.isLoose && expression.kind == Expression::Kind::Sequence)
        parts.erase(
            std::unique(parts.begin(), parts.end(),
                        [](const Expression &a, const Expression &b) { return isSpace(a) && isSpace(b); }),
            parts.end());
    if (expression.kind != Expression::Kind::Character)
        return expression;
    const std::optional<std::u32string> single = expression.characters.listed(1);
    if (!single) {
        addImages(expression.characters, easing);
        return expression;
    }
    Expression letters;
    const text::Easing::Image image = easing.imageOf(single->front());
    for (const char32_t letter : image.view())
        letters.parts.emplace_back(expression).characters.ranges = {{letter, letter}};
    return letters.parts.size() == 1 ? std::move(letters.parts.front()) : std::move(letters);
}

ExpressionScanner::ExpressionScanner(const Expression &expression, std::optional<text::Easing> easing,
                                     text::Folding folding, const std::stop_token &stop)
    : m_finder(expression, folding, stop)
    , m_easing(easing)
    , m_stop(stop)
{
}

void ExpressionScanner::setText(std::string_view text)
{
    m_finder.setText(m_text = text);
    m_done = 0;
}

std::size_t ExpressionScanner::nextCut(std::size_t at)
{
    return m_easing ? std::min(m_text.find(documents::layout::Separator, at), m_text.size())
                    : m_finder.nextBarrier(at);
}

void ExpressionScanner::appendHits(std::vector<Hit> &hits, std::size_t begin, std::size_t end)
{
    for (m_done = begin; m_done < end;) {
        if (m_easing) {
            const std::size_t cut = nextCut(m_done);
            appendEased(hits, std::exchange(m_done, cut + 1), cut);
        } else if (const std::optional<regex::Finder::Found> found = m_finder.find(m_done, end)) {
            hits.push_back(hitOf(found->begin, m_done = found->end));
        } else {
            m_done = end;
        }
    }
}

void ExpressionScanner::appendHitsAround(std::vector<Hit> &hits, std::size_t at)
{
    if (at < m_done || at >= m_text.size())
        return;
    std::size_t after = at;
    text::nextCharacter(m_text, after);
    appendHits(hits,
               m_easing ? m_text.rfind(documents::layout::Separator, at) + 1
                        : m_finder.earliestStart(at, m_done),
               after);
}

/// In one document, which is read a second time to tell where they stand.
void ExpressionScanner::appendEased(std::vector<Hit> &hits, std::size_t begin, std::size_t end)
{
    constexpr std::size_t BytesBetweenChecks = 1 << 16;
    m_eased.clear();
    text::EasedReader<true> reader(m_text.substr(0, end), begin, *m_easing);
    for (char32_t character = 0; (character = reader.next()) != reader.End;) {
        if (m_eased.size() % BytesBetweenChecks < sizeof character)
            throwIfStopped(m_stop);
        text::appendCharacter(m_eased, character);
    }
    m_finder.setText(m_eased);

    text::EasedReader<true> placer(m_text.substr(0, end), begin, *m_easing);
    std::size_t placed = 0;
    const auto readUpTo = [&](std::size_t bytes) {
        for (; placed < bytes; placer.next())
            text::nextCharacter(m_eased, placed);
    };
    while (const std::optional<regex::Finder::Found> found = m_finder.find(placed, m_eased.size())) {
        readUpTo(found->begin + 1);
        const std::size_t start = placer.nearEnd();
        readUpTo(found->end);
        hits.push_back(hitOf(start, m_easing->endOfAccents(m_text, placer.farEnd())));
    }
}

} // namespace gramscope::substring
