#include "engine/phrase/matching.h"

#include "engine/succinct/lists.h"

namespace gramscope::phrase {

namespace {

using Documents = std::vector<LocalDocument>;

/// A bit for each document of a segment.
class DocumentSet
{
public:
    explicit DocumentSet(std::uint32_t documents)
        : m_words(succinct::divideRoundingUp(documents, Bits))
    {
    }

    /// Sets each word to `operation(word, the table's word)`.
    template<typename Operation>
    void combine(const succinct::RankedBits &table, Operation operation)
    {
        const std::span<const succinct::RankedWord> words = table.words();
        for (std::size_t i = 0; i < m_words.size(); ++i)
            m_words[i] = operation(m_words[i], words[i].bits);
    }

    void insert(LocalDocument document) { m_words[document / Bits] |= 1U << document % Bits; }

    /// Whether it was there.
    bool remove(LocalDocument document)
    {
        std::uint32_t &word = m_words[document / Bits];
        return std::exchange(word, word & ~(1U << document % Bits)) >> document % Bits & 1;
    }

    std::uint64_t size() const
    {
        std::uint64_t ones = 0;
        for (const std::uint32_t word : m_words)
            ones += std::uint64_t(std::popcount(word));
        return ones;
    }

    Documents toList() const
    {
        Documents documents(size());
        auto out = documents.begin();
        for (std::size_t i = 0; i < m_words.size(); ++i) {
            for (std::uint32_t word = m_words[i]; word != 0; word &= word - 1)
                *out++ = LocalDocument(i * Bits + std::size_t(std::countr_zero(word)));
        }
        return documents;
    }

private:
    static constexpr unsigned Bits = succinct::RankedWord::Bits;

    std::vector<std::uint32_t> m_words;
};

/// Looking for a phrase in one document takes as long as reading this many positions of its shortest list.
constexpr std::size_t PositionsPerProbe = 16;

constexpr auto withoutBits = [](std::uint32_t word, std::uint32_t other) { return word & ~other; };

class SegmentSearch
{
public:
    SegmentSearch(Plan &plan, std::size_t segment, BestDocuments &best, const DocumentChoice *within)
        : m_plan(plan)
        , m_number(segment)
        , m_segment(plan.sources().segments[segment])
        , m_best(best)
        , m_within(within)
    {
    }

    std::uint64_t run()
    {
        if (const PostingList *list = soleList()) {
            Ranker(m_plan, m_number).rankList(*list, m_best);
            return list->documents;
        }
        std::vector<std::size_t> required = conditionsThatAre(Role::Required);
        return required.empty() ? matchAny() : matchAll(std::move(required));
    }

private:
    /// The long list that is the whole answer and has the bounds for its scores, if there is one.
    const PostingList *soleList()
    {
        if (m_within || m_plan.conditions().size() > 1 || !m_plan.conditions()[0].spellings.empty()
            || !m_plan.conditions()[0].isPhrase() || m_plan.terms()[0].phrase)
            return nullptr;
        const Cover &cover = m_plan.cover(0, m_number);
        return cover[0].stretch.length == m_plan.conditions()[0].words.size() && !cover[0].list.isShort()
                   ? &cover[0].list
                   : nullptr;
    }

    std::vector<std::size_t> conditionsThatAre(Role role) const
    {
        std::vector<std::size_t> numbers;
        for (std::size_t number = 0; number < m_plan.conditions().size(); ++number) {
            if (m_plan.conditions()[number].role == role)
                numbers.push_back(number);
        }
        return numbers;
    }

    const succinct::RankedBits *tableOf(std::size_t condition)
    {
        if (!m_plan.conditions()[condition].isPlainWord())
            return nullptr;
        const PostingList &list = m_plan.cover(condition, m_number)[0].list;
        return list.hasTable() ? &list.tableDocuments : nullptr;
    }

    const Documents &documentsOf(std::size_t condition) { return m_plan.hits(condition, m_number).documents; }

    std::uint32_t shortestList(std::size_t condition)
    {
        if (!m_plan.conditions()[condition].isPhrase())
            return std::uint32_t(documentsOf(condition).size());
        std::uint32_t shortest = UINT32_MAX;
        for (const CoveringList &one : m_plan.cover(condition, m_number))
            shortest = std::min(shortest, one.list.size);
        return shortest;
    }

    bool occursIn(LocalDocument document, Occurrences &occurrences, std::size_t condition)
    {
        occurrences.confineTo(document, m_segment.documents());
        Position checkedUpTo = 0;
        for (std::span<Position> starts; !(starts = occurrences.next()).empty();) {
            if (!m_plan.keepSpelt(starts, m_plan.conditions()[condition], m_segment, checkedUpTo).empty())
                return true;
        }
        return false;
    }

