#include "engine/analysis/concordance.h"

#include "engine/analysis/hitorder.h"
#include "engine/core/tr.h"
#include "engine/query/surroundings.h"
#include "engine/text/normaliser.h"
#include "engine/vocabulary/vocabulary.h"

#include <random>

namespace gramscope::analysis {

struct Concordance::Private
{
    void gather(const query::Hits &found, jobs::Job &job)
    {
        replaceHits([&](HitList &out) {
            found.forEachMatch([&](std::span<const Match> batch) { out.append(batch); }, job);
        });
        total = hits->size();
    }

    void keepThoseNearWord(const jobs::Job &job)
    {
        const Neighbour &near = arrangement.near;
        const corpus::Corpus &searched = corpus->of(near.of);
        const vocabulary::Vocabulary &vocabulary = searched.vocabulary();
        const vocabulary::WordMap &map = searched.wordMap();
        const std::string word = text::normalise(near.word);
        const std::optional<WordId> anyCase = vocabulary.find(word);
        const std::optional<SpellingId> thatCase = vocabulary.findSpelling(word);
        const auto isWanted = [&](SpellingId spelling) {
            return near.matchCase
                       ? spelling == thatCase || (!near.of.empty() && vocabulary.text(spelling) == word)
                       : vocabulary.wordOf(spelling) == anyCase;
        };
        query::Surroundings surroundings(searched);
        std::vector<SpellingId> spellings;
        const auto holdsWord = [&](columns::Positions words) {
            spellings.resize(words.size());
            surroundings.reader().readSpellings(words.begin, spellings);
            return std::ranges::any_of(spellings, isWanted);
        };
        replaceHits([&](HitList &out) {
            for (std::uint64_t at = 0; at < hits->size(); ++at) {
                job.throwIfCancelled();
                const Match hit = (*hits)[at];
                const auto [before, after] =
                    query::windowAround(surroundings.wordsTouching(hit), std::uint64_t(near.left),
                                        std::uint64_t(near.right), map);
                if (holdsWord(before) || holdsWord(after))
                    out.append(hit);
            }
        });
    }

    /// Selection sampling: every subset is as likely as any other, and corpus order is kept. The
    /// generator's own output is used, as the standard leaves its distributions to each library.
    void sample(const jobs::Job &job)
    {
        replaceHits([&](HitList &out) {
            std::mt19937_64 random(arrangement.sampleSeed);
            for (std::uint64_t at = 0, wanted = arrangement.sampleSize; wanted > 0; ++at) {
                job.throwIfCancelled();
                if (random() % (hits->size() - at) < wanted) {
                    out.append((*hits)[at]);
                    --wanted;
                }
            }
        });
    }

    void replaceHits(const std::function<void(HitList &)> &fill)
    {
        HitList next(corpus::scratchFolder(*corpus));
        fill(next);
        next.finish();
        hits = std::move(next);
    }

    corpus::CorpusPtr corpus;
    Arrangement arrangement;
    std::uint64_t total = 0;
    std::uint64_t passed = 0;
    std::optional<HitList> hits; ///< In corpus order.
    HitNumbers order; ///< Empty unless they are sorted.
};

Concordance::Concordance(const query::Hits &hits, Arrangement arrangement, jobs::Job &job)
    : d(new Private{hits.corpus(), std::move(arrangement)})
{
    const bool sorts = !d->arrangement.keys.empty();
    std::vector<jobs::Job::Stage> stages{{Tr::tr("Finding hits"), 1}};
    if (sorts)
        stages.push_back({Tr::tr("Sorting"), 2});
    job.plan(stages);
    for (const SortKey &key : d->arrangement.keys)
        d->corpus->of(key.of); // An unknown attribute is refused before the hits are sought.

    job.nextStage();
    d->gather(hits, job);
    if (!d->arrangement.near.word.empty())
        d->keepThoseNearWord(job);
    d->passed = size();
    if (d->arrangement.sampleSize > 0 && d->arrangement.sampleSize < size())
        d->sample(job);
    if (sorts) {
        job.nextStage();
        d->order = sortedOrder(*d->corpus, *d->hits, d->arrangement.keys, job);
    }
}

Concordance::~Concordance() = default;

std::uint64_t Concordance::total() const
{
    return d->total;
}

std::uint64_t Concordance::passed() const
{
    return d->passed;
}

std::uint64_t Concordance::size() const
{
    return d->hits->size();
}

std::vector<Match> Concordance::hits(Page page) const
{
    std::vector<Match> hits;
    for (std::uint64_t row = page.first; row < std::min(page.end(), size()); ++row)
        hits.push_back((*this)[row]);
    return hits;
}

Match Concordance::operator[](std::uint64_t row) const
{
    row = d->arrangement.isReversed ? size() - 1 - row : row;
    return (*d->hits)[d->order.empty() ? row : d->order[row]];
}

std::vector<Line> Concordance::lines(Page page, int context) const
{
    std::vector<Line> lines;
    for (const Match &hit : hits(page))
        lines.push_back(makeLine(*d->corpus, hit, context, d->arrangement.keys));
    return lines;
}

} // namespace gramscope::analysis
