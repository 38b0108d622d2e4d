#include "engine/phrase/plan.h"

#include "engine/phrase/spanfinder.h"
#include "engine/vocabulary/vocabulary.h"

namespace gramscope::phrase {

Plan::Plan(const Sources &sources, const WrittenQuery &written, const Query &query, std::stop_token stop)
    : m_sources(sources)
    , m_stop(std::move(stop))
{
    addConditions(written, query);
    m_found.resize(m_conditions.size() * sources.segments.size());
    addTerms(query.scoring);
}

void Plan::addConditions(const WrittenQuery &written, const Query &query)
{
    for (const WrittenClause &clause : written) {
        m_sources.vocabulary.prefetch(clause.words, [this](WordId word) {
            m_sources.vocabulary.prefetchCounts(word);
            if (!m_sources.segments.empty())
                m_sources.segments.front().prefetchList(word);
        });
        std::optional<Condition> condition = Condition::of(clause, query, m_sources.vocabulary);
        if (!condition && clause.role == Role::Required)
            return m_conditions.clear();
        if (!condition)
            continue;
        const auto same = std::ranges::find_if(m_conditions, [&](const Condition &other) {
            return other.matchesAs(*condition)
                   && (other.role == Role::Excluded) == (clause.role == Role::Excluded);
        });
        if (same == m_conditions.end())
            m_conditions.push_back(std::move(*condition));
        else if (clause.role == Role::Required)
            same->role = Role::Required;
    }

    const auto isWanted = [](const Condition &condition) { return condition.role != Role::Excluded; };
    const auto wanted = std::ranges::count_if(m_conditions, isWanted);
    if (wanted == 0)
        m_conditions.clear();
    else if (wanted == 1)
        std::ranges::find_if(m_conditions, isWanted)->role = Role::Required;
}

void Plan::addTerms(Scoring scoring)
{
    const auto addWord = [this](WordId word, std::optional<std::size_t> gate) {
        auto term = std::ranges::find_if(m_terms, [&](const Term &t) { return !t.phrase && t.word == word; });
        const bool isNew = term == m_terms.end();
        if (isNew)
            term = m_terms.insert(term, {.documents = m_sources.vocabulary.documents(word), .word = word});
        if (!gate)
            term->gates.clear();
        else if (isNew || !term->gates.empty())
            term->gates.push_back(*gate);
    };

    for (std::size_t number = 0; number < m_conditions.size(); ++number) {
        Condition &condition = m_conditions[number];
        if (condition.role == Role::Excluded)
            continue;
        if (scoring == Scoring::Proximity && condition.words.size() > 1) {
            condition.isCounted = true;
            Term &term = m_terms.emplace_back(Term{.word = condition.words[0], .phrase = number});
            for (std::size_t segment = 0; segment < m_sources.segments.size(); ++segment)
                term.documents += hits(number, segment).documents.size();
            continue;
        }
        const bool certain = condition.role == Role::Required || condition.isPlainWord();
        m_terms.reserve(condition.words.size());
        for (const WordId word : condition.words)
            addWord(word, certain ? std::nullopt : std::optional(number));
        for (const std::vector<SpellingId> &variants : condition.variants) {
            for (const SpellingId variant : std::span(variants).subspan(1))
                addWord(m_sources.vocabulary.wordOf(variant), certain ? std::nullopt : std::optional(number));
        }
    }

    for (Term &term : m_terms)
        term.weight = m_sources.bm25.weight(term.documents);
    std::ranges::sort(m_terms, {}, [](const Term &t) { return std::tuple(t.documents, t.word, t.phrase); });
}

const Cover &Plan::cover(std::size_t condition, std::size_t segment)
{
    Cover &cover = m_found[segment * m_conditions.size() + condition].cover;
    if (!cover.empty())
        return cover;
    const std::vector<WordId> &words = m_conditions[condition].words;
    const auto countOf = [this](WordId word) { return m_sources.vocabulary.count(word); };
    const auto rarest = std::ranges::min_element(words, {}, countOf);
    const Segment &lists = m_sources.segments[segment];
    const auto place = std::uint32_t(rarest - words.begin());
    if (const std::uint64_t count = countOf(*rarest);
        m_sources.words.column() && (count <= FewPlaces || lists.neighbourRule().appliesTo(count))) {
        const PostingList list = lists.list(*rarest);
        const NeighbourSieve sieve(NeighbourCodes(lists.neighbourRule()), words, place);
        if (list.size <= FewPlaces || sieve.certain().length == words.size()
            || sieve.countPassing(list.neighbours) <= FewPlaces)
            return cover = {{{place, 1}, list}};
    }
    return cover = lists.cover(words);
}

Occurrences Plan::occurrences(std::size_t condition, std::size_t segment)
{
    return {cover(condition, segment), m_stop, m_sources.wordsOf(segment), m_conditions[condition].words};
}

const Hits &Plan::hits(std::size_t condition, std::size_t segment)
{
    std::optional<Hits> &hits = m_found[segment * m_conditions.size() + condition].hits;
    if (!hits && !m_conditions[condition].isPhrase())
        hits = SpanFinder(m_sources, m_sources.segments[segment], m_conditions[condition], m_stop)
                   .hits(m_onlyDocuments);
    if (!hits) {
        const Segment &lists = m_sources.segments[segment];
        Occurrences occurrences = this->occurrences(condition, segment);
        hits.emplace();
        Position checkedUpTo = 0;
        const auto addRest = [&] {
            for (std::span<Position> starts; !(starts = occurrences.next()).empty();)
                hits->add(keepSpelt(starts, m_conditions[condition], lists, checkedUpTo), lists.documents());
        };
        if (m_onlyDocuments.empty())
            addRest();
        for (const DocumentId document : m_onlyDocuments) {
            if (lists.holds(document)) {
                occurrences.confineTo(lists.localOf(document), lists.documents());
                addRest();
            }
        }
    }
    return *hits;
}

std::span<Position> Plan::keepSpelt(std::span<Position> starts, const Condition &condition,
                                    const Segment &segment, Position &checkedUpTo)
{
    if (condition.spellings.empty())
        return starts;
    const DocumentMap &documents = segment.documents();
    std::size_t kept = 0;
    for (const Position start : starts) {
        if (start < checkedUpTo)
            continue;
        const auto isSpeltSo = [&](const Condition::Spelling &wanted) {
            if (const std::optional<bool> known =
                    segment.hasSpelling(start + wanted.place, wanted.rankInWord))
                return *known;
            const LocalDocument document = documents.at(start);
            if (!m_reader)
                m_reader = m_sources.words.reader();
            return m_reader->spellingAt(m_sources.wordMap.start(segment.idOf(document)) + start
                                        - documents.start(document) + wanted.place)
                   == wanted.id;
        };
        if (!std::ranges::all_of(condition.spellings, isSpeltSo))
            continue;
        starts[kept++] = start;
        if (!condition.isCounted)
            checkedUpTo = documents.end(documents.at(start));
    }
    return starts.first(kept);
}

} // namespace gramscope::phrase
