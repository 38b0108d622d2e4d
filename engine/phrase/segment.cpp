#include "engine/phrase/segment.h"

#include "engine/succinct/gallop.h"

#include <QVarLengthArray>

namespace gramscope::phrase {

namespace {

const store::MappedFile &fileOfDocuments(const store::FileSet &files, std::uint32_t segment)
{
    const store::MappedFile &words = files[layout::fileName(layout::WordsFile, segment)];
    return words.has(layout::Ends) ? words : files[layout::fileName(layout::DocumentsFile, segment)];
}

} // namespace

Segment::Segment(const store::FileSet &files, std::uint32_t number, DocumentId first,
                 const NgramScheme &scheme, bool complete)
    : m_first(first)
    , m_scheme(scheme)
    , m_complete(complete)
    , m_documents(fileOfDocuments(files, number))
    , m_words(files[layout::fileName(layout::WordsFile, number)], m_documents)
    , m_ngrams(files[layout::fileName(layout::NgramsFile, number)], m_documents)
    , m_keys(files[layout::fileName(layout::NgramsFile, number)].packed(layout::Keys))
{
    if (const store::MappedFile &words = files[layout::fileName(layout::WordsFile, number)];
        words.has(layout::SpellingRanks))
        m_spellingRanks = words.packed(layout::SpellingRanks);
    if (const store::MappedFile &ngrams = files[layout::fileName(layout::NgramsFile, number)];
        ngrams.has(layout::KeyPages)) {
        m_keyPages = ngrams.packed(layout::KeyPages);
        m_keyPageBits = layout::keyPageBits(m_keys.size(), m_keys[m_keys.size() - 1]);
    }
}

std::optional<PostingList> Segment::ngramList(std::span<const NgramScheme::Symbol> symbols) const
{
    const std::optional<std::uint64_t> key = m_scheme.key(symbols);
    if (!key)
        return std::nullopt;
    std::pair<std::uint64_t, std::uint64_t> among{0, m_keys.size()};
    if (const std::uint64_t page = *key >> m_keyPageBits; page + 1 < m_keyPages.size())
        among = std::minmax({m_keyPages[page], m_keyPages[page + 1]});
    const std::size_t index =
        succinct::bisect(among.first, among.second, [&](std::size_t i) { return m_keys[i] < *key; });
    if (index < m_keys.size() && m_keys[index] == *key)
        return m_ngrams[index];
    return m_complete ? std::optional(PostingList()) : std::nullopt;
}

Cover Segment::cover(std::span<const WordId> words) const
{
    if (words.size() == 1)
        return {{{.length = 1}, list(words[0])}};
    for (const WordId word : words)
        m_words.prefetchHead(number(word));
    QVarLengthArray<NgramScheme::Symbol, 16> symbols(std::ssize(words));
    std::ranges::transform(words, symbols.begin(), [this](WordId word) { return m_scheme.symbol(word); });

    Cover lists;
    lists.reserve(MaxNgramLength * words.size());
    const auto sizeOf = [&](Stretch stretch) -> std::optional<std::uint64_t> {
        const std::optional<PostingList> found =
            stretch.length == 1 ? list(words[stretch.first])
                                : ngramList(std::span(symbols).subspan(stretch.first, stretch.length));
        if (!found)
            return std::nullopt;
        lists.push_back({stretch, *found});
        return found->size;
    };
    const std::vector<Stretch> chosen = cheapestCover(words.size(), sizeOf);
    std::erase_if(lists,
                  [&](const CoveringList &one) { return std::ranges::count(chosen, one.stretch) == 0; });
    return lists;
}

} // namespace gramscope::phrase
