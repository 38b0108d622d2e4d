#pragma once

#include "engine/phrase/layout.h"
#include "engine/store/mappedfile.h"
#include "engine/succinct/rankedbits.h"

namespace gramscope::phrase {

/// A word's place in its segment.
using Position = std::uint32_t;

/// A document's number within its segment.
using LocalDocument = std::uint32_t;

/// Relates the positions of one segment to its documents, either way in constant time.
class DocumentMap
{
public:
    explicit DocumentMap(const store::MappedFile &file)
        : DocumentMap(file.array<Position>(layout::Ends), file.array<succinct::RankedWord>(layout::Starts))
    {
    }

    DocumentMap(CheckedSpan<Position> ends, CheckedSpan<succinct::RankedWord> starts)
        : m_ends(ends)
        , m_starts(starts)
    {
        expectIntact(!m_ends.empty() && m_ends.size() <= UINT32_MAX);
    }

    std::uint32_t count() const { return std::uint32_t(m_ends.size() - 1); }

    Position start(LocalDocument document) const { return layout::startAfter(m_ends[document]); }
    Position end(LocalDocument document) const { return m_ends[document + 1ULL]; }
    std::uint32_t length(LocalDocument document) const { return end(document) - start(document); }

    void prefetch(LocalDocument document) const { succinct::prefetch(m_ends.all().data() + document); }
    void prefetchAt(Position position) const { m_starts.prefetch(position / layout::DocumentAlignment + 1); }

    LocalDocument at(Position position) const
    {
        const LocalDocument document = m_starts.rank(position / layout::DocumentAlignment + 1) - 1;
        expectIntact(document < count());
        return document;
    }

private:
    CheckedSpan<Position> m_ends;
    succinct::RankedBits m_starts;
};

} // namespace gramscope::phrase
