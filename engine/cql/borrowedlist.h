#pragma once

#include "engine/columns/valuescanner.h"
#include "engine/cql/source.h"

namespace gramscope::cql {

/// The tokens of some rare words of a plain corpus that has no lists of its own, from another index.
class BorrowedList
{
public:
    /// Nothing unless all values are running words, and those have at most so many places.
    static std::optional<BorrowedList> of(const columns::Attribute &attribute,
                                          const columns::ValueSet &values, const Source &source,
                                          std::uint64_t mostPlaces, const std::stop_token &stop);

    std::uint64_t size() const { return m_shape.count; }
    /// It must not outlive the list.
    succinct::EliasFanoCursor cursor() const { return {m_bytes, m_shape}; }

private:
    BorrowedList(std::span<const std::uint64_t> tokens, std::uint64_t bound);

    succinct::EliasFano m_shape;
    std::vector<char> m_bytes;
};

} // namespace gramscope::cql
