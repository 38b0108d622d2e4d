#include "engine/analysis/keycolumns.h"

#include "engine/analysis/collationranks.h"
#include "engine/analysis/keyreader.h"
#include "engine/jobs/parallel.h"
#include "engine/vocabulary/vocabulary.h"

namespace gramscope::analysis {

namespace {

/// Ranks all that some readers have seen.
class CodeRanks
{
public:
    CodeRanks(std::span<const std::unique_ptr<KeyReader>> readers, const vocabulary::Vocabulary &vocabulary,
              const jobs::Job &job)
        : m_firstText(readers.front()->firstText())
    {
        platform::LargeVector<std::uint32_t> seen;
        for (std::uint32_t code = 0; code < m_firstText; ++code) {
            if (std::ranges::any_of(readers, [&](const auto &reader) { return reader->hasSeen(code); }))
                seen.push_back(code);
        }
        m_shifts.push_back(0);
        for (const std::unique_ptr<KeyReader> &reader : readers)
            m_shifts.push_back(m_shifts.back() + reader->texts().size());

        platform::LargeVector<std::string_view> texts;
        texts.reserve(seen.size() + m_shifts.back());
        for (const std::uint32_t code : seen)
            texts.push_back(vocabulary.text(readers.front()->spellingOf(code)));
        for (const std::unique_ptr<KeyReader> &reader : readers) {
            for (std::uint32_t text = 0; text < reader->texts().size(); ++text)
                texts.push_back(reader->texts()[text]);
        }

        const auto ranks = collationRanks(texts, vocabulary.folding(), job);
        m_count = std::ranges::max(ranks) + 1;
        m_ranks.resize(std::size_t(m_firstText) + m_shifts.back());
        for (std::size_t at = 0; at < seen.size(); ++at)
            m_ranks[seen[at]] = ranks[at];
        std::ranges::copy(std::span(ranks).subspan(seen.size()), m_ranks.begin() + m_firstText);
    }

    std::uint32_t count() const { return m_count; }

    void replace(std::span<std::uint32_t> codes, std::size_t reader) const
    {
        const std::uint32_t firstText = m_firstText;
        const std::size_t shift = m_shifts[reader];
        for (std::uint32_t &code : codes)
            code = m_ranks[code + (code >= firstText) * shift];
    }

private:
    std::uint32_t m_firstText;
    HitNumbers m_ranks; ///< Of the words, if they were seen, and then of each reader's texts.
    std::vector<std::size_t> m_shifts; ///< How many texts the readers before each have.
    std::uint32_t m_count = 0;
};

/// For keys that look at what the corpus has as its running words. Returns the number of ranks.
std::uint32_t rankKeys(const corpus::Corpus &corpus, const HitList &hits, std::span<const SortKey> keys,
                       std::span<HitNumbers> ranks, jobs::Job &job)
{
    static_assert(HitList::BlockHits <= KeyReader::Batch);
    constexpr std::size_t BlocksPerStep = 64;
    for (HitNumbers &column : ranks)
        column.resize(hits.size());

    std::vector<std::unique_ptr<KeyReader>> readers(
        std::min(jobs::coreCount(), hits.blockCount() / BlocksPerStep + 1));
    const auto firstBlockOf = [&](std::size_t share) { return hits.blockCount() * share / readers.size(); };
    const auto cellsOf = [&](HitNumbers &column, std::size_t firstBlock, std::size_t endBlock) {
        return std::span(column)
            .first(std::min(column.size(), endBlock * HitList::BlockHits))
            .subspan(firstBlock * HitList::BlockHits);
    };
    jobs::parallelFor(readers.size(), [&](std::size_t share) {
        KeyReader &reader = *(readers[share] = std::make_unique<KeyReader>(corpus, keys));
        HitList::Room room;
        for (std::size_t block = firstBlockOf(share), end = firstBlockOf(share + 1); block < end; ++block) {
            reader.lookAt(hits.decode(block, room));
            for (std::size_t key = 0; key < keys.size(); ++key)
                reader.readCodes(keys[key], cellsOf(ranks[key], block, block + 1));
            if (block % BlocksPerStep == 0)
                job.advance(BlocksPerStep * HitList::BlockHits);
        }
    });

    const CodeRanks codeRanks(readers, corpus.vocabulary(), job);
    jobs::parallelFor(readers.size(), [&](std::size_t share) {
        for (HitNumbers &column : ranks) {
            job.throwIfCancelled();
            codeRanks.replace(cellsOf(column, firstBlockOf(share), firstBlockOf(share + 1)), share);
        }
    });
    return codeRanks.count();
}

} // namespace

KeyColumns::KeyColumns(const corpus::Corpus &corpus, const HitList &hits, std::span<const SortKey> keys,
                       jobs::Job &job)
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
