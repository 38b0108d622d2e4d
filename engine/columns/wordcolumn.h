#pragma once

#include "engine/columns/columnencoder.h"
#include "engine/columns/layout.h"

namespace gramscope::columns {

/// The spelling of each running word. Immutable, for any thread.
///
/// A common one is coded by its rank in frequency, so that tables by code are small, and their busy part
/// stays in the cache. The spellings that it gives may be out of range if it is damaged.
class WordColumn
{
public:
    explicit WordColumn(const store::MappedFile &file);

    std::uint64_t size() const { return m_codes.size(); }
    CheckedSpan<std::uint16_t> codes() const { return m_codes; }

    SpellingId operator[](std::uint64_t position) const
    {
        const std::uint16_t code = m_codes[position];
        return code < layout::CommonCodes ? m_common[code] : rare(rareIndex(position));
    }

    void prefetch(std::uint64_t position, std::size_t words) const
    {
        succinct::prefetch(reinterpret_cast<const char *>(m_codes.all().data() + std::min(position, size())),
                           words * sizeof(std::uint16_t));
    }

    std::span<const SpellingId> common() const { return m_common.all(); }

    // A word whose code is not common takes two steps, between which its spelling can be fetched.
    std::uint64_t rareIndex(std::uint64_t position) const
    {
        return m_rareStarts[position / layout::RareBlock] + m_codes[position] - layout::CommonCodes;
    }
    void prefetchRare(std::uint64_t index) const { m_rare.prefetch(index); }
    SpellingId rare(std::uint64_t index) const { return SpellingId(m_rare[index]); }
    /// The indexes of the rare words of one block.
    std::pair<std::uint64_t, std::uint64_t> rareIndexes(std::uint64_t block) const
    {
        return {m_rareStarts[block],
                block + 1 < m_rareStarts.size() ? m_rareStarts[block + 1] : m_rare.size()};
    }

private:
    CheckedSpan<std::uint16_t> m_codes;
    CheckedSpan<SpellingId> m_common;
    succinct::PackedArray m_rare;
    succinct::PackedArray m_rareStarts;
};

class WordColumnEncoder : public ColumnEncoder
{
public:
    /// The output gives scratch space. Both must outlive the encoder.
    WordColumnEncoder(store::FileWriter &file, const store::Output &output);

    void begin(const vocabulary::Numbering &numbering, std::uint64_t size) override;
    void add(std::span<const SpellingId> spellings) override;
    void finish() override;

private:
    store::FileWriter &m_file;
    std::vector<std::uint16_t> m_codeOf; ///< By spelling.
    std::vector<std::uint16_t> m_codes;
    store::Spool<SpellingId> m_rare;
    std::vector<std::uint64_t> m_rareStarts;
    std::uint64_t m_position = 0;
};

} // namespace gramscope::columns
