#include "engine/query/ngramstretches.h"

#include "engine/phrase/index.h"
#include "engine/query/documentwords.h"
#include "engine/succinct/lists.h"

namespace gramscope::query {

namespace {

/// Going to one place takes about as long as reading through so many words.
constexpr std::uint64_t WordsPerPlace = 4;

/// Where the phrase index is asked for a pattern: at its rarest slot, with any single words beside that.
struct PatternAnchor
{
    PatternAnchor(const ngram::Pattern &pattern, const vocabulary::Frequencies &whole,
                  const vocabulary::Vocabulary &vocabulary)
    {
        const auto isOneWord = [&](std::size_t at) {
            return at < pattern.shape.length && pattern.sets[at] && pattern.sets[at]->size() == 1;
        };
        for (std::size_t at = 0; at < pattern.shape.length; ++at) {
            constexpr std::uint64_t CostOfAsking = 20;
            std::uint64_t own = pattern.sets[at] ? 0 : UINT32_MAX * 64ULL;
            for (const std::uint32_t word :
                 pattern.sets[at] ? pattern.sets[at]->words() : std::span<const std::uint32_t>())
                own += CostOfAsking + whole.count(SpellingId(word));
            if (own < cost)
                std::tie(cost, slot) = std::pair(own, at);
        }
        while (isOneWord(slot) && slot > 0 && isOneWord(slot - 1))
            --slot;
        if (!pattern.sets[slot])
            return;
        for (const std::uint32_t first : pattern.sets[slot]->words()) {
            std::vector<WordId> &phrase = phrases.emplace_back(1, vocabulary.wordOf(SpellingId(first)));
            for (std::size_t at = slot + 1; isOneWord(at); ++at)
                phrase.push_back(vocabulary.wordOf(SpellingId(pattern.sets[at]->words().front())));
        }
    }

    std::size_t slot = 0;
    std::uint64_t cost = UINT64_MAX; ///< In occurrences.
    std::vector<std::vector<WordId>> phrases;
};

Stretches firstDocuments(const NgramCounting &counting, std::uint64_t mostWords, jobs::Job &job)
{
    const vocabulary::WordMap &map = counting.corpus.wordMap();
    Stretches stretches;
    for (const DocumentId document : documentsOf(counting.corpus, counting.within, job)) {
        const std::uint64_t words = std::min(mostWords, map.length(document));
        stretches.push_back({map.start(document), map.start(document) + words, document});
        if ((mostWords -= words) == 0)
            break;
    }
    return stretches;
}

Stretches placesOf(const NgramCounting &counting, std::span<const PatternAnchor> anchors,
                   std::uint64_t mostOfEach, jobs::Job &job)
{
    const vocabulary::WordMap &map = counting.corpus.wordMap();
    const DocumentChoice *const chosen = counting.within ? &counting.within->members(job).choice : nullptr;
    Stretches stretches;
    stretches.reserve(std::min(anchors.front().cost, mostOfEach));
    for (const PatternAnchor &anchor : anchors) {
        const std::size_t before = stretches.size();
        const auto take = [&](std::span<const phrase::Start> found) {
            for (const auto [document, position] : found) {
                if (position >= anchor.slot && (!chosen || chosen->contains(document))) {
                    const std::uint64_t start = map.start(document) + position - anchor.slot;
                    stretches.push_back({start, start + 1, document});
                }
            }
            return stretches.size() - before < mostOfEach;
        };
        for (auto phrase = anchor.phrases.begin();
             phrase != anchor.phrases.end() && stretches.size() - before < mostOfEach; ++phrase)
            counting.corpus.phrase().forEachOccurrence(*phrase, take, job.stopToken());
    }
    if (anchors.size() > 1 || anchors.front().phrases.size() > 1)
        succinct::sortDistinct(stretches);
    return stretches;
}

} // namespace

Stretches stretchesToRead(const NgramCounting &counting, std::span<const ngram::Pattern> patterns,
                          bool keepsCase, std::optional<std::uint64_t> mostWords, jobs::Job &job)
{
    constexpr std::size_t FewWords = 256;
    const corpus::Corpus &corpus = counting.corpus;
    const vocabulary::Frequencies whole(corpus.vocabulary(), keepsCase);
    // The first documents may lack a word however common it is.
    const std::uint64_t affordable =
        mostWords ? UINT64_MAX : runningWordsOf(corpus, counting.within, job) / WordsPerPlace;
    const auto isAnchored = [&](const ngram::Pattern &pattern) {
        return std::ranges::any_of(pattern.sets, [&](const ngram::WordSet *set) {
            return set && (!mostWords || set->size() <= FewWords);
        });
    };

    std::vector<PatternAnchor> anchors;
    std::uint64_t cost = 0;
    for (const ngram::Pattern &pattern : patterns) {
        if (!corpus.has(IndexKind::Phrase) || !isAnchored(pattern)
            || (cost += anchors.emplace_back(pattern, whole, corpus.vocabulary()).cost) > affordable)
            return firstDocuments(counting, mostWords.value_or(UINT64_MAX), job);
    }
    return placesOf(counting, anchors,
                    mostWords ? *mostWords / WordsPerPlace / anchors.size() + 1 : UINT64_MAX, job);
}

std::optional<std::vector<WordId>> wordsAtFewPlaces(const corpus::Corpus &corpus,
                                                    std::span<const ngram::Pattern> patterns, bool keepsCase,
                                                    jobs::Job &job)
{
    const vocabulary::Vocabulary &vocabulary = corpus.vocabulary();
    const vocabulary::Frequencies whole(vocabulary, keepsCase);
    const std::uint64_t few = 64 + vocabulary.wordCount() / 256;
    std::vector<PatternAnchor> anchors;
    std::uint64_t cost = 0;
    for (const ngram::Pattern &pattern : patterns)
        cost += std::min(anchors.emplace_back(pattern, whole, vocabulary).cost, few + 1);
    if (anchors.empty() || cost > few || !corpus.has(IndexKind::Phrase))
        return std::nullopt;

    std::vector<WordId> words;
    DocumentWords reader(corpus);
    const auto numberOf = [&](SpellingId spelling) { return number(vocabulary.wordOf(spelling)); };
    const auto keep = [&](std::span<const std::uint32_t> window) {
        for (const std::uint32_t word : window)
            words.push_back(WordId(word));
    };
    for (const auto &[begin, end, document] : placesOf({corpus}, anchors, UINT64_MAX, job))
        reader.forEachWindow(document, {begin, end}, ngram::MaxLength, false, job, numberOf, keep);
    succinct::sortDistinct(words);
    return words;
}

} // namespace gramscope::query
