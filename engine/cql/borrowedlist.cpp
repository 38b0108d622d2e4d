#include "engine/cql/borrowedlist.h"

#include "engine/succinct/lists.h"

namespace gramscope::cql {

namespace {

/// The words that have these spellings, or nothing if they have more than `most` places.
std::optional<std::vector<WordId>> rareWordsOf(std::span<const std::uint32_t> spellings,
                                               const vocabulary::Vocabulary &vocabulary, std::uint64_t most)
{
    // Opening a word's list takes as long as visiting so many places.
    constexpr std::uint64_t PlacesPerWord = 8;
    if (spellings.size() > most / PlacesPerWord)
        return std::nullopt;
    std::vector<WordId> words(spellings.size());
    std::ranges::transform(spellings, words.begin(),
                           [&](std::uint32_t spelling) { return vocabulary.wordOf(SpellingId(spelling)); });
    succinct::sortDistinct(words);
    std::uint64_t places = 0;
    for (const WordId word : words)
        places += PlacesPerWord + vocabulary.count(word);
    return places <= most ? std::optional(std::move(words)) : std::nullopt;
}

} // namespace

std::optional<BorrowedList> BorrowedList::of(const columns::Attribute &attribute,
                                             const columns::ValueSet &values, const Source &source,
                                             std::uint64_t mostPlaces, const std::stop_token &stop)
{
    if (!source.findWord || values.values().empty() || values.values().back() >= attribute.firstInColumn())
        return std::nullopt;
    const columns::Attribute::Words &column = *attribute.words();
    const columns::Tokens &all = source.tokens;
    const auto words = rareWordsOf(values.values(), column.vocabulary, mostPlaces);
    if (!words)
        return std::nullopt;

    std::vector<std::uint64_t> tokens;
    for (const WordId word : *words) {
        bool takesAll = true;
        column.vocabulary.forEachSpelling(
            word, [&](SpellingId spelling) { takesAll &= values.contains(number(spelling)); });
        const auto add = [&](DocumentId document, std::uint64_t position) {
            if (takesAll || values.contains(number(column.spellings[position])))
                tokens.push_back(column.isWord.selectBetween(position, all.start(document),
                                                             all.start(DocumentId(number(document) + 1))));
        };
        source.findWord(word, add, stop);
    }
    succinct::sortDistinct(tokens);
    expectIntact(!tokens.empty() && tokens.back() < all.count());
    return BorrowedList(tokens, all.count());
}

BorrowedList::BorrowedList(std::span<const std::uint64_t> tokens, std::uint64_t bound)
    : m_shape(tokens.size(), bound)
    , m_bytes(m_shape.bits / 8 + 1 + sizeof(std::uint64_t))
{
    for (std::size_t index = 0; index < tokens.size(); ++index)
        m_shape.put(m_bytes.data(), index, tokens[index]);
}

} // namespace gramscope::cql
