#pragma once

#include "engine/columns/wordreader.h"
#include "engine/corpus/corpus.h"
#include "engine/jobs/job.h"
#include "engine/vocabulary/buildinput.h"

namespace gramscope::query {

/// Reads through the running words of documents, in bounded memory. It serves one thread, and the corpus must
/// outlive it.
class DocumentWords
{
public:
    explicit DocumentWords(const corpus::Corpus &corpus)
        : m_map(corpus.wordMap())
        , m_reader(corpus.words().reader())
    {
    }

    columns::Positions positionsOf(DocumentId document) const
    {
        const columns::Positions all{m_map.start(document), m_map.start(DocumentId(number(document) + 1))};
        expectIntact(all.begin <= all.end);
        return all;
    }

    /// Calls `visit(SpellingId)` for each.
    template<typename Visit>
    void forEachWord(DocumentId document, const jobs::Job &job, Visit visit)
    {
        const auto [begin, end] = positionsOf(document);
        for (std::uint64_t first = begin; first < end; first += Step) {
            job.throwIfCancelled();
            for (const SpellingId spelling : read(first, std::min(Step, end - first)))
                visit(spelling);
        }
    }

    /// For each of the document's positions in `starts`, calls `visit(std::span<const std::uint32_t>)` with
    /// the `numberOf(SpellingId)` of up to `length` words from there on.
    template<typename NumberOf, typename Visit>
    void forEachWindow(DocumentId document, columns::Positions starts, std::size_t length,
                       bool stopsAtSentences, const jobs::Job &job, NumberOf numberOf, Visit visit)
    {
        const std::uint64_t end = positionsOf(document).end;
        for (std::uint64_t first = starts.begin; first < std::min(starts.end, end); first += Step) {
            job.throwIfCancelled();
            const std::size_t windows = std::min(Step, std::min(starts.end, end) - first);
            const std::span<const SpellingId> spellings =
                read(first, std::min(windows + length - 1, end - first));
            std::ranges::transform(spellings, m_numbers.begin(), numberOf);
            for (std::size_t at = 0, reach = 0; at < windows; ++at) {
                reach = std::max(reach, at + 1);
                while (reach < std::min(at + length, spellings.size())
                       && !(stopsAtSentences && m_reader->startsSentence(first + reach)))
                    ++reach;
                visit(std::span<const std::uint32_t>(m_numbers).subspan(at, reach - at));
            }
        }
    }

private:
    static constexpr std::uint64_t Step = 1024;

    std::span<const SpellingId> read(std::uint64_t first, std::size_t count)
    {
        m_reader->readSpellings(first, std::span(m_spellings).first(count));
        return std::span(m_spellings).first(count);
    }

    const vocabulary::WordMap &m_map;
    std::unique_ptr<columns::WordReader> m_reader;
    std::array<SpellingId, Step + vocabulary::MaxNgramOrder> m_spellings{};
    std::array<std::uint32_t, Step + vocabulary::MaxNgramOrder> m_numbers{};
};

/// Cuts rising documents into so many runs of about as many words.
inline std::vector<std::span<const DocumentId>> sharesOf(std::span<const DocumentId> documents,
                                                         std::size_t shares, const vocabulary::WordMap &map)
{
    std::uint64_t words = 0;
    for (const DocumentId document : documents)
        words += map.length(document);
    std::vector<std::span<const DocumentId>> runs;
    while (runs.size() + 1 < shares) {
        std::size_t size = 0;
        for (std::uint64_t taken = 0; size < documents.size() && taken < words / shares; ++size)
            taken += map.length(documents[size]);
        runs.push_back(documents.first(size));
        documents = documents.subspan(size);
    }
    runs.push_back(documents);
    return runs;
}

} // namespace gramscope::query
