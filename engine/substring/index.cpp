#include "engine/substring/index.h"

#include "engine/documents/collection.h"
#include "engine/documents/storedfolding.h"
#include "engine/substring/inspection.h"
#include "engine/substring/partsearch.h"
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

} // namespace

struct Index::Private
{
    enum class Total { Exact, Unwanted };

    /// Returns the total, and calls `visit(shard, hits)` with those on the page.
    template<typename Visit>
    std::uint64_t search(const Query &query, Page page, const std::stop_token &stop, Visit visit,
                         Total total = Total::Exact) const
    {
        const Needle needle(query, caseFolding);
        const documents::Shard *shard = nullptr;
        Pager pager(needle, page, [&](std::span<const Hit> hits) { visit(*shard, hits); });
        if (total == Total::Unwanted)
            pager.forgoTotal();
        for (const Part &part : parts) {
            if (pager.total() >= pager.enough())
                break;
            shard = &part.shard();
            searchPart(part, needle, pager, stop);
        }
        return pager.total();
    }

    const store::FileSet &files;
    const documents::Collection &documents;
    std::vector<Part> parts;
    text::Folding caseFolding;
};

Index::Index(const store::FileSet &files, const documents::Collection &documents)
{
    std::vector<Part> parts;
    std::optional<text::Folding> caseFolding;
    for (const documents::Shard &shard : documents.shards()) {
        const store::MappedFile &file = files[shard.name()];
        const text::Folding own = documents::foldingOf(file);
        expectIntact(std::exchange(caseFolding, own).value_or(own) == own);
        std::uint64_t covered = 0;
        for (const layout::Part &record : file.array<layout::Part>(layout::Parts).all()) {
            expectIntact(record.text.begin == std::exchange(covered, record.text.end));
            parts.emplace_back(file, record, shard);
        }
        expectIntact(covered == shard.text().size());
    }
    d = std::make_unique<const Private>(
        Private{files, documents, std::move(parts), caseFolding.value_or(text::Folding())});
}

Index::~Index() = default;

Answer Index::search(const Query &query, Page page, const std::stop_token &stop) const
{
    Answer answer;
    answer.total =
        d->search(query, page, stop, [&](const documents::Shard &shard, std::span<const Hit> hits) {
            appendRows(answer.rows, shard, hits);
        });
    return answer;
}

std::vector<Row> Index::glimpse(const Query &query, std::uint64_t most, const std::stop_token &stop) const
{
    std::vector<Row> rows;
    d->search(
        query, {0, most}, stop,
        [&](const documents::Shard &shard, std::span<const Hit> hits) { appendRows(rows, shard, hits); },
        Private::Total::Unwanted);
    return rows;
}

void Index::forEachMatch(const Query &query, const std::function<void(std::span<const Match>)> &visit,
                         const std::stop_token &stop) const
{
    std::vector<Match> matches;
    d->search(query, {.size = Page::All}, stop,
              [&](const documents::Shard &shard, std::span<const Hit> hits) {
                  throwIfStopped(stop);
                  matches.clear();
                  documents::Shard::Location place{};
                  std::uint64_t documentStart = 0;
                  for (const Hit &hit : hits) {
                      // Most hits lie in the document of the one before.
                      if (hit.start - documentStart >= place.text.size()) {
                          place = shard.locate(hit.start);
                          documentStart = hit.start - number(place.offset);
                      }
                      place.offset = ByteOffset(hit.start - documentStart);
                      matches.push_back(matchIn(place, hit));
                  }
                  visit(matches);
              });
}

std::vector<Match> Index::matchesIn(const Query &query, DocumentId document,
                                    const std::stop_token &stop) const
{
    const Needle needle(query, d->caseFolding);
    std::vector<Match> matches;
    Pager pager(needle, {.size = Page::All}, [&](std::span<const Hit> hits) {
        for (const Hit &hit : hits)
            matches.push_back({document, hit.length, ByteOffset(hit.start)});
    });
    const std::string_view text = d->documents.text(document);
    Scanner(needle, stop).scan(text, 0, text.size(), pager);
    return matches;
}

Row rowOf(const documents::Collection &documents, const Match &match)
{
    const documents::Shard &shard = documents.shardOf(match.document);
    return rowIn(shard, shard.documentText(match.document), match);
}

Explanation Index::explain(const Query &query, const std::stop_token &stop) const
{
    return explainSearch(d->parts, Needle(query, d->caseFolding), stop);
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
