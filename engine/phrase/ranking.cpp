#include "engine/phrase/ranking.h"

#include "engine/succinct/gallop.h"

namespace gramscope::phrase {

BestDocuments::BestDocuments(std::uint64_t wanted)
    : m_wanted(wanted)
    , m_threshold(wanted == 0 ? HUGE_VAL : 0)
{
    m_kept.reserve(std::min<std::uint64_t>(wanted, 64));
}

void BestDocuments::offer(Scored scored)
{
    if (m_kept.size() < m_wanted) {
        m_kept.push_back(scored);
        if (m_kept.size() < m_wanted)
            return;
        std::make_heap(m_kept.begin(), m_kept.end());
    } else {
        if (m_kept.empty() || !(scored < m_kept.front()))
            return;
        std::pop_heap(m_kept.begin(), m_kept.end());
        m_kept.back() = scored;
        std::push_heap(m_kept.begin(), m_kept.end());
    }
    constexpr double Rounding = 1e-10;
    m_threshold = m_kept.front().score * (1 - Rounding);
}

std::vector<Scored> BestDocuments::takeSorted()
{
    std::sort(m_kept.begin(), m_kept.end());
    return std::move(m_kept);
}

Ranker::Ranker(Plan &plan, std::size_t segment)
    : m_plan(plan)
    , m_segment(plan.sources().segments[segment])
    , m_bm25(plan.sources().bm25)
    , m_scorers(plan.terms().size())
{
    double later = 0;
    for (std::size_t number = m_scorers.size(); number-- > 0;) {
        const Term &term = plan.terms()[number];
        Scorer &scorer = m_scorers[number];
        if (term.phrase)
            scorer.hits.emplace_back(plan.hits(*term.phrase, segment));
        else
            scorer.word.emplace(m_segment.list(term.word));
        for (const std::size_t gate : term.gates)
            scorer.hits.emplace_back(plan.hits(gate, segment));
        scorer.weight = term.weight;
        scorer.boundAfter = later;
        scorer.weightFromHere = later += term.weight;
    }
}

/// Bounds each word by the block that a document from `start` on begins in, unless its list has more than
/// `maxBlocks` blocks: then finding them would cost more than it saves.
Ranker::Region Ranker::boundRegion(Position start, std::size_t firstTerm, std::size_t maxBlocks)
{
    Region region{.last = UINT32_MAX, .bound = 0};
    for (std::size_t number = m_scorers.size(); number-- > firstTerm;) {
        Scorer &scorer = m_scorers[number];
        scorer.boundAfter = region.bound;
        if (!scorer.word || scorer.word->list().isShort() || scorer.word->blockCount() > maxBlocks) {
            region.bound += scorer.weight;
        } else if (const std::size_t block = scorer.word->seek(start); block < scorer.word->blockCount()) {
            const layout::Skip &skip = scorer.word->list().skips[block];
            region.bound += scorer.weight * skip.bound * layout::Skip::BoundUnit;
            region.last = std::min(region.last, skip.last);
        }
    }
    return region;
}

void Ranker::score(std::span<LocalDocument> documents, std::size_t firstTerm, BestDocuments &best)
{
    // A term at a time, so that cache misses overlap and no branch depends on a score.
    const DocumentMap &map = m_segment.documents();
    std::array<double, BatchSize> sums;
    std::array<std::uint32_t, BatchSize> frequencies;
    std::fill_n(sums.begin(), documents.size(), 0);
    for (const LocalDocument document : documents)
        map.prefetch(document);
    for (std::size_t term = firstTerm; term < m_scorers.size() && !documents.empty(); ++term) {
        Scorer &scorer = m_scorers[term];
        if (scorer.word)
            scorer.word->prefetchFrequencies(documents, map);
        for (std::size_t at = 0; at < documents.size(); ++at)
            frequencies[at] = frequency(term, documents[at]);
        std::size_t kept = 0;
        for (std::size_t at = 0; at < documents.size(); ++at) {
            const double sum =
                sums[at] + scorer.weight * m_bm25.share(frequencies[at], map.length(documents[at]));
            sums[kept] = sum;
            documents[kept] = documents[at];
            kept += !best.rulesOut(sum + scorer.boundAfter);
        }
        documents = documents.first(kept);
    }
    for (std::size_t at = 0; at < documents.size(); ++at)
        best.offer({sums[at], m_segment.idOf(documents[at])});
}

void Ranker::scoreAll(std::span<const LocalDocument> documents, std::size_t firstTerm, double bound,
                      BestDocuments &best)
{
    for (std::array<LocalDocument, BatchSize> batch; !documents.empty() && !best.rulesOut(bound);) {
        throwIfStopped(m_plan.stop());
        const std::size_t size = std::min(batch.size(), documents.size());
        std::ranges::copy(documents.first(size), batch.begin());
        score(std::span(batch).first(size), firstTerm, best);
        documents = documents.subspan(size);
    }
}

void Ranker::rank(std::span<const LocalDocument> documents, std::size_t firstTerm, BestDocuments &best)
{
    const DocumentMap &map = m_segment.documents();
    for (std::size_t at = 0; at < documents.size();) {
        const Region region = boundRegion(map.start(documents[at]), firstTerm, documents.size() / 4);
        const std::size_t end = succinct::gallop(
            documents, at + 1, [&](LocalDocument document) { return map.start(document) <= region.last; });
        scoreAll(documents.first(end).subspan(at), firstTerm, region.bound, best);
        at = std::max(end, at + 1);
    }
}

void Ranker::rankList(const PostingList &list, BestDocuments &best)
{
    std::vector<std::uint64_t> blocks(list.skips.size());
    for (std::size_t block = 0; block < blocks.size(); ++block)
        blocks[block] = std::uint64_t(list.skips[block].bound) << 32 | block;
    std::make_heap(blocks.begin(), blocks.end());

    const DocumentMap &map = m_segment.documents();
    PostingCursor cursor(list);
    for (auto end = blocks.end(); end != blocks.begin(); std::pop_heap(blocks.begin(), end--)) {
        throwIfStopped(m_plan.stop());
        const auto block = std::uint32_t(blocks.front());
        const double bound = weightFrom(0) * list.skips[block].bound * layout::Skip::BoundUnit;
        if (best.rulesOut(bound))
            break;
        // A document belongs to the block of its first position.
        LocalDocument previous = block == 0 ? UINT32_MAX : map.at(list.skips[block - 1].last);
        std::array<LocalDocument, succinct::RisingBlockSize> documents;
        std::size_t count = 0;
        for (const Position position : cursor.block(block)) {
            const LocalDocument document = documents[count] = map.at(position);
            count += std::exchange(previous, document) != document;
        }
        scoreAll(std::span(documents).first(count), 0, bound, best);
    }
}

bool rankByReading(const Plan &plan, std::size_t segment, std::span<const LocalDocument> documents,
                   BestDocuments &best)
{
    constexpr std::uint64_t WordsPerList = 64;
    const Segment &lists = plan.sources().segments[segment];
    const std::optional<SegmentWords> words = plan.sources().wordsOf(segment);
    const auto isPlain = [](const Term &term) { return !term.phrase && term.gates.empty(); };
    if (!words || !std::ranges::all_of(plan.terms(), isPlain))
        return false;
    for (std::uint64_t length = 0; const LocalDocument document : documents) {
        if ((length += lists.documents().length(document)) > WordsPerList * plan.terms().size())
            return false;
        words->prefetch(document);
        plan.sources().documents.prefetchName(lists.idOf(document));
    }

    succinct::RawVector<SpellingId> spellings;
    for (const LocalDocument document : documents) {
        words->read(document, spellings);
        double sum = 0;
        for (const Term &term : plan.terms()) {
            const auto frequency =
                std::uint32_t(std::ranges::count_if(spellings, words->spellingTest(term.word)));
            sum += term.weight * plan.sources().bm25.share(frequency, std::uint32_t(spellings.size()));
        }
        best.offer({sum, lists.idOf(document)});
    }
    return true;
}

} // namespace gramscope::phrase
