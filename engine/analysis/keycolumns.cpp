#include "engine/analysis/keycolumns.h"

#include "engine/analysis/collationranks.h"
#include "engine/jobs/parallel.h"
#include "engine/platform/memory.h"
#include "engine/query/surroundings.h"
#include "engine/vocabulary/spellingtable.h"
#include "engine/vocabulary/vocabulary.h"

#include <numeric>

namespace gramscope::analysis {

namespace {

/// Reads what the keys see in one thread's share of the hits, as codes. A whole word has the number of its
/// spelling. After those come the other texts: matches, names, the rests of words, and nothing.
class KeyReader
{
public:
    KeyReader(const corpus::Corpus &corpus, std::span<const SortKey> keys)
        : m_documents(corpus.documents())
        , m_values(corpus.isOfAttribute() ? &corpus.vocabulary() : nullptr)
        , m_keys(keys)
        , m_surroundings(corpus)
        , m_isSeen(corpus.vocabulary().spellingCount())
        , m_nothing(codeOf({}))
    {
        for (const SortKey &key : keys) {
            if (key.field == SortKey::Field::Word) {
                Window &window = key.distance < 0 ? m_before : m_after;
                window.reach = std::max(window.reach, std::size_t(std::abs(key.distance)));
            }
        }
    }

    void read(const Match &hit, std::span<HitNumbers> columns, std::size_t row)
    {
        if (m_before.reach > 0)
            fill(m_before, m_surroundings.before(hit, m_before.reach));
        if (m_after.reach > 0)
            fill(m_after, m_surroundings.after(hit, m_after.reach));
        for (std::size_t key = 0; key < m_keys.size(); ++key)
            columns[key][row] = codeOf(hit, m_keys[key]);
    }

    vocabulary::SpellingTable &texts() { return m_texts; }
    bool hasSeen(std::uint32_t spelling) const { return m_isSeen[spelling]; }

private:
    struct Window
    {
        std::size_t reach = 0;
        std::size_t size = 0;
        std::string_view rest;
        std::array<SpellingId, SortKey::MaxDistance> spellings{};
    };

    struct Recent
    {
        std::uint64_t key = 0;
        std::uint32_t code = 0;
    };

    static constexpr unsigned RecentBits = 15;

    void fill(Window &window, const query::Surroundings::Side &side)
    {
        window.size = side.words.size();
        window.rest = side.rest;
        m_surroundings.reader().readSpellings(side.words.begin,
                                              std::span(window.spellings).first(window.size));
    }

    std::uint32_t codeOf(std::string_view text)
    {
        return std::uint32_t(m_isSeen.size()) + m_texts.intern(text);
    }

    /// Most such texts are short and recur. Stored text has readable bytes after it, so one load takes them.
    std::uint32_t codeOfStored(std::string_view text)
    {
        if (text.size() >= sizeof(std::uint64_t))
            return codeOf(text);
        const std::uint64_t bytes = succinct::loadUnaligned<std::uint64_t>(text.data())
                                    & succinct::lowMask(8 * unsigned(text.size()));
        const std::uint64_t key = bytes << 8 | text.size() << 1 | 1;
        Recent &recent = m_recent[key * 0x9e3779b97f4a7c15 >> (64 - RecentBits)];
        if (recent.key != key) [[unlikely]]
            recent = {key, codeOf(text)};
        return recent.code;
    }

    std::uint32_t codeOfValues(const Match &hit)
    {
        const query::Occurrence tokens = m_surroundings.wordsTouching(hit);
        std::string values;
        for (std::uint64_t token = tokens.position; token < tokens.end(); ++token)
            values.append(values.empty() ? "" : " ")
                .append(m_values->text(m_surroundings.reader().spellingAt(token)));
        return codeOf(values);
    }

    std::uint32_t codeOf(const Match &hit, const SortKey &key)
    {
        if (key.field == SortKey::Field::Match && m_values)
            return codeOfValues(hit);
        if (key.field == SortKey::Field::Match)
            return codeOfStored(asText(CheckedSpan<char>(m_documents.text(hit.document))
                                           .slice(number(hit.offset), number(hit.end()))));
        if (key.field == SortKey::Field::Document)
            return codeOf(m_documents.name(hit.document));

        const Window &window = key.distance < 0 ? m_before : m_after;
        const auto distance = std::size_t(std::abs(key.distance));
        if (distance > window.size)
            return m_nothing;
        if (distance == 1 && !window.rest.empty() && !m_values)
            return codeOfStored(window.rest);
        const std::uint32_t spelling =
            number(window.spellings[key.distance < 0 ? window.size - distance : distance - 1]);
        m_isSeen[spelling] = true;
        return spelling;
    }

