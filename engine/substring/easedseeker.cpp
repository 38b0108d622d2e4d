#include "engine/substring/easedseeker.h"

namespace gramscope::substring {

namespace {

/// So many bytes are eased and read in the time that an exact search takes for a hit.
constexpr std::uint64_t EasedBytesPerHit = 4;

/// A ligature can start three.
std::uint64_t mostHitsIn(const ShardIndex &shard)
{
    return 3 * shard.text().size();
}

/// For a search that feeds `outer`.
Pager innerPager(const Pager &outer, Page page, Pager::Sink sink)
{
    Pager pager(page, std::move(sink));
    if (outer.enough() != Page::All)
        pager.forgoTotal();
    return pager;
}

} // namespace

EasedSeeker::EasedSeeker(EasedNeedle needle, text::Folding folding, std::stop_token stop)
    : m_needle(std::move(needle))
    , m_folding(folding)
    , m_stop(std::move(stop))
{
}

std::optional<Spellings> EasedSeeker::spellingsIn(const ShardIndex &shard) const
{
    constexpr std::uint64_t BytesWorthAvoiding = 4096;
    if (m_needle.easing().isLoose && m_needle.characters() == U" ")
        return std::nullopt;
    Spellings spellings(m_needle, shard, m_folding);
    std::uint64_t checked = 0;
    for (const Spelling &spelling : spellings.partial)
        checked += spelling.mostPlaces * m_needle.characters().size();
    if (checked > 4 * shard.text().size() + BytesWorthAvoiding)
        return std::nullopt;
    return spellings;
}

void EasedSeeker::search(const ShardIndex &shard, Pager &pager)
{
    const std::optional<Spellings> spellings = spellingsIn(shard);
    if (!spellings)
        return scan(shard.text(), pager);

    std::vector<Hit> others;
    const auto keepHitsOf = [&](const Spelling &spelling) {
        return [&](std::span<const Hit> places) {
            appendHits(others, places, shard.text(), spelling, spellings->anchor);
        };
    };
    for (const Spelling &spelling : spellings->partial) {
        Pager all({0, Page::All}, keepHitsOf(spelling));
        lookUp(shard, spelling, all, true);
    }
    std::uint64_t pastThePage = 0;
    for (std::size_t at = 1; at < spellings->whole.size(); ++at) {
        const std::size_t before = others.size();
        Pager first =
            innerPager(pager, {0, pager.wanted(mostHitsIn(shard))}, keepHitsOf(spellings->whole[at]));
        lookUp(shard, spellings->whole[at], first, false);
        pastThePage += first.total() - (others.size() - before);
    }
    const std::uint64_t wanted = std::min<std::uint64_t>(pager.wanted(mostHitsIn(shard)), others.size());
    std::nth_element(others.begin(), others.begin() + std::ptrdiff_t(wanted), others.end());
    std::sort(others.begin(), others.begin() + std::ptrdiff_t(wanted));
    pastThePage += others.size() - wanted;
    others.resize(wanted);

    if (spellings->whole.empty())
        pager.add(others);
    else
        mergeWithCommonest(shard, *spellings, others, pager);
    pager.skipTo(pager.total() + pastThePage);
}

/// Its places may be millions, so they are not held, and only those are listed that can be on the page.
void EasedSeeker::mergeWithCommonest(const ShardIndex &shard, const Spellings &spellings,
                                     std::span<const Hit> others, Pager &pager) const
{
    const Spelling &commonest = spellings.whole.front();
    const std::uint64_t before = pager.total();
    const std::uint64_t otherCount = others.size();
    const std::uint64_t end = pager.wanted(mostHitsIn(shard));
    const std::uint64_t skipped = std::min(end, pager.toSkip() - std::min(pager.toSkip(), otherCount));
    bool knowsRanks = skipped == 0;
    std::vector<Hit> widened;
    std::vector<Hit> merged;
    const auto takeOthersBefore = [&](Hit hit) {
        const auto count = std::size_t(std::lower_bound(others.begin(), others.end(), hit) - others.begin());
        return std::exchange(others, others.subspan(count)).first(count);
    };
    Pager places = innerPager(pager, {skipped, end - skipped}, [&](std::span<const Hit> hits) {
        if (spellings.hitsReachFurther) {
            widened.clear();
            appendHits(widened, hits, shard.text(), commonest, spellings.anchor);
            expectIntact(widened.size() == hits.size());
            hits = widened;
        }
        if (!std::exchange(knowsRanks, true))
            pager.skipTo(before + skipped + takeOthersBefore(hits.front()).size());
        const std::span<const Hit> among = takeOthersBefore(hits.back());
        merged.resize(hits.size() + among.size());
        std::merge(hits.begin(), hits.end(), among.begin(), among.end(), merged.begin());
        pager.add(merged);
        if (pager.hasEnough())
            places.close();
    });
    lookUp(shard, commonest, places, false);
    if (knowsRanks)
        pager.add(others);
    pager.skipTo(before + otherCount + places.total());
}

void EasedSeeker::lookUp(const ShardIndex &shard, const Spelling &spelling, Pager &pager,
                         bool isChecked) const
{
    shard.search(Needle(spelling.text, !m_needle.easing().folding, m_folding), pager, m_stop);
    noteLookup({spelling.text, pager.total(), isChecked});
}

void EasedSeeker::appendHits(std::vector<Hit> &hits, std::span<const Hit> places, std::string_view text,
                             const Spelling &spelling, std::size_t anchor) const
{
    throwIfStopped(m_stop);
    for (std::size_t index = 0; index < places.size(); ++index) {
        touchAhead(text, places, index, &Hit::start);
        std::size_t at = places[index].start;
        for (std::size_t skipped = 0; skipped < spelling.beforeAnchor && at < text.size(); ++skipped)
            text::nextCharacter(text, at);
        if (const std::optional<Hit> hit = m_needle.hitAround(text, {at, spelling.anchorInImage, anchor}))
            hits.push_back(*hit);
    }
}

void EasedSeeker::scan(std::string_view text, Pager &pager)
{
    noteScan(text);
    m_needle.scan(text, pager, m_stop);
}

std::uint64_t EasedSeeker::costIn(const ShardIndex &shard)
{
    const std::optional<Spellings> spellings = spellingsIn(shard);
    if (!spellings)
        return shard.text().size() / EasedBytesPerHit;
    std::uint64_t places = 0;
    for (const std::vector<Spelling> *some : {&spellings->whole, &spellings->partial}) {
        for (const Spelling &spelling : *some)
            places += spelling.mostPlaces;
    }
    return places;
}

} // namespace gramscope::substring
