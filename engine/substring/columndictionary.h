#pragma once

#include "engine/substring/layout.h"

#include <absl/container/flat_hash_map.h>

#include <span>
#include <string>
#include <vector>

namespace gramscope::substring {

/// Gives equal columns of many matrices one number.
class ColumnDictionary
{
public:
    /// It is the part's dictionary of that number, and takes no more than `maxEntries`.
    ColumnDictionary(std::uint32_t number, unsigned columnBits, std::size_t maxEntries);

    /// Appends the matrix as references to its columns, if with its new entries that is shorter.
    bool share(std::span<const std::uint64_t> matrix, std::string &out);

    std::vector<std::uint64_t> takeEntries() { return std::move(m_entries); }

private:
    std::uint32_t m_number;
    unsigned m_columnBits;
    std::size_t m_maxEntries;
    std::vector<std::uint64_t> m_entries;
    absl::flat_hash_map<std::uint64_t, std::uint32_t> m_references;
};

} // namespace gramscope::substring
