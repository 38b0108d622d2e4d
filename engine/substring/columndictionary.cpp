#include "engine/substring/columndictionary.h"

#include "engine/store/scratchfile.h"
#include "engine/succinct/bitwriter.h"

namespace gramscope::substring {

ColumnDictionary::ColumnDictionary(std::uint32_t number, unsigned columnBits, std::size_t maxEntries)
    : m_number(number)
    , m_columnBits(columnBits)
    , m_maxEntries(maxEntries)
{
}

bool ColumnDictionary::share(std::span<const std::uint64_t> matrix, std::string &out)
{
    // A column of fewer rows is no longer than a reference to it.
    constexpr unsigned LeastRowBits = 4;
    const auto cellBits = unsigned(std::countr_zero(matrix.size() * 64));
    if (cellBits < m_columnBits + LeastRowBits)
        return false;
    const layout::Bands bands(cellBits, m_columnBits);
    std::vector<std::uint64_t> columns(bands.columns());
    for (std::size_t index = 0; index < matrix.size(); ++index) {
        for (std::uint64_t word = matrix[index]; word != 0; word &= word - 1) {
            const auto cell = std::uint32_t(index * 64) + std::uint32_t(std::countr_zero(word));
            columns[bands.columnOf(cell)] |= std::uint64_t(1) << bands.rowOf(cell);
        }
    }

    const std::size_t known = m_entries.size();
    std::uint32_t highest = 0;
    for (std::uint64_t &column : columns) {
        const auto [place, isNew] = m_references.try_emplace(column, std::uint32_t(m_entries.size()));
        if (isNew)
            m_entries.push_back(column);
        column = place->second;
        highest = std::max(highest, place->second);
    }
    const layout::SharedMatrix header{std::uint32_t(std::bit_width(highest)), m_number};
    const std::size_t bytes = succinct::divideRoundingUp(columns.size() * header.width, 8);
    if (m_entries.size() > m_maxEntries
        || sizeof header + bytes + 8 * (m_entries.size() - known) >= matrix.size_bytes()) {
        for (; m_entries.size() > known; m_entries.pop_back())
            m_references.erase(m_entries.back());
        return false;
    }

    succinct::BitWriter bits;
    bits.write(std::bit_cast<std::uint64_t>(header), 64);
    for (const std::uint64_t reference : columns)
        bits.write(reference, header.width);
    out.append(store::bytesOf(bits.finish()).data(), sizeof header + bytes);
    return true;
}

} // namespace gramscope::substring
