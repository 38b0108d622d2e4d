#pragma once

#include "engine/columns/wordreader.h"
#include "engine/query/hits.h"

namespace gramscope::query {

/// Up to so many words before and after a hit, within its document.
inline columns::Window windowAround(const Occurrence &hit, std::uint64_t left, std::uint64_t right,
                                    const vocabulary::WordMap &map)
{
    const std::uint64_t begin = map.start(hit.document);
    const std::uint64_t end = map.start(DocumentId(number(hit.document) + 1));
    expectIntact(begin <= hit.position && hit.end() <= end);
    return {{{hit.position - std::min(left, hit.position - begin), hit.position},
             {hit.end(), hit.end() + std::min(right, end - hit.end())}}};
}

/// Finds the words at and around hits, within their documents. It is quickest in corpus order, and serves
/// one thread. The corpus must outlive it.
class Surroundings
{
public:
    /// The nearest words on one side of a hit.
    struct Side
    {
        columns::Positions words; ///< Fewer than were asked for at the ends of the document.
        std::string_view rest; ///< If the hit cuts the nearest word, the part of it on this side.
    };

    explicit Surroundings(const corpus::Corpus &corpus);

    columns::WordReader &reader() const { return *m_reader; }

    Occurrence wordsTouching(const Match &hit);

    Side before(const Match &hit, std::uint64_t most)
    {
        const columns::WordReader::Place place = placeOf(hit.document, hit.offset);
        const std::uint64_t end = place.position + place.cutsWord();
        return {{end - std::min(most, end - m_words.begin), end},
                asText(m_text.slice(number(hit.offset) - place.bytesBefore, number(hit.offset)))};
    }

    Side after(const Match &hit, std::uint64_t most)
    {
        const columns::WordReader::Place place = placeOf(hit.document, hit.end());
        return {{place.position, place.position + std::min(most, m_words.end - place.position)},
                asText(m_text.slice(number(hit.end()), number(hit.end()) + place.bytesAfter))};
    }

private:
    void enter(DocumentId document);

    [[gnu::always_inline]] columns::WordReader::Place placeOf(DocumentId document, ByteOffset offset)
    {
        if (m_document != document) [[unlikely]]
            enter(document);
        const columns::WordReader::Place place = m_reader->placeAt(m_textStart + number(offset));
        expectIntact(m_words.begin <= place.position && place.position <= m_words.end);
        return place;
    }

    std::unique_ptr<columns::WordReader> m_reader;
    const documents::Collection &m_documents;
    const vocabulary::WordMap &m_map;

    std::optional<DocumentId> m_document;
    columns::Positions m_words;
    CheckedSpan<char> m_text;
    std::uint64_t m_textStart = 0;
};

} // namespace gramscope::query
