#include "engine/lexicon/ranking.h"

#include "engine/text/utf8.h"

#include <unicode/coll.h>

#include <stdexcept>

namespace gramscope::lexicon {

namespace {

/// The spellings of the page, given each one's key and how keys compare.
template<typename KeyOf, typename Compare>
std::vector<SpellingId> pageBy(std::span<const SpellingId> matches, Page page, KeyOf keyOf, Compare compare)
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

    // Whenever twice as many are held as the page reaches, the better half sets the bar for the rest.
    const std::size_t end = std::min<std::uint64_t>(page.end(), matches.size());
    std::vector<Entry> best;
    best.reserve(std::min(2 * end, matches.size()));
    bool hasBar = false;
    const auto trim = [&] {
        std::nth_element(best.begin(), best.begin() + std::ptrdiff_t(end - 1), best.end(), less);
        best.resize(end);
        hasBar = true;
    };
    for (const SpellingId spelling : matches) {
        Entry entry{keyOf(spelling), spelling};
        if (hasBar && !less(entry, best[end - 1]))
            continue;
        best.push_back(std::move(entry));
        if (best.size() == 2 * end)
            trim();
    }
    if (best.size() > end)
        trim();
    const auto first = best.begin() + std::ptrdiff_t(page.first);
    if (page.first > 0)
        std::nth_element(best.begin(), first, best.end(), less);
    std::sort(first, best.end(), less);

    std::vector<SpellingId> spellings(std::size_t(best.end() - first));
    std::transform(first, best.end(), spellings.begin(), [](const Entry &entry) { return entry.spelling; });
    return spellings;
}

const icu::Collator &defaultCollator()
{
    static const std::unique_ptr<const icu::Collator> collator = [] {
        UErrorCode status = U_ZERO_ERROR;
        std::unique_ptr<icu::Collator> made(icu::Collator::createInstance(icu::Locale::getRoot(), status));
        if (U_FAILURE(status))
            throw std::runtime_error(u_errorName(status));
        return made;
    }();
    return *collator;
}

std::string reversed(std::string_view word)
{
    std::string out;
    for (std::size_t at = word.size(); at > 0;)
        text::appendCharacter(out, text::previousCharacter(word, at));
    return out;
}

} // namespace

std::vector<Row> rankedRows(std::span<const SpellingId> matches, const Query &query, Page page,
                            const vocabulary::Vocabulary &vocabulary, const std::stop_token &stop)
{
    if (page.first >= matches.size() || page.size == 0)
        return {};
    const auto countOf = [&](SpellingId id) {
        return query.matchCase ? vocabulary.count(id) : vocabulary.count(WordId(id));
    };
    const auto collate = [&](std::string_view a, std::string_view b) {
        throwIfStopped(stop);
        UErrorCode status = U_ZERO_ERROR;
        const int order = defaultCollator().compareUTF8({a.data(), std::int32_t(a.size())},
                                                        {b.data(), std::int32_t(b.size())}, status);
        return std::compare_three_way()(order, 0);
    };

    std::vector<SpellingId> spellings;
    switch (query.order) {
    case Order::Count:
        spellings = pageBy(
            matches, page, [&](SpellingId id) { return ~countOf(id); }, std::compare_three_way());
        break;
    case Order::Alphabet:
        spellings = pageBy(
            matches, page, [&](SpellingId id) { return vocabulary.text(id); }, collate);
        break;
    case Order::Ending:
        spellings = pageBy(
            matches, page, [&](SpellingId id) { return reversed(vocabulary.text(id)); }, collate);
        break;
    case Order::Length:
        spellings = pageBy(
            matches, page, [&](SpellingId id) { return text::characterCount(vocabulary.text(id)); },
            std::compare_three_way());
        break;
    }

    std::vector<Row> rows;
    rows.reserve(spellings.size());
    for (const SpellingId id : spellings)
        rows.push_back({id, vocabulary.text(id), countOf(id),
                        query.matchCase ? vocabulary.documents(id) : vocabulary.documents(WordId(id))});
    return rows;
}

} // namespace gramscope::lexicon
