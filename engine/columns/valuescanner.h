#pragma once

#include "engine/columns/attribute.h"

namespace gramscope::columns {

/// Some values of an attribute.
class ValueSet
{
public:
    /// They rise.
    explicit ValueSet(std::vector<std::uint32_t> values);

    std::span<const std::uint32_t> values() const { return m_values; }

    bool contains(std::uint32_t value) const
    {
        const std::uint32_t bit = std::min(value - m_least, m_range);
        return m_bits[bit / 64] >> bit % 64 & 1;
    }

private:
    std::vector<std::uint32_t> m_values;
    std::uint32_t m_least = 0;
    std::uint32_t m_range = 0;
    std::vector<std::uint64_t> m_bits; ///< From the least on. That of m_range is clear.
};

/// Finds the tokens that have one of some values by reading their column. For one thread.
class ValueScanner
{
public:
    /// Both must outlive the scanner.
    ValueScanner(const Attribute &attribute, const ValueSet &values);

    /// Sets a bit for each token from 64 times `firstWord` on, and clears the others.
    void scan(std::uint64_t firstWord, std::span<std::uint64_t> out);

private:
    std::uint64_t scanColumn(std::uint64_t first, std::uint64_t count) const;
    void scanWords(std::uint64_t first, std::uint64_t end);
    void scanRareWords(std::uint64_t first, std::uint64_t end);

    const Attribute &m_attribute;
    const ValueSet &m_values;
    std::vector<std::uint8_t> m_byColumnCode; ///< Empty if none is wanted, like the next.
    std::vector<std::uint8_t> m_byWordCode;
    bool m_wantsRareWords = false;
    std::vector<std::uint64_t> m_wordBits;
};

} // namespace gramscope::columns
