#pragma once

#include "engine/documents/shard.h"
#include "engine/substring/foldedtext.h"
#include "engine/substring/gramtree.h"

namespace gramscope::substring {

/// The index of one stretch of a shard, as stored: its tree of grams, and what their postings need.
class Part
{
public:
    Part(const store::MappedFile &file, const layout::Part &record, const documents::Shard &shard);

    const layout::Part &record() const { return m_record; }
    const documents::Shard &shard() const { return *m_shard; }
    std::string_view text() const { return m_text; }
    const ShiftMap &shifts() const { return m_shifts; }

    /// Whether a document goes on into the next part.
    bool hasSeam() const { return m_text.back() != documents::layout::Separator; }

    const GramTree &tree() const { return m_tree; }
    const CheckedSpan<char> &postings() const { return m_postings; }
    CheckedSpan<std::uint64_t> dictionary(std::uint32_t number) const;

private:
    layout::Part m_record;
    const documents::Shard *m_shard;
    std::string_view m_text;
    ShiftMap m_shifts;
    GramTree m_tree;
    CheckedSpan<char> m_postings;
    CheckedSpan<std::uint64_t> m_columns;
    CheckedSpan<std::uint32_t> m_dictionaries;
};

} // namespace gramscope::substring
