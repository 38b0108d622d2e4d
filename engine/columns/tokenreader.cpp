#include "engine/columns/tokenreader.h"

namespace gramscope::columns {

TokenReader::TokenReader(const Tokens &tokens, const Attribute *attribute)
    : WordReader(tokens.documents())
    , m_tokens(tokens)
    , m_attribute(attribute ? *attribute : tokens.attributes().front())
{
}

void TokenReader::readSpellings(std::uint64_t first, std::span<SpellingId> out)
{
    for (SpellingId &spelling : out) {
        spelling = SpellingId(m_attribute.valueAt(first++));
        expectIntact(number(spelling) < m_attribute.valueCount());
    }
}

Positions TokenReader::touching(const Match &match)
{
    const std::uint64_t begin = documents().start(match.document) + number(match.offset);
    const std::uint64_t first = placeAt(begin).position;
    const Place last = placeAt(begin + match.length);
    expectIntact(first <= last.position);
    if (!last.cutsWord())
        return {first, last.position};
    // Several tokens can stand for the text that is cut, as "de" and "le" do for "du".
    return {first, placeAt(begin + match.length + last.bytesAfter).position};
}

/// Tokens that share their text can lie in two blocks. That text then belongs to the first.
WordReader::Stretch TokenReader::stretchAtPosition(std::uint64_t position)
{
    const std::uint64_t block = position / layout::ExtentBlock;
    Stretch stretch{m_tokens.extents().stretchOf(block), block * layout::ExtentBlock,
                    m_tokens.extents().decode(block, m_room)};
    if (!stretch.words.empty())
        stretch.text = {stretch.words.front().end, std::max(stretch.text.end, stretch.words.back().end)};
    return stretch;
}

WordReader::Stretch TokenReader::stretchAtOffset(std::uint64_t corpusOffset)
{
    const Extents &extents = m_tokens.extents();
    const std::uint64_t first = extents.blockAt(corpusOffset) * layout::ExtentBlock;
    const Stretch stretch = stretchAtPosition(first);
    const bool isShared =
        first > 0 && corpusOffset < stretch.text.begin && extents[first - 1].end > corpusOffset;
    return isShared ? stretchAtPosition(first - 1) : stretch;
}

} // namespace gramscope::columns
