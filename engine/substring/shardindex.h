#pragma once

#include "engine/jobs/lazy.h"
#include "engine/substring/pager.h"
#include "engine/substring/part.h"

namespace gramscope::substring {

/// The parts of one shard together. Immutable, for any thread.
class ShardIndex
{
public:
    /// The parts must outlive it.
    ShardIndex(const documents::Shard &shard, std::span<const Part> parts, text::Folding folding);

    const documents::Shard &shard() const { return m_shard; }
    std::string_view text() const { return m_shard.text(); }

    void search(const Needle &needle, Pager &pager, const std::stop_token &stop) const;

    /// About the most places that a folded text can have, told by the trees alone. With 0 it has none.
    std::uint64_t mostPlaces(std::string_view folded) const;

    // Those of the characters that easing changes which the text may have, in some case.
    std::u32string_view looseCharacters() const;
    std::u32string_view accentedCharacters() const;

private:
    std::u32string present(std::u32string_view characters) const;

    const documents::Shard &m_shard;
    std::span<const Part> m_parts;
    text::Folding m_folding;
    jobs::Lazy<std::u32string> m_loose;
    jobs::Lazy<std::u32string> m_accented;
};

} // namespace gramscope::substring
