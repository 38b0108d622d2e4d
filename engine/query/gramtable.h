#pragma once

#include "engine/jobs/parallel.h"
#include "engine/ngram/table.h"
#include "engine/platform/memory.h"
#include "engine/succinct/bits.h"

#include <absl/container/flat_hash_map.h>

/// Counting n-grams in memory. They are dealt into parts by a hash, and each pass over the text counts one
/// part, so that any number of them fit, and passes run side by side.
namespace gramscope::query {

inline std::uint64_t hashOf(const ngram::Gram &words)
{
    std::uint64_t hash = 0;
    for (const std::uint32_t word : words)
        hash = std::rotl((hash ^ word) * 0x9e3779b97f4a7c15, 29);
    return hash * 0x9e3779b97f4a7c15;
}

struct GramHash
{
    std::size_t operator()(const ngram::Gram &words) const { return std::rotl(hashOf(words), 32); }
};

/// Spares a call of the library for each comparison.
struct GramEquality
{
    bool operator()(const ngram::Gram &a, const ngram::Gram &b) const
    {
        return ((a[0] ^ b[0]) | (a[1] ^ b[1]) | (a[2] ^ b[2]) | (a[3] ^ b[3]) | (a[4] ^ b[4])) == 0;
    }
};

template<typename Cell>
using GramTable = absl::flat_hash_map<ngram::Gram, Cell, GramHash, GramEquality,
                                      platform::HugePageAllocator<std::pair<const ngram::Gram, Cell>>>;

class GramParts
{
public:
    /// For at most so many distinct n-grams.
    explicit GramParts(std::uint64_t grams)
    {
        constexpr std::uint64_t WorthAThread = 200'000;
        constexpr std::uint64_t MostInMemory = 24'000'000;
        const std::uint64_t threads = std::min<std::uint64_t>(jobs::coreCount(), grams / WorthAThread + 1);
        m_count = threads * (grams / MostInMemory + 1);
    }

    std::size_t count() const { return m_count; }
    std::size_t of(const ngram::Gram &words) const { return (hashOf(words) >> 40) * m_count >> 24; }

private:
    std::size_t m_count;
};

} // namespace gramscope::query