    const documents::Collection &m_documents;
    const vocabulary::Vocabulary *m_values; ///< If they are those of an attribute, and not in the text.
    std::span<const SortKey> m_keys;
    query::Surroundings m_surroundings;
    Window m_before;
    Window m_after;
    vocabulary::SpellingTable m_texts;
    std::vector<std::uint8_t> m_isSeen; ///< By spelling.
    std::vector<Recent> m_recent = std::vector<Recent>(1 << RecentBits);
    std::uint32_t m_nothing;
};

/// Ranks all that some readers have seen.
class CodeRanks
{
public:
    CodeRanks(std::span<const std::unique_ptr<KeyReader>> readers, const vocabulary::Vocabulary &vocabulary,
              const jobs::Job &job)
        : m_ofSpellings(vocabulary.spellingCount())
    {
        vocabulary::SpellingTable &others = readers.front()->texts();
        m_ofTexts.emplace_back(others.size());
        std::iota(m_ofTexts.front().begin(), m_ofTexts.front().end(), 0);
        for (const std::unique_ptr<KeyReader> &reader : readers.subspan(1))
            m_ofTexts.push_back(others.internAll(reader->texts()));
        std::vector<std::string_view> texts;
        for (std::uint32_t other = 0; other < others.size(); ++other)
            texts.push_back(others[other]);
        std::vector<std::uint32_t> seen;
        for (std::uint32_t spelling = 0; spelling < vocabulary.spellingCount(); ++spelling) {
            if (std::ranges::any_of(readers, [&](const auto &reader) { return reader->hasSeen(spelling); })) {
                seen.push_back(spelling);
                texts.push_back(vocabulary.text(SpellingId(spelling)));
            }
        }

        const std::vector<std::uint32_t> ranks = collationRanks(texts, vocabulary.folding(), job);
        m_count = std::ranges::max(ranks) + 1;
        for (std::vector<std::uint32_t> &own : m_ofTexts)
            std::ranges::transform(own, own.begin(), [&](std::uint32_t other) { return ranks[other]; });
        for (std::size_t at = 0; at < seen.size(); ++at)
            m_ofSpellings[seen[at]] = ranks[others.size() + at];
    }

    std::uint32_t count() const { return m_count; }

    void replace(std::span<std::uint32_t> codes, std::size_t reader) const
    {
        const std::array<const std::uint32_t *, 2> tables{m_ofSpellings.data(), m_ofTexts[reader].data()};
        const std::array<std::uint32_t, 2> firsts{0, std::uint32_t(m_ofSpellings.size())};
        for (std::uint32_t &code : codes) {
            const bool isText = code >= firsts[1];
            code = tables[isText][code - firsts[isText]];
        }
    }

private:
    HitNumbers m_ofSpellings; ///< Set for those that were seen.
    std::vector<std::vector<std::uint32_t>> m_ofTexts; ///< By reader.
    std::uint32_t m_count = 0;
};

/// For keys that look at what the corpus has as its running words. Returns the number of ranks.
std::uint32_t rankKeys(const corpus::Corpus &corpus, std::span<const Match> hits,
                       std::span<const SortKey> keys, std::span<HitNumbers> ranks, jobs::Job &job)
{
    constexpr std::size_t HitsPerStep = 16'384;
    for (HitNumbers &column : ranks) {
        column.resize(hits.size());
        platform::preferHugePages(store::bytesOf(column));
    }

    std::vector<std::unique_ptr<KeyReader>> readers(
        std::min(jobs::coreCount(), hits.size() / HitsPerStep + 1));
    const auto startOf = [&](std::size_t reader) { return hits.size() * reader / readers.size(); };
    jobs::parallelFor(readers.size(), [&](std::size_t share) {
        KeyReader &reader = *(readers[share] = std::make_unique<KeyReader>(corpus, keys));
        for (std::size_t row = startOf(share), end = startOf(share + 1); row < end; ++row) {
            reader.read(hits[row], ranks, row);
            if (row % HitsPerStep == 0)
                job.advance(HitsPerStep);
        }
    });

    const CodeRanks codeRanks(readers, corpus.vocabulary(), job);
    jobs::parallelFor(readers.size(), [&](std::size_t share) {
        for (HitNumbers &column : ranks) {
            job.throwIfCancelled();
            codeRanks.replace(std::span(column).subspan(startOf(share), startOf(share + 1) - startOf(share)),
                              share);
        }
    });
    return codeRanks.count();
}

} // namespace

KeyColumns::KeyColumns(const corpus::Corpus &corpus, std::span<const Match> hits,
                       std::span<const SortKey> keys, jobs::Job &job)
    : ranks(keys.size())
{
    for (std::size_t first = 0, end = 0; first < keys.size(); first = end) {
        while (end < keys.size() && keys[end].of == keys[first].of)
            ++end;
        rankCount =
            std::max(rankCount, rankKeys(corpus.of(keys[first].of), hits, keys.subspan(first, end - first),
                                         std::span(ranks).subspan(first, end - first), job));
    }
}

} // namespace gramscope::analysis
