#include "engine/lexicon/ranking.h"

#include "engine/lexicon/collation.h"
#include "engine/succinct/leastkeeper.h"
#include "engine/text/utf8.h"

namespace gramscope::lexicon {

namespace {

struct Ranked
{
    std::uint64_t total = 0;
    std::vector<SpellingId> page;
};

/// Takes each spelling's key, and how keys compare.
template<typename KeyOf, typename Compare>
Ranked pageBy(const MatchSource &matches, Page page, KeyOf keyOf, Compare compare)
{
    struct Entry
    {
        std::invoke_result_t<KeyOf, SpellingId> key;
        SpellingId spelling;
    };
    const auto less = [&](const Entry &a, const Entry &b) {
        const auto order = compare(a.key, b.key);
        return std::is_neq(order) ? std::is_lt(order) : a.spelling < b.spelling;
    };

    succinct::LeastKeeper<Entry, decltype(less)> best(page.size == 0 ? 0 : page.end(), less);
    Ranked ranked;
    matches([&](std::span<const SpellingId> batch) {
        if (std::exchange(ranked.total, ranked.total + batch.size()) == 0)
            best.expect(batch.size());
        for (const SpellingId spelling : batch.first(page.size == 0 ? 0 : batch.size()))
            best.offer({keyOf(spelling), spelling});
    });
    const std::vector<Entry> entries = std::move(best).take(page.first);
    ranked.page.resize(entries.size());
    std::ranges::transform(entries, ranked.page.begin(), &Entry::spelling);
    return ranked;
}

} // namespace

Answer rank(const MatchSource &all, const Query &query, Page page, const vocabulary::Vocabulary &vocabulary,
            const std::stop_token &stop)
{
    const vocabulary::Frequencies frequencies(vocabulary, query.matchCase, query.counted);
    const auto countOf = [&](SpellingId id) { return frequencies.count(id); };
    const auto textOf = [&](SpellingId id) { return frequencies.text(id); };
    const auto withRows = [&](const MatchVisitor &visit) {
        std::vector<SpellingId> kept;
        all([&](std::span<const SpellingId> batch) {
            kept.clear();
            std::ranges::copy_if(batch, std::back_inserter(kept), [&](SpellingId id) {
                return (!query.counted || countOf(id) > 0) && !(query.leavesOut && query.leavesOut(id));
            });
            visit(kept);
        });
    };
    const MatchSource narrowed = std::cref(withRows);
    const MatchSource &matches = query.counted || query.leavesOut ? narrowed : all;
    const auto collating = [&](auto compare) {
        return [&stop, compare](std::string_view a, std::string_view b) {
            throwIfStopped(stop);
            return compare(a, b);
        };
    };

    Ranked ranked;
    switch (query.order) {
    case Order::Count:
        ranked = pageBy(
            matches, page, [&](SpellingId id) { return ~countOf(id); }, std::compare_three_way());
        break;
    case Order::Alphabet:
        ranked = pageBy(matches, page, textOf, collating(collate));
        break;
    case Order::Ending:
        ranked = pageBy(matches, page, textOf, collating(collateFromEnd));
        break;
    case Order::Length:
        ranked = pageBy(
            matches, page, [&](SpellingId id) { return text::characterCount(textOf(id)); },
            std::compare_three_way());
        break;
    }

    Answer answer{ranked.total};
    answer.rows.reserve(ranked.page.size());
    for (const SpellingId id : ranked.page)
        answer.rows.push_back({id, textOf(id), countOf(id), frequencies.documents(id)});
    return answer;
}

} // namespace gramscope::lexicon
