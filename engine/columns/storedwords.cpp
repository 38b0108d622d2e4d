#include "engine/columns/storedwords.h"

#include "engine/columns/codecounter.h"

namespace gramscope::columns {

class StoredWords::Reader : public WordReader
{
public:
    explicit Reader(const StoredWords &words)
        : WordReader(words.m_documents)
        , m_words(words)
    {
    }

    void readSpellings(std::uint64_t first, std::span<SpellingId> out) override
    {
        for (SpellingId &spelling : out) {
            spelling = m_words.m_spellings[first++];
            expectIntact(number(spelling) < m_words.m_spellingCount);
        }
    }

    bool startsSentence(std::uint64_t position) override { return m_words.m_sentenceWords[position]; }

private:
    Stretch stretchAtPosition(std::uint64_t position) override
    {
        return stretchOf(m_words.m_isWord.select(position) / layout::ExtentBlock);
    }

    Stretch stretchAtOffset(std::uint64_t offset) override
    {
        const bool isNext = m_text.end <= offset && offset < m_words.m_extents.stretchOf(m_nextBlock).end;
        return stretchOf(isNext ? m_nextBlock : m_words.m_extents.blockAt(offset));
    }

    Stretch stretchOf(std::uint64_t block)
    {
        const std::uint64_t isWord = m_words.m_isWord.word(block);
        const std::span<const Extent> words = m_words.m_extents.decode(block, m_room, isWord);
        expectIntact(std::ssize(words) == std::popcount(isWord));
        m_text = m_words.m_extents.stretchOf(block);
        m_nextBlock = block + 1;
        return {m_text, m_words.m_isWord.rank(block * layout::ExtentBlock), words};
    }

    const StoredWords &m_words;
    Extents::Block m_room;
    Extent m_text;
    std::uint64_t m_nextBlock = 0;
};

StoredWords::StoredWords(store::FileSet columns, const documents::Collection &documents,
                         const vocabulary::Vocabulary &vocabulary)
    : m_files(std::move(columns))
    , m_documents(documents)
    , m_spellingCount(vocabulary.spellingCount())
    , m_spellings(m_files[layout::WordsFile])
    , m_sentenceWords(m_files[layout::WordsFile], layout::SentenceWords)
    , m_extents(m_files[layout::PlacesFile])
    , m_isWord(m_files[layout::PlacesFile], layout::IsWord)
{
    expectIntact(m_spellings.size() == vocabulary.runningWords());
}

std::unique_ptr<WordReader> StoredWords::reader() const
{
    return std::make_unique<Reader>(*this);
}

std::unique_ptr<WordCounter> StoredWords::counter(const vocabulary::Vocabulary &vocabulary,
                                                  bool keepCase) const
{
    return std::make_unique<CodeCounter>(m_spellings, vocabulary, keepCase);
}

void StoredWords::unpackInto(store::ScratchFile &file, const jobs::Job &job) const
{
    constexpr std::uint64_t ChunkWords = 1 << 18;
    Reader reader(*this);
    std::vector<SpellingId> spellings;
    std::vector<vocabulary::RunningWord> words;
    for (std::uint64_t position = 0; position < m_spellings.size(); words.clear()) {
        job.throwIfCancelled();
        spellings.resize(std::min(ChunkWords, m_spellings.size() - position));
        reader.readSpellings(position, spellings);
        for (const SpellingId spelling : spellings)
            words.emplace_back(spelling, m_sentenceWords[position++]);
        file.append(words);
    }
}

} // namespace gramscope::columns
