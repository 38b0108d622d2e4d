#pragma once

#include "engine/lexicon/layout.h"
#include "engine/store/mappedfile.h"

#include <optional>

namespace gramscope::lexicon {

using Blocks = succinct::RawVector<std::uint32_t>;

/// The stored grams, numbered in the order of their keys, and their lists of blocks.
/// The file must outlive it.
class GramTable
{
public:
    explicit GramTable(const store::MappedFile &file);

    const layout::Shape &shape() const { return m_shape; }
    std::uint64_t size() const { return m_keys.size(); }
    const succinct::PackedArray &irregularWords() const { return m_irregular; }

    /// Takes n characters.
    std::optional<std::uint64_t> find(std::u32string_view gram) const;

    /// The grams that hold fewer than n characters somewhere, or enough of them to have all its blocks.
    std::vector<std::uint64_t> holding(std::u32string_view fragment) const;
    /// About how many entries of one list take as long to read as finding and uniting those.
    std::uint64_t costOfFragment(std::u32string_view fragment, std::uint32_t blockCount) const;

    std::uint64_t listLength(std::uint64_t gram) const;

    /// Sets `blocks` to those below `limit`.
    void readList(std::uint64_t gram, std::uint32_t limit, Blocks &blocks) const;

private:
    std::optional<std::uint64_t> keyOf(std::u32string_view characters) const;
    std::pair<std::uint64_t, std::uint64_t> startingWith(std::u32string_view fragment) const;
    succinct::BitReader list(std::uint64_t gram) const;

    layout::Shape m_shape;
    succinct::PackedArray m_alphabet;
    succinct::PackedArray m_keys;
    succinct::PackedArray m_listBounds;
    succinct::PackedArray m_irregular;
    std::span<const char> m_lists;
    unsigned m_codeBits;
    bool m_isPadded;
};

} // namespace gramscope::lexicon
