#include "engine/substring/index.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/documents/collection.h"
#include "engine/documents/storedfolding.h"
#include "engine/substring/easedseeker.h"
#include "engine/substring/expressionseeker.h"
#include "engine/substring/inspection.h"
#include "engine/substring/scanner.h"
#include "engine/text/utf8.h"

namespace gramscope::substring {

namespace {

constexpr std::size_t ContextBytes = 80;

Match matchIn(const documents::Shard::Location &place, const Hit &hit)
{
    expectIntact(number(place.offset) + hit.length <= place.text.size());
    return {place.document, hit.length, place.offset};
}

Row rowIn(const documents::Shard &shard, std::string_view text, const Match &match)
{
    const std::size_t start = number(match.offset);
    const std::size_t end = number(match.end());
    expectIntact(start <= end && end <= text.size());
    const std::size_t from = text::characterStart(text, start - std::min(start, ContextBytes));
    const std::size_t to =
        std::max(end, text::characterStart(text, std::min(end + ContextBytes, text.size())));
    return {match, shard.documentName(match.document), text.substr(from, start - from),
            text.substr(start, match.length), text.substr(end, to - end)};
}

void appendRows(std::vector<Row> &rows, const documents::Shard &shard, std::span<const Hit> hits)
{
    if (rows.empty())
        rows.reserve(hits.size());
    const std::string_view text = shard.text();
    for (const Hit &hit : hits) {
        shard.prefetchLocation(hit.start);
        succinct::prefetch(text.data() + (hit.start - std::min(hit.start, ContextBytes)));
        succinct::prefetch(text.data() + std::min(hit.start + hit.length + ContextBytes, text.size()));
    }
    for (const Hit &hit : hits)
        shard.prefetchDocument(hit.start);
    for (const Hit &hit : hits) {
        const documents::Shard::Location place = shard.locate(hit.start);
        rows.push_back(rowIn(shard, place.text, matchIn(place, hit)));
    }
}

class ExactSeeker final : public Seeker
{
public:
    ExactSeeker(const Query &query, text::Folding folding, const std::stop_token &stop)
        : m_needle(normalisedQuery(query.text), query.matchCase, folding)
        , m_stop(stop)
    {
    }

    const Needle &needle() const { return m_needle; }

    void search(const ShardIndex &shard, Pager &pager) override { shard.search(m_needle, pager, m_stop); }
    void scan(std::string_view text, Pager &pager) override
    {
        Scanner(m_needle, m_stop).scan(text, 0, text.size(), pager);
    }
    std::uint64_t costIn(const ShardIndex &shard) override { return shard.mostPlaces(m_needle.folded()); }

private:
    Needle m_needle;
    const std::stop_token &m_stop;
};

} // namespace

struct Index::Private
{
    enum class Total { Exact, Unwanted };

    std::unique_ptr<Seeker> seekerFor(const Query &query, const std::stop_token &stop) const
    {
        if (query.isExpression)
            return std::make_unique<ExpressionSeeker>(query, shards, caseFolding, stop);
        if (!query.isLoose && !query.ignoresAccents)
            return std::make_unique<ExactSeeker>(query, caseFolding, stop);
        const text::Easing easing{query.isLoose, query.ignoresAccents, false,
                                  query.matchCase ? std::nullopt : std::optional(caseFolding)};
        std::u32string characters = easing.apply(normalisedQuery(query.text));
        if (characters.empty())
            throw Error::inQuery(Tr::tr("The query has only characters that are being ignored."), 0);
        return std::make_unique<EasedSeeker>(EasedNeedle(std::move(characters), easing), caseFolding, stop);
    }

    /// Returns the total, and calls `visit(shard, hits)` with those on the page until that gives false.
    template<typename Visit>
    std::uint64_t search(Seeker &seeker, Page page, Visit visit, Total total = Total::Exact) const
    {
        auto shard = shards.begin();
        Pager pager(page, [&](std::span<const Hit> hits) {
            if (!visit(shard->shard(), hits))
                pager.close();
        });
        if (total == Total::Unwanted)
            pager.forgoTotal();
        for (; shard != shards.end() && !pager.hasEnough(); ++shard)
            seeker.search(*shard, pager);
        return pager.total();
    }

    Answer answer(const Query &query, Page page, const std::stop_token &stop, Total total) const
    {
        Answer found;
        const auto keep = [&](const documents::Shard &shard, std::span<const Hit> hits) {
            appendRows(found.rows, shard, hits);
            return true;
        };
        found.total = search(*seekerFor(query, stop), page, keep, total);
        return found;
    }

