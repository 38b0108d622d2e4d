#pragma once

#include "engine/columns/columnencoder.h"

#include <absl/container/flat_hash_map.h>

namespace gramscope::columns {

/// Writes the columns of a corpus's attributes, which it takes one after another, the words first.
///
/// A lemma or a tag mostly follows from the word, so there are few more combinations than words. Attributes
/// share one column of their combinations wherever that is smaller than a column of their own.
class SharedCodes : public ColumnEncoder
{
public:
    /// The output must outlive it.
    explicit SharedCodes(store::Output &annotation);

    void begin(const vocabulary::Numbering &numbering, std::uint64_t size) override;
    void add(std::span<const SpellingId> spellings) override;
    void finish() override;

    /// Due after the last attribute.
    void write(store::FileWriter &tokensFile);

private:
    static constexpr std::uint32_t Unset = UINT32_MAX;
    /// An attribute that needs more, such as the number of a token's head, keeps to itself.
    static constexpr std::size_t MostNewCodes = 1 << 20;

    struct Table
    {
        std::size_t attribute = 0;
        std::uint32_t valueCount = 0;
        std::vector<std::uint32_t> byCode;
    };

    std::uint32_t codeOf(std::uint32_t old, std::uint32_t value);
    bool isWorthSharing() const;

    store::Output &m_output;
    std::vector<Table> m_tables;
    std::optional<store::Spool<std::uint32_t>> m_codes;
    std::size_t m_attributes = 0;

    // Of the attribute that is being taken. A code keeps its number for the first value that it meets.
    Table m_table;
    std::span<const std::uint32_t> m_unread;
    std::optional<store::Spool<std::uint32_t>> m_values;
    std::optional<store::Spool<std::uint32_t>> m_newCodes;
    absl::flat_hash_map<std::uint64_t, std::uint32_t> m_splits; ///< By old code and value.
    std::vector<std::uint32_t> m_splitFrom;
};

} // namespace gramscope::columns
