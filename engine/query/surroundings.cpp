#include "engine/query/surroundings.h"

namespace gramscope::query {

Surroundings::Surroundings(const corpus::Corpus &corpus)
    : m_reader(corpus.words().reader())
    , m_documents(corpus.documents())
    , m_map(corpus.wordMap())
{
}

void Surroundings::enter(DocumentId document)
{
    m_document = document;
    m_words = {m_map.start(document), m_map.start(DocumentId(number(document) + 1))};
    m_text = std::span(m_documents.text(document));
    m_textStart = m_documents.start(document);
}

Occurrence Surroundings::wordsTouching(const Match &hit)
{
    const std::uint64_t first = placeOf(hit.document, hit.offset).position;
    const columns::WordReader::Place end = placeOf(hit.document, hit.end());
    expectIntact(first <= end.position);
    return {hit.document, first, end.position + end.cutsWord() - first};
}

} // namespace gramscope::query