    const store::FileSet &files;
    const documents::Collection &documents;
    std::vector<Part> parts;
    std::deque<ShardIndex> shards;
    text::Folding caseFolding;
};

Index::Index(const store::FileSet &files, const documents::Collection &documents)
{
    std::unique_ptr<Private> made(new Private{files, documents});
    std::vector<std::size_t> bounds{0};
    for (const documents::Shard &shard : documents.shards()) {
        const store::MappedFile &file = files[shard.name()];
        const text::Folding own = documents::foldingOf(file);
        expectIntact(std::exchange(made->caseFolding, own) == own || bounds.size() == 1);
        std::uint64_t covered = 0;
        const std::span records = file.array<layout::Part>(layout::Parts).all();
        for (const layout::Part &record : records) {
            expectIntact(record.text.begin == std::exchange(covered, record.text.end));
            made->parts.emplace_back(file, record, shard);
        }
        expectIntact(covered == shard.text().size());
        bounds.push_back(made->parts.size());
    }
    for (std::size_t at = 0; at + 1 < bounds.size(); ++at)
        made->shards.emplace_back(documents.shards()[at],
                                  std::span(made->parts).first(bounds[at + 1]).subspan(bounds[at]),
                                  made->caseFolding);
    d = std::move(made);
}

Index::~Index() = default;

Answer Index::search(const Query &query, Page page, const std::stop_token &stop) const
{
    return d->answer(query, page, stop, Private::Total::Exact);
}

std::vector<Row> Index::glimpse(const Query &query, std::uint64_t most, const std::stop_token &stop) const
{
    return d->answer(query, {0, most}, stop, Private::Total::Unwanted).rows;
}

void Index::forEachMatch(const Query &query, const MatchVisitor &visit, const std::stop_token &stop) const
{
    std::vector<Match> matches;
    const auto pass = [&](const documents::Shard &shard, std::span<const Hit> hits) {
        throwIfStopped(stop);
        matches.resize(hits.size());
        documents::Shard::Location place{};
        std::uint64_t documentStart = 0;
        for (auto match = matches.begin(); const Hit &hit : hits) {
            // Most hits lie in the document of the one before.
            if (hit.start - documentStart >= place.text.size()) {
                place = shard.locate(hit.start);
                documentStart = hit.start - number(place.offset);
            }
            *match++ = matchIn({place.document, ByteOffset(hit.start - documentStart), place.text}, hit);
        }
        return visit(matches);
    };
    d->search(*d->seekerFor(query, stop), {.size = Page::All}, pass);
}

std::uint64_t Index::costOf(const Query &query, const std::stop_token &stop) const
{
    const std::unique_ptr<Seeker> seeker = d->seekerFor(query, stop);
    std::uint64_t cost = 0;
    for (const ShardIndex &shard : d->shards)
        cost += seeker->costIn(shard);
    return cost;
}

void Index::forEachMatchIn(const Query &query, std::span<const DocumentId> documents,
                           const MatchVisitor &visit, const std::stop_token &stop) const
{
    const std::unique_ptr<Seeker> seeker = d->seekerFor(query, stop);
    std::vector<Match> matches;
    for (const DocumentId document : documents) {
        throwIfStopped(stop);
        matches.clear();
        Pager pager({.size = Page::All}, [&](std::span<const Hit> hits) {
            for (const Hit &hit : hits)
                matches.push_back({document, hit.length, ByteOffset(hit.start)});
        });
        seeker->scan(d->documents.text(document), pager);
        if (!visit(matches))
            return;
    }
}

std::vector<Match> Index::matchesIn(const Query &query, DocumentId document,
                                    const std::stop_token &stop) const
{
    std::vector<Match> all;
    const auto keep = [&](std::span<const Match> matches) {
        all.assign(matches.begin(), matches.end());
        return true;
    };
    forEachMatchIn(query, {&document, 1}, keep, stop);
    return all;
}

Row rowOf(const documents::Collection &documents, const Match &match)
{
    const documents::Shard &shard = documents.shardOf(match.document);
    return rowIn(shard, shard.documentText(match.document), match);
}

Explanation Index::explain(const Query &query, const std::stop_token &stop) const
{
    const std::unique_ptr<Seeker> seeker = d->seekerFor(query, stop);
    if (const auto *exact = dynamic_cast<const ExactSeeker *>(seeker.get()))
        return explainSearch(d->parts, exact->needle(), stop);
    Explanation explanation;
    seeker->trace(explanation);
    explanation.total =
        d->search(*seeker, {0, 0}, [](const documents::Shard &, std::span<const Hit>) { return true; });
    std::erase_if(explanation.lookups, [](const Explanation::Lookup &lookup) { return lookup.places == 0; });
    if (!query.isExpression) {
        Explanation exact = explainSearch(
            d->parts, Needle(normalisedQuery(query.text), query.matchCase, d->caseFolding), stop);
        exact.lookups = std::move(explanation.lookups);
        exact.scannedBytes = explanation.scannedBytes;
        exact.total = explanation.total;
        explanation = std::move(exact);
    }
    std::ranges::stable_sort(explanation.lookups, std::greater(), &Explanation::Lookup::places);
    return explanation;
}

DensityHistogram Index::densities() const
{
    DensityHistogram histogram = DensityHistogram::blank({});
    for (const documents::Shard &shard : d->documents.shards()) {
        const store::MappedFile &file = d->files[shard.name()];
        const std::span bins = file.array<DensityHistogram::Bin>(layout::Densities).all();
        histogram.folding = file.value<Folding>(layout::Thresholds);
        histogram += {.bins = {bins.begin(), bins.end()}, .bytes = file.size()};
    }
    return histogram;
}

std::vector<GramDensity> Index::gramsWithin(double from, double to, std::size_t limit,
                                            const std::stop_token &stop) const
{
    return commonestGrams(d->parts, from, to, limit, stop);
}

} // namespace gramscope::substring
