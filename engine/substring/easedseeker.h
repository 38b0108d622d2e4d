#pragma once

#include "engine/substring/seeker.h"
#include "engine/substring/spellings.h"

namespace gramscope::substring {

/// Matches loosely or without accents, through exact searches for the Spellings of its needle.
class EasedSeeker : public Seeker
{
public:
    EasedSeeker(EasedNeedle needle, text::Folding folding, std::stop_token stop);

    void search(const ShardIndex &shard, Pager &pager) override;
    void scan(std::string_view text, Pager &pager) override;
    std::uint64_t costIn(const ShardIndex &shard) override;

private:
    /// None if reading the text is quicker.
    std::optional<Spellings> spellingsIn(const ShardIndex &shard) const;
    /// Adds the places of a spelling, whether or not they are hits.
    void lookUp(const ShardIndex &shard, const Spelling &spelling, Pager &pager, bool isChecked) const;
    void appendHits(std::vector<Hit> &hits, std::span<const Hit> places, std::string_view text,
                    const Spelling &spelling, std::size_t anchor) const;
    void mergeWithCommonest(const ShardIndex &shard, const Spellings &spellings, std::span<const Hit> others,
                            Pager &pager) const;

    EasedNeedle m_needle;
    text::Folding m_folding;
    std::stop_token m_stop;
};

} // namespace gramscope::substring
