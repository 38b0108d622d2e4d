#include "engine/analysis/concordance.h"

#include "engine/analysis/documentfilter.h"
#include "engine/analysis/hitorder.h"
#include "engine/analysis/neighbours.h"
#include "engine/analysis/wordcache.h"
#include "engine/core/tr.h"
#include "engine/store/scratchfile.h"
#include "engine/text/normaliser.h"

#include <random>

namespace gramscope::analysis {

struct Concordance::Private
{
    void gather(const Target &target, jobs::Job &job)
    {
        const DocumentFilter filter(arrangement.filter);
        std::optional<DocumentId> judged;
        bool accepted = false;
        const auto keep = [&](std::span<const Match> found, store::ScratchFile &out) {
            total += found.size();
            while (!found.empty()) {
                const DocumentId document = found.front().document;
                if (std::exchange(judged, document) != document)
                    accepted = filter.accepts(corpus->documents(), document);
                const auto count = std::size_t(
                    std::ranges::find_if(found, [&](const Match &hit) { return hit.document != document; })
                    - found.begin());
                if (accepted)
                    out.append(found.first(count));
                found = found.subspan(count);
            }
        };
        replaceHits([&](store::ScratchFile &out) {
            forEachHit(
                *corpus, target, [&](std::span<const Match> found) { keep(found, out); }, job);
        });
    }

    void keepThoseNearWord(const jobs::Job &job)
    {
        vocabulary::WordLocator locator = corpus->wordLocator();
        WordCache numbers(corpus->vocabulary(), false);
        const Neighbour &near = arrangement.near;
        const std::uint32_t wanted = numbers[text::normalise(near.word)];
        replaceHits([&](store::ScratchFile &out) {
            for (const Match &hit : hits) {
                job.throwIfCancelled();
                const auto [first, end] = locator.wordsTouching(hit);
                bool found = false;
                forEachNeighbour(*corpus, locator, {hit.document, first, end - first}, near.left, near.right,
                                 [&](std::string_view word, bool) { found |= numbers[word] == wanted; });
                if (found)
                    out.appendValue(hit);
            }
        });
    }

    /// Selection sampling: every subset is as likely as any other, and corpus order is kept. The
    /// generator's own output is used, as the standard leaves its distributions to each library.
    void sample(const jobs::Job &job)
    {
        replaceHits([&](store::ScratchFile &out) {
            std::mt19937_64 random(arrangement.sampleSeed);
            for (std::uint64_t at = 0, wanted = arrangement.sampleSize; wanted > 0; ++at) {
                job.throwIfCancelled();
                if (random() % (hits.size() - at) < wanted) {
                    out.appendValue(hits[at]);
                    --wanted;
                }
            }
        });
    }

    void sort(jobs::Job &job)
    {
        replaceHits([&](store::ScratchFile &out) {
            for (const std::uint32_t hit : sortedOrder(*corpus, hits, arrangement.keys, job)) {
                job.throwIfCancelled();
                out.appendValue(hits[hit]);
            }
        });
    }

    void replaceHits(const std::function<void(store::ScratchFile &)> &fill)
    {
        store::ScratchFile next(corpus::scratchFolder(*corpus));
        fill(next);
        file = std::move(next);
        hits = file->map<Match>();
    }

    corpus::CorpusPtr corpus;
    Arrangement arrangement;
    std::uint64_t total = 0;
    std::optional<store::ScratchFile> file;
    std::span<const Match> hits;
};

Concordance::Concordance(corpus::CorpusPtr corpus, const Target &target, Arrangement arrangement,
                         jobs::Job &job)
    : d(new Private{std::move(corpus), std::move(arrangement)})
{
    const bool sorts = !d->arrangement.keys.empty();
    std::vector<jobs::Job::Stage> stages{{Tr::tr("Finding hits"), 1}};
    if (sorts)
        stages.push_back({Tr::tr("Sorting"), 3});
    job.plan(stages);

    job.nextStage();
    d->gather(target, job);
    if (!d->arrangement.near.word.empty())
        d->keepThoseNearWord(job);
    if (d->arrangement.sampleSize > 0 && d->arrangement.sampleSize < size())
        d->sample(job);
    if (sorts) {
        job.nextStage();
        d->sort(job);
    }
}

Concordance::~Concordance() = default;

std::uint64_t Concordance::total() const
{
    return d->total;
}

std::span<const Match> Concordance::hits() const
{
    return d->hits;
}

std::vector<Line> Concordance::lines(Page page, int context) const
{
    std::vector<Line> lines;
    for (std::uint64_t row = page.first; row < std::min(page.end(), size()); ++row)
        lines.push_back(makeLine(*d->corpus, d->hits[row], context, d->arrangement.keys));
    return lines;
}

} // namespace gramscope::analysis
