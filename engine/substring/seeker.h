#pragma once

#include "engine/substring/explanation.h"
#include "engine/substring/shardindex.h"

namespace gramscope::substring {

/// One way of reading a query: exactly, eased, or as an expression. For one thread.
class Seeker
{
public:
    virtual ~Seeker() = default;

    /// Adds the hits to the pager, as offsets in the shard.
    virtual void search(const ShardIndex &shard, Pager &pager) = 0;
    /// The same for whole documents, without an index.
    virtual void scan(std::string_view text, Pager &pager) = 0;
    /// About how long listing all hits takes, in the time that an exact search takes for one.
    virtual std::uint64_t costIn(const ShardIndex &shard) = 0;

    /// From now on, searches add what they do to it.
    void trace(Explanation &explanation) { m_explanation = &explanation; }

protected:
    void noteLookup(Explanation::Lookup lookup) const
    {
        if (!m_explanation)
            return;
        std::vector<Explanation::Lookup> &all = m_explanation->lookups;
        if (const auto same = std::ranges::find(all, lookup.text, &Explanation::Lookup::text);
            same != all.end())
            same->places += lookup.places;
        else
            all.push_back(std::move(lookup));
    }

    void noteScan(std::string_view text) const
    {
        if (m_explanation)
            m_explanation->scannedBytes += text.size();
    }

private:
    Explanation *m_explanation = nullptr;
};

/// At every so many places, reads a byte of the text at each of the next, so that their cache misses overlap.
/// A prefetch would be dropped wherever the page must be looked up first.
template<typename Place, typename StartOf>
void touchAhead(std::string_view text, std::span<Place> places, std::size_t index, StartOf startOf)
{
    constexpr std::size_t Batch = 64;
    if (index % Batch != 0)
        return;
    for (const Place &place : places.subspan(index, std::min(Batch, places.size() - index)))
        static_cast<void>(*static_cast<const volatile char *>(
            text.data() + std::min(std::invoke(startOf, place), text.size())));
}

} // namespace gramscope::substring
