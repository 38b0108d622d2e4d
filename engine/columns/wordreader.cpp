#include "engine/columns/wordreader.h"

#include "engine/columns/wordcounter.h"

namespace gramscope::columns {

namespace {

class ReadingCounter : public WordCounter
{
public:
    ReadingCounter(std::unique_ptr<WordReader> reader, const vocabulary::Vocabulary &vocabulary,
                   bool keepCase)
        : m_reader(std::move(reader))
        , m_counts(vocabulary, keepCase, m_table)
    {
    }

    void add(std::span<const Window> windows) override
    {
        std::array<SpellingId, 256> room{};
        for (const Window &window : windows) {
            for (const Side side : {Before, After}) {
                const auto [begin, end] = window[side];
                for (std::uint64_t first = begin; first < end; first += room.size()) {
                    const std::span spellings =
                        std::span(room).first(std::min<std::uint64_t>(room.size(), end - first));
                    m_reader->readSpellings(first, spellings);
                    m_counts.addEach(spellings, side);
                }
            }
        }
    }

    void finish(const Visitor &visit) override { Reporter(visit).finishWith(m_counts); }

private:
    std::unique_ptr<WordReader> m_reader;
    SpellingCounts::HashTable m_table;
    SpellingCounts m_counts;
};

} // namespace

std::unique_ptr<WordCounter> RunningWords::counter(const vocabulary::Vocabulary &vocabulary,
                                                   bool keepCase) const
{
    return std::make_unique<ReadingCounter>(reader(), vocabulary, keepCase);
}

SpellingId WordReader::spellingAt(std::uint64_t position)
{
    SpellingId spelling{};
    readSpellings(position, {&spelling, 1});
    return spelling;
}

std::size_t WordReader::visit(std::uint64_t position)
{
    if (position - m_stretch.first >= m_stretch.words.size()) {
        m_index = 0;
        m_stretch = stretchAtPosition(position);
        expectIntact(position - m_stretch.first < m_stretch.words.size());
    }
    return position - m_stretch.first;
}

Match WordReader::locate(DocumentId document, std::uint64_t position, std::uint64_t count)
{
    const auto extentOf = [this](std::uint64_t word) {
        const std::size_t index = visit(word);
        return m_stretch.words[index];
    };
    const std::uint64_t begin = extentOf(position).begin;
    return matchOf(m_documents, document, {begin, extentOf(position + count - 1).end});
}

} // namespace gramscope::columns
