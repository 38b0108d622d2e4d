#include "engine/lexicon/starpattern.h"

#include "engine/text/folding.h"

namespace gramscope::lexicon {

StarPattern::Piece::Piece(std::string literal)
    : text(std::move(literal))
{
    const std::size_t length = std::min(text.size(), sizeof head);
    std::memcpy(&head, text.data(), length);
    std::memset(&mask, 0xff, length);
}

std::optional<StarPattern> StarPattern::from(const Sequence &elements, bool folded)
{
    StarPattern pattern;
    bool hasStar = false;
    for (const Element &element : elements) {
        if (element.kind == Element::Kind::AnyRun) {
            hasStar = true;
            continue;
        }
        if (element.kind != Element::Kind::Literal)
            return std::nullopt;
        Piece piece(folded ? text::foldWord(element.text) : element.text);
        pattern.m_leastBytes += piece.text.size();
        if (!hasStar)
            pattern.m_first = std::move(piece);
        else if (&element == &elements.back())
            pattern.m_last = std::move(piece);
        else
            pattern.m_middle.push_back(std::move(piece));
    }
    if (!hasStar)
        pattern.m_mostBytes = pattern.m_leastBytes;
    return pattern;
}

} // namespace gramscope::lexicon
