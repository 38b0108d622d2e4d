#pragma once

#include "engine/columns/columnencoder.h"

namespace gramscope::columns {

/// Gathers the values of one column in corpus order: the distinct ones in memory, their sequence on disk.
class ColumnBuilder
{
public:
    /// The output gives scratch space, and must outlive the builder.
    explicit ColumnBuilder(const store::Output &output);

    /// A number for add(), which must then be called with it at least once.
    std::uint32_t intern(std::string_view value);
    void add(std::uint32_t interned);
    /// Adds values that a table of their own numbers.
    void addAll(const vocabulary::SpellingTable &table, std::span<const std::uint32_t> values);

    bool hasValues() const { return m_table.size() > 0; }
    std::string_view text(std::uint32_t interned) const { return m_table[interned]; }

    /// Hands the values to the encoder, ends the file with their vocabulary, and frees them. `documentStarts`
    /// has the values before each document, and then all. Advances the job by one for each value.
    void finish(ColumnEncoder &encoder, store::FileWriter vocabularyFile,
                std::span<const std::uint64_t> documentStarts, text::Folding folding, jobs::Job &job);
    /// The same into the two files that Column::open() reads.
    void finish(store::Output &output, std::string_view name, std::span<const std::uint64_t> documentStarts,
                text::Folding folding, jobs::Job &job);

private:
    vocabulary::SpellingTable m_table;
    std::vector<std::uint64_t> m_counts;
    std::optional<store::Spool<char>> m_sequence; ///< Varints.
};

} // namespace gramscope::columns
