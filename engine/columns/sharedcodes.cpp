#include "engine/columns/sharedcodes.h"

#include "engine/columns/layout.h"

#include <numeric>

namespace gramscope::columns {

namespace {

void writeNumbers(store::FileWriter &file, std::string_view section, std::span<const std::uint32_t> numbers,
                  std::uint64_t bound)
{
    store::PackedWriter writer(file, section, numbers.size(), std::max<std::uint64_t>(bound, 1) - 1);
    for (const std::uint32_t each : numbers)
        writer.add(each);
    writer.finish();
}

} // namespace

SharedCodes::SharedCodes(store::Output &annotation)
    : m_output(annotation)
{
}

void SharedCodes::begin(const vocabulary::Numbering &numbering, std::uint64_t)
{
    m_table = {m_attributes++, std::uint32_t(numbering.spellings().size())};
    m_values.emplace(m_output);
    if (!m_codes)
        return;
    m_table.byCode.assign(m_tables.front().byCode.size(), Unset);
    m_unread = m_codes->items();
    m_newCodes.emplace(m_output);
}

void SharedCodes::add(std::span<const SpellingId> spellings)
{
    for (const SpellingId spelling : spellings)
        m_values->add(number(spelling));
    if (!m_newCodes)
        return;
    for (std::size_t at = 0; at < spellings.size(); ++at)
        m_newCodes->add(codeOf(m_unread[at], number(spellings[at])));
    m_unread = m_unread.subspan(spellings.size());
    if (m_splitFrom.size() > MostNewCodes)
        m_newCodes.reset();
}

std::uint32_t SharedCodes::codeOf(std::uint32_t old, std::uint32_t value)
{
    std::uint32_t &first = m_table.byCode[old];
    if (first == value || first == Unset) {
        first = value;
        return old;
    }
    const auto [split, isNew] =
        m_splits.try_emplace(std::uint64_t(old) << 32 | value, std::uint32_t(m_table.byCode.size()));
    if (isNew) {
        m_table.byCode.push_back(value);
        m_splitFrom.push_back(old);
    }
    return split->second;
}

bool SharedCodes::isWorthSharing() const
{
    const auto widthOf = [](std::uint64_t count) { return std::uint64_t(std::bit_width(count)); };
    const std::uint64_t codes = m_table.byCode.size();
    std::uint64_t growth = codes * widthOf(m_table.valueCount)
                           + m_values->size() * (widthOf(codes) - widthOf(codes - m_splitFrom.size()));
    for (const Table &table : m_tables)
        growth += m_splitFrom.size() * widthOf(table.valueCount);
    return growth < m_values->size() * widthOf(m_table.valueCount);
}

void SharedCodes::finish()
{
    if (!m_codes) {
        m_table.byCode.resize(m_table.valueCount);
        std::iota(m_table.byCode.begin(), m_table.byCode.end(), 0);
        m_codes = std::move(m_values);
        m_tables.push_back(std::move(m_table));
    } else if (m_newCodes && isWorthSharing()) {
        for (Table &table : m_tables) {
            for (const std::uint32_t old : m_splitFrom)
                table.byCode.push_back(table.byCode[old]);
        }
        m_codes = std::move(m_newCodes);
        m_tables.push_back(std::move(m_table));
    } else {
        store::FileWriter file = m_output.create(layout::attributeColumn(m_table.attribute));
        writeNumbers(file, layout::Values, m_values->items(), m_table.valueCount);
        file.finish();
    }
    m_newCodes.reset();
    m_splits.clear();
    m_splitFrom.clear();
}

void SharedCodes::write(store::FileWriter &tokensFile)
{
    writeNumbers(tokensFile, layout::SharedCodes, m_codes->items(), m_tables.front().byCode.size());
    for (const Table &table : m_tables) {
        store::FileWriter file = m_output.create(layout::attributeColumn(table.attribute));
        writeNumbers(file, layout::ValuesByCode, table.byCode, table.valueCount);
        file.finish();
    }
}

} // namespace gramscope::columns
