#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace gramscope::vocabulary {

/// XXH3, which is the same on every machine, as the stored hash table needs.
std::uint64_t hashWord(std::string_view word);

/// Numbers strings in the order in which they first come, in about 18 bytes each beside their own.
class SpellingTable
{
public:
    /// Leaves a RunningWord one bit for itself.
    static constexpr std::uint32_t MaxSize = (1U << 31) - 1;

    /// Throws Error::Kind::Input when the table is full.
    std::uint32_t intern(std::string_view spelling)
    {
        return intern(spelling, std::uint32_t(hashWord(spelling)));
    }

    /// The numbers here of all that another table has, by its numbers. The cache misses overlap.
    std::vector<std::uint32_t> internAll(const SpellingTable &other);

    std::uint32_t size() const { return std::uint32_t(m_bounds.size() - 1); }

    std::string_view operator[](std::uint32_t id) const
    {
        return {m_bytes.data() + m_bounds[id], m_bounds[id + 1] - m_bounds[id]};
    }

    /// Frees what only intern() needs, which must not be called again.
    void freeze() { m_slots = std::vector<Slot>(); }

private:
    struct Slot
    {
        std::uint32_t hash = 0;
        std::uint32_t idPlusOne = 0;
    };

    std::uint32_t intern(std::string_view spelling, std::uint32_t hash);
    void grow();

    std::string m_bytes;
    std::vector<std::uint32_t> m_bounds{0};
    std::vector<Slot> m_slots = std::vector<Slot>(1024);
};

} // namespace gramscope::vocabulary
