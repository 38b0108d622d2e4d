#pragma once

#include "engine/columns/wordreader.h"
#include "engine/query/hits.h"

namespace gramscope::query {

/// Finds the words at and around hits, within their documents. It is quickest in corpus order, and serves
/// one thread. The corpus must outlive it.
class Surroundings
{
public:
    /// The positions from `begin` up to `end`.
    struct Range
    {
        std::size_t size() const { return end - begin; }

        std::uint64_t begin = 0;
        std::uint64_t end = 0;
    };

    /// The nearest words on one side of a hit.
    struct Side
    {
        Range words; ///< Fewer than were asked for at the ends of the document.
        std::string_view rest; ///< If the hit cuts the nearest word, the part of it on this side.
    };

    explicit Surroundings(const corpus::Corpus &corpus);

    columns::WordReader &reader() const { return *m_reader; }

    Occurrence wordsTouching(const Match &hit);

    Range before(const Occurrence &hit, std::uint64_t most)
    {
        enter(hit.document);
        expectIntact(m_words.begin <= hit.position);
        return {hit.position - std::min(most, hit.position - m_words.begin), hit.position};
    }

    Range after(const Occurrence &hit, std::uint64_t most)
    {
        enter(hit.document);
        expectIntact(hit.end() <= m_words.end);
        return {hit.end(), hit.end() + std::min(most, m_words.end - hit.end())};
    }

    Side before(const Match &hit, std::uint64_t most)
    {
        const columns::WordReader::Place place = placeOf(hit.document, hit.offset);
        return {before(Occurrence{hit.document, place.position + place.cutsWord()}, most),
                asText(m_text.slice(number(hit.offset) - place.bytesBefore, number(hit.offset)))};
    }

    Side after(const Match &hit, std::uint64_t most)
    {
        const columns::WordReader::Place place = placeOf(hit.document, hit.end());
        return {after(Occurrence{hit.document, place.position}, most),
                asText(m_text.slice(number(hit.end()), number(hit.end()) + place.bytesAfter))};
    }

private:
    void enter(DocumentId document)
    {
        if (std::exchange(m_document, document) != document)
            m_words = {m_map.start(document), m_map.start(DocumentId(number(document) + 1))};
    }

    columns::WordReader::Place placeOf(DocumentId document, ByteOffset offset)
    {
        if (std::exchange(m_textDocument, document) != document) {
            m_text = std::span(m_documents.text(document));
            m_textStart = m_documents.start(document);
        }
        return m_reader->placeAt(m_textStart + number(offset));
    }

    std::unique_ptr<columns::WordReader> m_reader;
    const documents::Collection &m_documents;
    const vocabulary::WordMap &m_map;

    // Those who ask about words alone never touch the text.
    std::optional<DocumentId> m_document;
    Range m_words;
    std::optional<DocumentId> m_textDocument;
    CheckedSpan<char> m_text;
    std::uint64_t m_textStart = 0;
};

} // namespace gramscope::query
