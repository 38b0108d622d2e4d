#include "engine/lexicon/collation.h"

#include "engine/text/collator.h"
#include "engine/text/utf8.h"

#include <array>

namespace gramscope::lexicon {

namespace {

std::strong_ordering compareFully(std::string_view a, std::string_view b)
{
    static const text::Collator collator(text::Collator::Rules::Full);
    return collator.compare(a, b);
}

/// By byte: the place of a printable ASCII character in the alphabet, from 1 and case aside. Otherwise 0.
std::array<std::uint8_t, 256> placesInAlphabet()
{
    const text::Collator collator(text::Collator::Rules::LettersAlone);
    std::array<std::uint8_t, 256> places{};
    for (char character = ' '; character <= '~'; ++character) {
        std::uint8_t &place = places[std::uint8_t(character)] = 1;
        for (char other = ' '; other <= '~'; ++other)
            place += std::is_lt(collator.compare({&other, 1}, {&character, 1}));
    }
    return places;
}

/// The first difference of letters outweighs all of accents and case, so while both words are plain
/// ASCII a table decides. Equal means that it could not.
template<typename Bytes>
std::strong_ordering compareLetters(const Bytes &a, const Bytes &b)
{
    static const std::array<std::uint8_t, 256> places = placesInAlphabet();
    for (auto i = a.begin(), j = b.begin(); i != a.end() && j != b.end(); ++i, ++j) {
        const std::uint8_t one = places[std::uint8_t(*i)];
        const std::uint8_t other = places[std::uint8_t(*j)];
        if (one == 0 || other == 0)
            break;
        if (one != other)
            return std::compare_three_way()(one, other);
    }
    return std::strong_ordering::equal;
}

std::string reversed(std::string_view word)
{
    std::string out;
    for (std::size_t at = word.size(); at > 0;)
        text::appendCharacter(out, text::previousCharacter(word, at));
    return out;
}

struct Backwards
{
    auto begin() const { return word.rbegin(); }
    auto end() const { return word.rend(); }

    std::string_view word;
};

} // namespace

std::strong_ordering collate(std::string_view a, std::string_view b)
{
    const std::strong_ordering order = compareLetters(a, b);
    return std::is_neq(order) ? order : compareFully(a, b);
}

std::strong_ordering collateFromEnd(std::string_view a, std::string_view b)
{
    const std::strong_ordering order = compareLetters(Backwards{a}, Backwards{b});
    return std::is_neq(order) ? order : compareFully(reversed(a), reversed(b));
}

} // namespace gramscope::lexicon
