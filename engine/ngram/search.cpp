#include "engine/ngram/search.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/parser.h"
#include "engine/succinct/lists.h"
#include "engine/vocabulary/vocabulary.h"

#include <QVarLengthArray>

namespace gramscope::ngram {

namespace {

std::pair<std::size_t, SlotSet> groupOf(const Pattern &pattern)
{
    return {pattern.shape.length, pattern.summed};
}

/// The counts of one length fit in 63 bits, but those of several may not fit in 64.
std::uint64_t addWithoutWrapping(std::uint64_t a, std::uint64_t b)
{
    return a + std::min(b, UINT64_MAX - a);
}

} // namespace

void Sources::appendWords(std::vector<WordId> &words, const Table &table, Rank rank) const
{
    for (std::size_t slot = 0; slot < table.length(); ++slot)
        words.push_back(vocabulary.wordOf(SpellingId(table.word(rank, slot))));
}

Search::Search(const Sources &sources, const Query &query, std::stop_token stop, Scope scope)
    : m_sources(sources)
    , m_stop(std::move(stop))
    , m_parsed(parseSlots(query, sources.tokenizer, sources.vocabulary))
    , m_ignoresAccents(query.ignoresAccents)
    , m_sets(m_parsed.slots.size())
{
    if (query.matchCase && !sources.meta.keepsCase && scope.kind != Scope::Kind::AllMatches) {
        throw Error(Error::Kind::Query,
                    Tr::tr("These n-grams were counted regardless of case. To match case, "
                           "build the corpus with ngram.case=keep."));
    }
    QVarLengthArray<std::string_view, MaxLength> typed;
    for (const Slot &slot : m_parsed.slots) {
        if (slot.isOneWord())
            typed.push_back(slot.options.front().text);
    }
    sources.vocabulary.prefetch(typed, [](WordId) {});

    std::optional<std::vector<WordId>> words;
    if ((scope.kind == Scope::Kind::Matches || scope.narrow) && m_parsed.hasPattern()) {
        lookUp(query.matchCase, {Scope::Kind::AnyWord});
        words = scope.narrow ? (*scope.narrow)(m_patterns) : wordsOfFewLeaves();
    }
    lookUp(query.matchCase, words ? Scope{Scope::Kind::MatchesAmongWords, *words} : scope);
}

/// Where the other slots leave few n-grams, checking their words beats finding all that a pattern matches.
std::optional<std::vector<WordId>> Search::wordsOfFewLeaves() const
{
    constexpr std::uint64_t WordsPerLeaf = 1024;
    const std::vector<Selection> loose = selections();
    std::uint64_t leaves = 0;
    for (const Selection &selection : loose)
        leaves += selection.leaves();
    if (leaves > 16 + m_sources.vocabulary.wordCount() / WordsPerLeaf)
        return std::nullopt;

    std::vector<WordId> words;
    for (const Selection &selection : loose) {
        const Table &table = selection.table();
        selection.walk({0, table.size()}, m_stop,
                       [&](Rank rank) { m_sources.appendWords(words, table, rank); });
    }
    succinct::sortDistinct(words);
    return words;
}

void Search::lookUp(bool matchCase, Scope scope)
{
    m_patterns.clear();
    for (const Shape &shape : m_parsed.shapes) {
        Pattern &pattern = m_patterns.emplace_back(Pattern{.shape = shape});
        for (std::size_t place = 0; const std::uint16_t number : shape.numbers()) {
            const Slot &slot = m_parsed.slots[number];
            const auto bit = SlotSet(1U << place);
            if (slot.kind == Slot::Kind::Choice
                && !(scope.kind == Scope::Kind::AnyWord && slot.hasPattern())) {
                if (!m_sets[number])
                    m_sets[number] = wordsOf(slot, matchCase, scope);
                pattern.sets[place] = &*m_sets[number];
                pattern.given |= bit;
            }
            pattern.summed |= slot.kind == Slot::Kind::Summed ? bit : 0;
            pattern.filled |= slot.kind == Slot::Kind::Summed || slot.isOneWord() ? 0 : bit;
            ++place;
        }
    }
    std::ranges::sort(m_patterns, {}, [](const Pattern &p) { return std::pair(groupOf(p), p.shape); });
}

WordSet Search::wordsOf(const Slot &slot, bool matchCase, Scope scope) const
{
    const vocabulary::Vocabulary &vocabulary = m_sources.vocabulary;
    std::vector<std::uint32_t> numbers;
    const auto addSpelling = [&](SpellingId spelling) {
        expectIntact(number(spelling) < vocabulary.spellingCount());
        numbers.push_back(number(spelling));
    };
    const auto add = [&](SpellingId found) {
        if (m_sources.meta.keepsCase && !matchCase)
            vocabulary.forEachSpelling(WordId(found), addSpelling);
        else
            addSpelling(found);
    };

    for (const Slot::Option &option : slot.options) {
        if (option.isPattern || m_ignoresAccents) {
            try {
                const lexicon::Query pattern{
                    .pattern = option.isPattern ? option.text : lexicon::escapePattern(option.text),
                    .matchCase = matchCase,
                    .ignoresAccents = m_ignoresAccents};
                std::ranges::for_each(scope.kind != Scope::Kind::MatchesAmongWords
                                          ? m_sources.lexicon.expand(pattern, m_stop)
                                          : m_sources.lexicon.expandAmong(pattern, scope.words, m_stop),
                                      add);
            } catch (const Error &error) {
                if (error.kind() != Error::Kind::Query)
                    throw;
                throw Error::inQuery(error.message(), option.position + error.position().value_or(0));
            }
            if (numbers.size() > vocabulary.spellingCount()) {
                const WordSet distinct(std::move(numbers));
                numbers.assign(distinct.words().begin(), distinct.words().end());
            }
        } else if (matchCase) {
            if (const std::optional<SpellingId> spelling = vocabulary.findSpelling(option.text))
                add(*spelling);
        } else if (const std::optional<WordId> word = vocabulary.find(option.text)) {
            add(SpellingId(*word));
        }
    }
    return WordSet(std::move(numbers));
}

std::vector<Selection> Search::selections() const
{
    std::vector<Selection> selections;
    for (auto first = m_patterns.begin(); first != m_patterns.end();) {
        const auto last = std::find_if(first, m_patterns.end(),
                                       [&](const Pattern &p) { return groupOf(p) != groupOf(*first); });
        selections.emplace_back(m_sources.forests[first->shape.length - 1], std::span(first, last), m_stop);
        first = last;
    }
    return selections;
}

Answer Search::open(Page page)
{
    Answer answer{.minCount = m_sources.meta.minCount};
    for (Selection &selection : selections()) {
        if (selection.leaves() == 0)
            continue;
        m_heads.push_back({RowSource::of(std::move(selection), page.end(), m_stop)});
        answer.total += m_heads.back().source->total;
        answer.occurrences = addWithoutWrapping(answer.occurrences, m_heads.back().source->occurrences);
    }
    m_rowsLeft = std::min(page.end(), answer.total) - std::min(page.first, answer.total);
    if (m_rowsLeft == 0)
        return answer;

    std::uint64_t toSkip = page.first;
    if (m_heads.size() == 1)
        m_heads[0].source->skip(std::exchange(toSkip, 0));
    for (Head &head : m_heads)
        head.entry = head.source->next();
    for (; toSkip > 0; --toSkip) {
        throwIfStopped(m_stop);
        Head *head = commonestHead();
        head->entry = head->source->next();
    }
    return answer;
}

Search::Head *Search::commonestHead()
{
    Head *best = nullptr;
    for (Head &head : m_heads) {
        if (head.entry && (!best || head.entry->count > best->entry->count))
            best = &head;
    }
    expectIntact(best != nullptr); // The total promised more rows.
    return best;
}

Entry Search::takeEntry()
{
    --m_rowsLeft;
    Head *head = commonestHead();
    return *std::exchange(head->entry, head->source->next());
}

void Search::take(std::vector<Row> &rows, std::uint64_t most)
{
    constexpr std::size_t BatchSize = 32;
    const vocabulary::Vocabulary &vocabulary = m_sources.vocabulary;
    const std::uint64_t wanted = std::min(most, m_rowsLeft);
    rows.clear();
    rows.reserve(wanted);

    // A batch's numbers are all read before any of its words, so that the cache misses overlap.
    std::array<Entry, BatchSize> batch;
    while (rows.size() < wanted) {
        throwIfStopped(m_stop);
        const auto entries = std::span(batch).first(std::min(BatchSize, wanted - rows.size()));
        for (Entry &entry : entries) {
            entry = takeEntry();
            for (std::size_t slot = 0; slot < entry.length; ++slot)
                vocabulary.prefetchText(SpellingId(entry.words[slot]));
        }
        for (const Entry &entry : entries)
            rows.push_back(entry.spelt(vocabulary));
    }
}

} // namespace gramscope::ngram
