#include "engine/lexicon/index.h"

#include "engine/jobs/lazy.h"
#include "engine/jobs/parallel.h"
#include "engine/lexicon/search.h"

namespace gramscope::lexicon {

struct Index::Private
{
    const AccentedWords *accentedFor(const Query &query, const std::stop_token &stop) const
    {
        if (!query.ignoresAccents)
            return nullptr;
        return &accented[query.matchCase].get(jobs::Job(stop), [&] {
            const vocabulary::WordRange all{WordId(), WordId(vocabulary.wordCount())};
            return AccentedWords(vocabulary, query.matchCase, {&all, 1}, stop);
        });
    }

    Search start(const Query &query, const std::stop_token &stop, Explanation *explanation = nullptr) const
    {
        return {vocabulary, grams ? &*grams : nullptr, accentedFor(query, stop), query, stop, explanation};
    }

    const vocabulary::Vocabulary &vocabulary;
    std::optional<GramTable> grams;
    std::array<jobs::Lazy<AccentedWords>, 2> accented{};
};

Index::Index(const store::FileSet &files, const vocabulary::Vocabulary &vocabulary)
    : Index(files[layout::File], vocabulary)
{
}

Index::Index(const store::MappedFile &file, const vocabulary::Vocabulary &vocabulary)
    : d(new Private{vocabulary, GramTable(file)})
{
}

Index::Index(const vocabulary::Vocabulary &vocabulary)
    : d(new Private{vocabulary, std::nullopt})
{
}

Index::~Index() = default;

Answer Index::search(const Query &query, Page page, const std::stop_token &stop, std::size_t threads) const
{
    constexpr std::uint64_t WordsForThread = 50'000;
    const Search search = d->start(query, stop);
    if (threads > 1)
        threads = std::min<std::size_t>(threads, search.candidates() / WordsForThread);
    if (threads <= 1)
        return rank([&](const MatchVisitor &visit) { search.forEachMatch(visit); }, query, page,
                    d->vocabulary, stop);

    // Each share keeps its best up to the end of the page, and those are ranked again.
    std::vector<Answer> shares(threads);
    jobs::parallelFor(
        threads,
        [&](std::size_t share) {
            shares[share] =
                rank([&](const MatchVisitor &visit) { search.forEachMatch(visit, share, threads); }, query,
                     {0, page.end()}, d->vocabulary, stop);
        },
        threads);
    std::uint64_t total = 0;
    std::vector<SpellingId> best;
    for (const Answer &share : shares) {
        total += share.total;
        std::ranges::transform(share.rows, std::back_inserter(best), &Row::spelling);
    }
    return {total,
            rank([&](const MatchVisitor &visit) { visit(best); }, query, page, d->vocabulary, stop).rows};
}

std::vector<Row> Index::glimpse(const Query &query, std::uint64_t most, const std::stop_token &stop) const
{
    const std::vector<SpellingId> common = expandAmong(query, d->vocabulary.commonWords(), stop);
    std::vector<Row> rows =
        rank([&](const MatchVisitor &visit) { visit(common); }, query, {0, most}, d->vocabulary, stop).rows;
    // A common word can have a rare spelling, which other words may beat.
    std::erase_if(rows, [this](const Row &row) { return row.count <= d->vocabulary.commonAbove(); });
    return rows;
}

std::vector<SpellingId> Index::expand(const Query &query, const std::stop_token &stop) const
{
    std::vector<SpellingId> all;
    d->start(query, stop).forEachMatch([&](std::span<const SpellingId> batch) {
        all.insert(all.end(), batch.begin(), batch.end());
    });
    return all;
}

std::vector<SpellingId> Index::expandAmong(const Query &query, std::span<const WordId> words,
                                           const std::stop_token &stop) const
{
    std::vector<SpellingId> found;
    const Matcher matcher(Pattern(query, d->vocabulary), query.matchCase, d->vocabulary);
    matcher.collect(rangesOf(words, d->vocabulary), found, stop);
    if (query.ignoresAccents) {
        const AccentedWords accented(d->vocabulary, query.matchCase, rangesOf(words, d->vocabulary), stop);
        std::erase_if(found, [&](SpellingId id) { return accented.contains(id); });
        accented.collect(matcher, found, stop);
    }
    return found;
}

Explanation Index::explain(const Query &query, const std::stop_token &stop) const
{
    Explanation explanation{.words = d->vocabulary.wordCount()};
    const Search search = d->start(query, stop, &explanation);
    search.forEachMatch([&](std::span<const SpellingId> batch) { explanation.total += batch.size(); });
    explanation.candidates = std::max(search.candidates(), explanation.total);
    explanation.falseMatches = explanation.candidates - explanation.total;
    return explanation;
}

} // namespace gramscope::lexicon
