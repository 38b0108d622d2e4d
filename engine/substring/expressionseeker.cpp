#include "engine/substring/expressionseeker.h"

#include "engine/jobs/parallel.h"
#include "engine/regex/parser.h"
#include "engine/substring/easedseeker.h"
#include "engine/succinct/vectorsort.h"

namespace gramscope::substring {

namespace {

// In the time that an exact search takes for a hit.
constexpr std::uint64_t CostOfLookup = 200;
constexpr std::uint64_t CostOfPlace = 8;
constexpr std::uint64_t BytesReadPerHit = 16;

constexpr std::size_t BytesInStretch = 128 << 10;

} // namespace

ExpressionSeeker::ExpressionSeeker(const Query &query, const std::deque<ShardIndex> &shards,
                                   text::Folding folding, std::stop_token stop)
    : m_folding(folding)
    , m_stop(std::move(stop))
    , m_expression(regex::parse(normalisedQuery(query.text),
                                {.ignoresCase = !query.matchCase, .anchorsAtLines = true}))
{
    if (query.isLoose || query.ignoresAccents) {
        m_easing = {query.isLoose, query.ignoresAccents, true};
        m_expression = easedExpression(std::move(m_expression), *m_easing);
    }
    m_scanners.emplace_back(m_expression, m_easing, folding, m_stop);
    m_pieces = regex::cheapestPieces(m_expression, folding, [&](const std::string &piece) {
        throwIfStopped(m_stop);
        const std::string folded = foldForSearch(piece, folding);
        std::uint64_t cost = 0;
        for (const ShardIndex &shard : shards)
            cost += CostOfLookup + CostOfPlace * shard.mostPlaces(folded);
        return cost;
    });
}

std::uint64_t ExpressionSeeker::costOfPieces(const ShardIndex &shard) const
{
    std::uint64_t cost = m_pieces.empty() ? UINT64_MAX : 0;
    for (const std::string &piece : m_pieces)
        cost += CostOfPlace * shard.mostPlaces(foldForSearch(piece, m_folding));
    return cost;
}

std::uint64_t ExpressionSeeker::costOfReading(const ShardIndex &shard) const
{
    return CostOfLookup + shard.text().size() / BytesReadPerHit * (m_easing ? 4 : 1);
}

std::uint64_t ExpressionSeeker::costIn(const ShardIndex &shard)
{
    return std::min(costOfPieces(shard), costOfReading(shard));
}

std::vector<std::uint64_t> ExpressionSeeker::placesOfPieces(const ShardIndex &shard) const
{
    std::vector<std::uint64_t> places;
    for (const std::string &piece : m_pieces) {
        Pager pager({0, Page::All}, [&](std::span<const Hit> hits) {
            std::ranges::transform(hits, std::back_inserter(places), &Hit::start);
        });
        const text::Easing easing{m_easing && m_easing->isLoose, m_easing && m_easing->ignoresAccents, false,
                                  m_folding};
        if (m_easing)
            EasedSeeker({easing.apply(piece), easing}, m_folding, m_stop).search(shard, pager);
        else
            shard.search(Needle(piece, false, m_folding), pager, m_stop);
        noteLookup({piece, pager.total(), true});
    }
    if (m_pieces.size() > 1)
        succinct::vectorSort(places);
    return places;
}

void ExpressionSeeker::search(const ShardIndex &shard, Pager &pager)
{
    if (costOfPieces(shard) > costOfReading(shard))
        return scan(shard.text(), pager);
    constexpr std::size_t PlacesInBatch = 256;
    const std::vector<std::uint64_t> places = placesOfPieces(shard);
    const std::string_view text = shard.text();
    ExpressionScanner &scanner = m_scanners.front();
    scanner.setText(text);
    std::vector<Hit> hits;
    for (std::size_t at = 0; at < places.size() && !pager.hasEnough();) {
        hits.clear();
        for (const std::size_t end = std::min(at + PlacesInBatch, places.size()); at < end; ++at) {
            touchAhead(text, std::span(places), at, std::identity());
            scanner.appendHitsAround(hits, places[at]);
        }
        pager.add(hits);
    }
}

/// In rounds that grow, so that the first hits come early and few are held.
void ExpressionSeeker::scan(std::string_view text, Pager &pager)
{
    constexpr std::size_t MostStretchesForThread = 32;
    noteScan(text);
    std::vector<std::vector<Hit>> hits;
    for (std::size_t done = 0, size = 1; done < text.size() && !pager.hasEnough();
         size = std::min(4 * size, MostStretchesForThread * jobs::coreCount())) {
        m_scanners.front().setText(text);
        std::vector<std::size_t> cuts{done};
        while (cuts.size() <= size && done < text.size())
            cuts.push_back(done = m_scanners.front().nextCut(done + BytesInStretch));
        hits.assign(cuts.size() - 1, {});
        const std::size_t threads = std::min(hits.size(), jobs::coreCount());
        while (m_scanners.size() < threads)
            m_scanners.emplace_back(m_expression, m_easing, m_folding, m_stop);
        std::atomic<std::size_t> next = 0;
        jobs::parallelFor(threads, [&](std::size_t thread) {
            m_scanners[thread].setText(text);
            for (std::size_t stretch = 0; (stretch = next++) < hits.size();)
                m_scanners[thread].appendHits(hits[stretch], cuts[stretch], cuts[stretch + 1]);
        });
        for (const std::vector<Hit> &some : hits)
            pager.add(some);
    }
}

} // namespace gramscope::substring
