#include "engine/lexicon/gramtable.h"

#include "engine/succinct/gallop.h"

#include <numeric>

namespace gramscope::lexicon {

namespace {

/// A binary search that has no branch to mispredict.
std::optional<std::uint64_t> placeIn(const succinct::PackedArray &rising, std::uint64_t value)
{
    if (rising.size() == 0)
        return std::nullopt;
    std::uint64_t place = 0;
    for (std::uint64_t size = rising.size(); size > 1; size -= size / 2)
        place += rising[place + size / 2] <= value ? size / 2 : 0;
    return rising[place] == value ? std::optional(place) : std::nullopt;
}

} // namespace

GramTable::GramTable(const store::MappedFile &file)
    : m_shape(file.value<layout::Shape>(layout::Parameters))
    , m_alphabet(file.packed(layout::Alphabet))
    , m_keys(file.packed(layout::Keys))
    , m_listBounds(file.packed(layout::ListBounds))
    , m_irregular(file.packed(layout::Irregular))
    , m_lists(file.bytes(layout::Lists))
    , m_codeBits(layout::codeBits(m_alphabet.size()))
    , m_isPadded(file.has(layout::Padded))
{
    expectIntact(m_shape.n >= layout::MinGramLength && m_shape.n <= layout::MaxGramLength
                 && m_shape.blockWords > 0);
}

std::optional<std::uint64_t> GramTable::find(std::u32string_view gram) const
{
    const std::optional<std::uint64_t> key = keyOf(gram);
    return key ? placeIn(m_keys, *key) : std::nullopt;
}

std::pair<std::uint64_t, std::uint64_t> GramTable::startingWith(std::u32string_view fragment) const
{
    const std::optional<std::uint64_t> wanted = keyOf(fragment);
    if (!wanted)
        return {};
    const auto startOf = [&, spare = unsigned(m_shape.n - fragment.size()) * m_codeBits](std::size_t gram) {
        return m_keys[gram] >> spare;
    };
    const std::uint64_t first =
        succinct::bisect(0, size(), [&](std::size_t gram) { return startOf(gram) < *wanted; });
    return {first,
            succinct::bisect(first, size(), [&](std::size_t gram) { return startOf(gram) == *wanted; })};
}

std::vector<std::uint64_t> GramTable::holding(std::u32string_view fragment) const
{
    const auto [first, end] = startingWith(fragment);
    std::vector<std::uint64_t> grams(end - first);
    std::iota(grams.begin(), grams.end(), first);
    const std::optional<std::uint64_t> wanted = keyOf(fragment);
    if (m_isPadded || !wanted)
        return grams;

    // Otherwise a word's last gram may hold it further in.
    const std::uint64_t mask = succinct::lowMask(unsigned(fragment.size()) * m_codeBits);
    for (std::uint64_t gram = 0; gram < size(); ++gram) {
        const std::uint64_t key = m_keys[gram];
        bool holds = false;
        if ((key & succinct::lowMask(m_codeBits)) == 0) {
            for (unsigned after = 0; after < m_shape.n - fragment.size(); ++after)
                holds |= (key >> after * m_codeBits & mask) == *wanted;
        }
        if (holds)
            grams.push_back(gram);
    }
    return grams;
}

std::uint64_t GramTable::costOfFragment(std::u32string_view fragment, std::uint32_t blockCount) const
{
    constexpr std::uint64_t BitsPerEntry = 4;
    constexpr std::uint64_t EntriesPerList = 32;
    if (!m_isPadded)
        return size() + blockCount / 4;
    const auto [first, end] = startingWith(fragment);
    return (m_listBounds[end] - m_listBounds[first]) / BitsPerEntry + (end - first) * EntriesPerList
           + blockCount / 64;
}

std::uint64_t GramTable::listLength(std::uint64_t gram) const
{
    succinct::BitReader in = list(gram);
    return succinct::readGamma(in);
}

void GramTable::readList(std::uint64_t gram, std::uint32_t limit, Blocks &blocks) const
{
    succinct::BitReader in = list(gram);
    const std::uint64_t length = succinct::readGamma(in);
    succinct::readGaps(in, m_shape.code, length, limit, blocks);
}

std::optional<std::uint64_t> GramTable::keyOf(std::u32string_view characters) const
{
    std::uint64_t key = 0;
    for (const char32_t character : characters) {
        key <<= m_codeBits;
        if (character == layout::Mark)
            continue;
        const std::optional<std::uint64_t> place = placeIn(m_alphabet, character);
        if (!place)
            return std::nullopt;
        key |= std::min(*place + 1, layout::MaxCode);
    }
    return key;
}

succinct::BitReader GramTable::list(std::uint64_t gram) const
{
    return {m_lists, m_listBounds[gram], m_listBounds[gram + 1]};
}

} // namespace gramscope::lexicon
