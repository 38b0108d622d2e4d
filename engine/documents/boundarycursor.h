#pragma once

#include "engine/core/structure.h"
#include "engine/documents/shard.h"
#include "engine/succinct/varint.h"

#include <optional>

namespace gramscope::documents {

/// Steps through the boundaries that the input stated in one document.
class BoundaryCursor
{
public:
    BoundaryCursor() = default;
    BoundaryCursor(const Shard &shard, DocumentId document)
        : m_at(shard.documentBoundaries(document).data())
        , m_end(m_at + shard.documentBoundaries(document).size())
        , m_offset(0)
    {
        advance();
    }

    /// The next one, if it lies at `offset` or before.
    std::optional<Boundary> takeUpTo(ByteOffset offset)
    {
        if (m_offset > number(offset))
            return std::nullopt;
        const Boundary taken = m_boundary;
        advance();
        return taken;
    }

private:
    void advance()
    {
        if (m_at == m_end) {
            m_offset = UINT64_MAX;
            return;
        }
        const std::uint64_t code = succinct::readVarint(m_at, m_end);
        m_offset += code >> 1;
        m_boundary = code & 1 ? Boundary::Paragraph : Boundary::Sentence;
    }

    const char *m_at = nullptr;
    const char *m_end = nullptr;
    std::uint64_t m_offset = UINT64_MAX;
    Boundary m_boundary{};
};

} // namespace gramscope::documents
