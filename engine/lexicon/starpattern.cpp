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

StarPattern::StarPattern(const Sequence &elements, std::optional<text::Folding> folding)
{
    using Kind = Element::Kind;
    constexpr std::size_t MostBytesOfCharacter = 4;
    bool hasGap = false;
    bool isBounded = true;
    std::size_t mostBytes = 0;
    for (const Element &element : elements) {
        if (element.kind != Kind::Literal) {
            const bool isOneCharacter = element.kind == Kind::AnyCharacter || element.kind == Kind::Class;
            m_leastBytes += isOneCharacter;
            mostBytes += MostBytesOfCharacter;
            isBounded &= isOneCharacter;
            m_isExact &= element.kind == Kind::AnyRun;
            hasGap = true;
            continue;
        }
        Piece piece(folding ? text::foldWord(element.text, *folding) : element.text);
        m_leastBytes += piece.text.size();
        mostBytes += piece.text.size();
        if (isBounded)
            piece.latestEnd = mostBytes;
        if (!hasGap)
            m_first = Piece(m_first.text + piece.text);
        else if (&element == &elements.back())
            m_last = std::move(piece);
        else
            m_middle.push_back(std::move(piece));
    }
    if (isBounded)
        m_mostBytes = mostBytes;
}

} // namespace gramscope::lexicon
