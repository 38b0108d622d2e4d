#include "engine/phrase/ngramchoice.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/phrase/cover.h"
#include "engine/phrase/parser.h"
#include "engine/succinct/leastkeeper.h"
#include "engine/succinct/lists.h"
#include "engine/text/normaliser.h"
#include "engine/text/tokenizer.h"

namespace gramscope::phrase {

namespace {

template<typename T>
std::vector<T> sortedDistinct(std::vector<T> items)
{
    succinct::sortDistinct(items);
    return items;
}

std::vector<std::uint32_t> commonestWords(const vocabulary::Vocabulary &vocabulary, std::size_t count)
{
    using Entry = std::pair<std::uint64_t, std::uint32_t>;
    succinct::LeastKeeper<Entry, std::greater<>> commonest(count);
    for (std::uint32_t word = 0; word < vocabulary.wordCount(); ++word)
        commonest.offer({vocabulary.count(WordId(word)), word});
    std::vector<std::uint32_t> words;
    for (const Entry &entry : std::move(commonest).take())
        words.push_back(entry.second);
    return words;
}

std::vector<std::uint32_t> frequentWordsOf(const vocabulary::BuildInput &input)
{
    const std::string listed = text::normalise(input.settings.text("phrase.frequent-words").toStdString());
    const auto written = text::Tokenizer(text::WordRules::from(input.settings)).words(listed);
    if (written.empty())
        return sortedDistinct(commonestWords(input.vocabulary, frequentCount(input.settings)));

    std::vector<std::uint32_t> words;
    for (const std::string_view one : written) {
        if (const std::optional<WordId> word = input.vocabulary.find(one))
            words.push_back(number(*word));
    }
    words = sortedDistinct(std::move(words));
    if (words.size() > MaxFrequentWords)
        throw Error(Error::Kind::Usage, Tr::tr("List at most %L1 frequent words.").arg(MaxFrequentWords));
    return words;
}

/// The phrases that the queries look for in this corpus; bare words count as one, as in the window.
std::vector<std::vector<WordId>> loggedPhrases(const QStringList &log, const vocabulary::BuildInput &input)
{
    const text::Tokenizer tokenizer(text::WordRules::from(input.settings));
    std::vector<std::vector<WordId>> phrases;
    for (const QString &line : log) {
        WrittenQuery query;
        try {
            query = readAs(parseQuery({line.toStdString()}, tokenizer), Reading::Phrase);
        } catch (const Error &) {
            continue; // Real logs have malformed queries, and those use no list.
        }
        for (const WrittenClause &clause : query) {
            std::vector<WordId> words;
            for (const std::string &written : clause.words) {
                if (const std::optional<WordId> word = input.vocabulary.find(written))
                    words.push_back(*word);
            }
            if (words.size() == clause.words.size())
                phrases.push_back(std::move(words));
        }
    }
    return sortedDistinct(std::move(phrases));
}

} // namespace

NgramChoice::NgramChoice(const vocabulary::BuildInput &input, const jobs::Job &job)
    : m_input(input)
    , m_job(job)
    , m_kinds(chosenKinds(input.settings))
    , m_frequent(m_kinds == 0 ? std::vector<std::uint32_t>() : frequentWordsOf(input))
    , m_scheme(m_kinds, m_frequent, input.vocabulary.wordCount())
{
    succinct::RankedBitsWriter bits([this](succinct::RankedWord word) { m_isFrequent.push_back(word); });
    for (const std::uint32_t word : m_frequent)
        bits.set(word);
    bits.finish(input.vocabulary.wordCount());

    if (const QStringList log = input.settings.list("phrase.query-log");
        !log.isEmpty() && !m_scheme.isEmpty())
        keepOnlyLogged(log);
}

layout::NeighbourRule NgramChoice::neighbourRule() const
{
    // In prose, about a thousand words are commoner than this.
    constexpr std::uint64_t Rarity = 8192;
    if (m_scheme.isEmpty() || m_input.isFormat1)
        return {};
    layout::NeighbourRule rule{
        std::uint32_t(std::clamp<std::uint64_t>(m_input.words.size() / Rarity, 256, 1 << 19))};
    rule.ownCodes.fill(layout::NeighbourRule::NoWord);
    std::ranges::copy(commonestWords(m_input.vocabulary, rule.ownCodes.size()), rule.ownCodes.begin());
    return rule;
}

/// Counts every n-gram that the queries could use, and keeps those that their cheapest covers do.
void NgramChoice::keepOnlyLogged(const QStringList &log)
{
    const std::vector<std::vector<WordId>> phrases = loggedPhrases(log, m_input);
    const auto keyOf = [this](const std::vector<WordId> &words, Stretch stretch) {
        std::array<NgramScheme::Symbol, MaxNgramLength> symbols{};
        for (std::size_t i = 0; i < stretch.length; ++i)
            symbols[i] = symbolOf(words[stretch.first + i]);
        return stretch.length > 1 ? m_scheme.key(std::span(symbols).first(stretch.length)) : std::nullopt;
    };

    std::vector<std::uint64_t> keys;
    for (const std::vector<WordId> &words : phrases) {
        for (std::uint32_t length = 2; length <= MaxNgramLength; ++length) {
            for (std::uint32_t first = 0; first + length <= words.size(); ++first) {
                if (const std::optional<std::uint64_t> key = keyOf(words, {first, length}))
                    keys.push_back(*key);
            }
        }
    }
    const std::vector<std::uint64_t> &usable = m_logged.emplace(sortedDistinct(std::exchange(keys, {})));

    std::vector<std::uint64_t> counts(usable.size());
    const auto countOf = [&](std::uint64_t key) -> std::uint64_t & {
        return counts[std::size_t(std::ranges::lower_bound(usable, key) - usable.begin())];
    };
    for (std::uint32_t id = 0; id < m_input.documents.count(); ++id) {
        forEachIn(m_input.words.subspan(m_input.wordMap.start(DocumentId(id)),
                                        m_input.wordMap.length(DocumentId(id))),
                  [&](std::uint64_t key, std::size_t) { ++countOf(key); });
    }

    for (const std::vector<WordId> &words : phrases) {
        const auto sizeOf = [&](Stretch stretch) -> std::optional<std::uint64_t> {
            if (stretch.length == 1)
                return m_input.vocabulary.count(words[stretch.first]);
            const std::optional<std::uint64_t> key = keyOf(words, stretch);
            return key && countOf(*key) > 0 ? std::optional(countOf(*key)) : std::nullopt;
        };
        for (const Stretch stretch : cheapestCover(words.size(), sizeOf)) {
            if (const std::optional<std::uint64_t> key = keyOf(words, stretch))
                keys.push_back(*key);
        }
    }
    m_logged = sortedDistinct(std::move(keys));
}

} // namespace gramscope::phrase
