#include "engine/query/surroundings.h"

namespace gramscope::query {

Surroundings::Surroundings(const corpus::Corpus &corpus)
    : m_reader(corpus.words().reader())
    , m_documents(corpus.documents())
    , m_map(corpus.wordMap())
{
}

Occurrence Surroundings::wordsTouching(const Match &hit)
{
    const std::uint64_t first = placeOf(hit.document, hit.offset).position;
    const columns::WordReader::Place end = placeOf(hit.document, hit.end());
    expectIntact(first <= end.position);
    return {hit.document, first, end.position + end.cutsWord() - first};
}

} // namespace gramscope::query
