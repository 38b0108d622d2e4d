#include "engine/substring/easedneedle.h"

namespace gramscope::substring {

namespace {

/// By length matched: the longest start that is also its end.
std::vector<std::uint32_t> bordersOf(std::u32string_view sought)
{
    std::vector<std::uint32_t> borders(sought.size() + 1);
    for (std::uint32_t at = 1, border = 0; at < sought.size(); borders[++at] = border) {
        while (border > 0 && sought[at] != sought[border])
            border = borders[border];
        border += sought[at] == sought[border];
    }
    return borders;
}

} // namespace

EasedNeedle::EasedNeedle(std::u32string characters, const text::Easing &easing)
    : m_characters(std::move(characters))
    , m_easing(easing)
{
}

std::optional<Hit> EasedNeedle::hitAround(std::string_view text, Anchor anchor) const
{
    text::EasedReader<true> right(text, anchor.at, m_easing);
    for (std::size_t skipped = 0; skipped < anchor.inImage; ++skipped)
        right.next();
    for (const char32_t wanted : std::u32string_view(m_characters).substr(anchor.inNeedle)) {
        if (right.next() != wanted)
            return std::nullopt;
    }
    if (anchor.inNeedle == 0)
        return hitBetween(text, anchor.at, right.farEnd());

    std::size_t after = anchor.at;
    const std::size_t letters = m_easing.imageOf(text::nextCharacter(text, after)).size;
    text::EasedReader<false> left(text, after, m_easing);
    for (std::size_t skipped = anchor.inImage; skipped < letters; ++skipped)
        left.next();
    for (std::size_t at = anchor.inNeedle; at-- > 0;) {
        if (left.next() != m_characters[at])
            return std::nullopt;
    }
    return hitBetween(text, left.farEnd(), right.farEnd());
}

/// Knuth, Morris and Pratt's search.
void EasedNeedle::scan(std::string_view text, Pager &pager, const std::stop_token &stop) const
{
    constexpr std::size_t CharactersInBatch = 4096;
    const std::vector<std::uint32_t> borders = bordersOf(m_characters);
    std::vector<std::size_t> starts(std::bit_ceil(m_characters.size())); // Of the last characters, in a ring.
    std::vector<Hit> hits;
    std::size_t read = 0;
    for (std::size_t begin = 0; begin < text.size() && !pager.hasEnough();) {
        text::EasedReader<true> reader(text, begin, m_easing);
        std::size_t matched = 0;
        for (char32_t character = 0; !pager.hasEnough() && (character = reader.next()) != reader.End;) {
            starts[read++ & (starts.size() - 1)] = reader.nearEnd();
            while (matched > 0 && character != m_characters[matched])
                matched = borders[matched];
            matched += character == m_characters[matched];
            if (matched == m_characters.size()) {
                hits.push_back(
                    hitBetween(text, starts[(read - matched) & (starts.size() - 1)], reader.farEnd()));
                matched = borders[matched];
            }
            if (read % CharactersInBatch == 0) {
                throwIfStopped(stop);
                pager.add(std::exchange(hits, {}));
            }
        }
        begin = reader.farEnd() + 1;
    }
    pager.add(hits);
}

Hit EasedNeedle::hitBetween(std::string_view text, std::size_t begin, std::size_t end) const
{
    return {begin, std::uint32_t(m_easing.endOfAccents(text, end) - begin)};
}

} // namespace gramscope::substring