    /// Keeps the documents that the condition matches, or those that it does not.
    void filter(Documents &documents, std::size_t condition, bool matching)
    {
        throwIfStopped(m_plan.stop());
        if (documents.empty())
            return;
        if (const succinct::RankedBits *table = tableOf(condition)) {
            succinct::keepIf(documents,
                             [&](LocalDocument document) { return (*table)[document] == matching; });
        } else if (m_plan.conditions()[condition].isPlainWord()) {
            PostingCursor word(m_plan.cover(condition, m_number)[0].list);
            succinct::keepIf(documents, [&](LocalDocument document) {
                return (word.frequency(document, m_segment.documents()) > 0) == matching;
            });
        } else if (m_plan.conditions()[condition].isPhrase()
                   && documents.size() * PositionsPerProbe < shortestList(condition)) {
            Occurrences occurrences = m_plan.occurrences(condition, m_number);
            succinct::keepIf(documents, [&](LocalDocument document) {
                return occursIn(document, occurrences, condition) == matching;
            });
        } else {
            HitsCursor hits(m_plan.hits(condition, m_number));
            succinct::keepIf(documents, [&](LocalDocument document) {
                return (hits.frequency(document) > 0) == matching;
            });
        }
    }

    /// The documents of the first condition. If that has a table, the other tables are applied at once and
    /// their conditions removed.
    Documents takeLead(std::vector<std::size_t> &required)
    {
        const std::size_t lead = required.front();
        required.erase(required.begin());
        if (!tableOf(lead))
            return documentsOf(lead);
        DocumentSet set(m_segment.documents().count());
        set.combine(*tableOf(lead), std::bit_or());
        std::erase_if(required, [&](std::size_t condition) {
            const succinct::RankedBits *table = tableOf(condition);
            if (table)
                set.combine(*table, std::bit_and());
            return table != nullptr;
        });
        return set.toList();
    }

    std::uint64_t matchAll(std::vector<std::size_t> required)
    {
        std::ranges::sort(required, {}, [this](std::size_t condition) { return shortestList(condition); });
        Documents matches = takeLead(required);
        if (m_within)
            succinct::keepIf(matches, [this](LocalDocument document) {
                return m_within->contains(m_segment.idOf(document));
            });
        for (const std::size_t condition : required)
            filter(matches, condition, true);
        for (const std::size_t condition : conditionsThatAre(Role::Excluded))
            filter(matches, condition, false);
        if (!matches.empty() && !rankByReading(m_plan, m_number, matches, m_best))
            Ranker(m_plan, m_number).rank(matches, 0, m_best);
        return matches.size();
    }

    /// Removes from the set, and returns, the documents that hold a term.
    Documents takeHolders(DocumentSet &set, const Term &term)
    {
        Documents documents;
        const auto isTerm = [&](const Condition &c) { return c.isPlainWord() && c.words[0] == term.word; };
        const std::size_t own = term.phrase.value_or(std::ranges::find_if(m_plan.conditions(), isTerm)
                                                     - m_plan.conditions().begin());
        if (!term.gates.empty()) {
            for (const std::size_t gate : term.gates)
                documents.insert(documents.end(), documentsOf(gate).begin(), documentsOf(gate).end());
            std::ranges::sort(documents);
        } else if (const succinct::RankedBits *table = tableOf(own)) {
            DocumentSet holders = set;
            holders.combine(*table, std::bit_and());
            set.combine(*table, withoutBits);
            return holders.toList();
        } else {
            documents = documentsOf(own);
        }
        succinct::keepIf(documents, [&](LocalDocument document) { return set.remove(document); });
        return documents;
    }

    std::uint64_t matchAny()
    {
        DocumentSet matches(m_segment.documents().count());
        for (const std::size_t condition : conditionsThatAre(Role::Optional)) {
            if (const succinct::RankedBits *table = tableOf(condition))
                matches.combine(*table, std::bit_or());
            else
                std::ranges::for_each(documentsOf(condition), [&](LocalDocument d) { matches.insert(d); });
        }
        for (const std::size_t condition : conditionsThatAre(Role::Excluded)) {
            if (const succinct::RankedBits *table = tableOf(condition))
                matches.combine(*table, withoutBits);
            else
                std::ranges::for_each(documentsOf(condition), [&](LocalDocument d) { matches.remove(d); });
        }
        for (const LocalDocument document : m_within ? matches.toList() : Documents()) {
            if (!m_within->contains(m_segment.idOf(document)))
                matches.remove(document);
        }
        const std::uint64_t total = matches.size();

        // MaxScore: the rarest terms' documents first, until the other terms together cannot reach them.
        Ranker ranker(m_plan, m_number);
        for (std::size_t term = 0; term < m_plan.terms().size() && !m_best.rulesOut(ranker.weightFrom(term));
             ++term)
            ranker.rank(takeHolders(matches, m_plan.terms()[term]), term, m_best);
        return total;
    }

    Plan &m_plan;
    std::size_t m_number;
    const Segment &m_segment;
    BestDocuments &m_best;
    const DocumentChoice *m_within;
};

} // namespace

std::uint64_t findMatches(Plan &plan, BestDocuments &best, const DocumentChoice *within)
{
    std::uint64_t total = 0;
    for (std::size_t segment = 0; segment < plan.sources().segments.size() && !plan.conditions().empty();
         ++segment)
        total += SegmentSearch(plan, segment, best, within).run();
    return total;
}

} // namespace gramscope::phrase
