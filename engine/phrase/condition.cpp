#include "engine/phrase/condition.h"

#include "engine/vocabulary/vocabulary.h"

namespace gramscope::phrase {

namespace {

std::optional<SpellingId> findWord(const std::string &written, bool matchCase,
                                   const vocabulary::Vocabulary &vocabulary)
{
    if (matchCase)
        return vocabulary.findSpelling(written);
    const std::optional<WordId> word = vocabulary.find(written);
    return word ? std::optional(SpellingId(*word)) : std::nullopt;
}

} // namespace

std::optional<Condition> Condition::of(const WrittenClause &clause, const Query &query,
                                       const vocabulary::Vocabulary &vocabulary)
{
    Condition condition{.role = clause.role, .matchCase = query.matchCase};
    if (clause.words.size() > 1)
        condition.others = clause.others;
    condition.words.reserve(clause.words.size());
    for (const std::string &written : clause.words) {
        std::vector<SpellingId> variants =
            query.variantsOf ? query.variantsOf(written) : std::vector<SpellingId>();
        std::ranges::sort(variants);
        const std::optional<SpellingId> first =
            variants.empty() ? findWord(written, query.matchCase, vocabulary) : variants.front();
        if (!first)
            return std::nullopt;
        const WordId word = vocabulary.wordOf(*first);
        if (query.matchCase && vocabulary.count(*first) != vocabulary.count(word))
            condition.spellings.push_back(
                {std::uint32_t(condition.words.size()), *first, vocabulary.rankInWord(*first)});
        condition.words.push_back(word);
        if (query.variantsOf || condition.others)
            condition.variants.push_back(variants.empty() ? std::vector{*first} : std::move(variants));
    }
    if (!condition.others
        && std::ranges::all_of(condition.variants, [](const auto &some) { return some.size() == 1; }))
        condition.variants.clear();
    return condition;
}

} // namespace gramscope::phrase
