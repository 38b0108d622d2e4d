#include "engine/columns/format1.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/succinct/gallop.h"
#include "engine/text/sentences.h"
#include "engine/vocabulary/spellingtable.h"

namespace gramscope::columns::format1 {

namespace {

/// Packed, for each passage that does not start a document: the running words before it, and its offset.
constexpr std::string_view PassageWords = "passage-words";
constexpr std::string_view PassageOffsets = "passage-offsets";
constexpr std::string_view DocumentPassages = "document-passages"; ///< Bounds into those two.

void expectSameWords(bool condition)
{
    if (!condition) {
        throw Error::needingUpgrade(
            Tr::tr("This corpus does not store its running words, and this computer cuts its text into other "
                   "words than the one that built it. Upgrade the corpus."));
    }
}

} // namespace

class RecutWords::Reader : public WordReader
{
public:
    explicit Reader(const RecutWords &words)
        : WordReader(words.m_documents)
        , m_stored(words)
    {
    }

    void readSpellings(std::uint64_t first, std::span<SpellingId> out) override
    {
        for (SpellingId &spelling : out) {
            // Text repeats itself, so each spelling is folded and looked up once.
            const std::string_view word = wordAt(first++);
            const std::uint32_t seen = m_seen.intern(word);
            if (seen == m_spellings.size())
                m_spellings.push_back(m_stored.m_vocabulary.findSpelling(word));
            expectSameWords(m_spellings[seen].has_value());
            spelling = *m_spellings[seen];
        }
    }

    bool startsSentence(std::uint64_t position) override
    {
        const std::string_view word = wordAt(position);
        return position == m_documentPosition
               || text::followsSentenceEnd(m_text, std::size_t(word.data() - m_text.data()),
                                           m_stored.m_tokenizer.rules().edition);
    }

private:
    std::string_view wordAt(std::uint64_t position)
    {
        const std::size_t index = visit(position);
        return m_words[index];
    }

    Stretch stretchAtPosition(std::uint64_t position) override
    {
        return cutPassage(m_stored.m_map.documentAt(position), m_stored.m_passageWords, position);
    }

    Stretch stretchAtOffset(std::uint64_t offset) override
    {
        const auto hasBegun = [&](std::size_t id) { return documents().start(DocumentId(id)) <= offset; };
        const auto document = DocumentId(succinct::bisect(0, documents().count(), hasBegun) - 1);
        return cutPassage(document, m_stored.m_passageOffsets, offset - documents().start(document));
    }

    /// The last passage of the document whose key is at most `key`.
    Stretch cutPassage(DocumentId document, const succinct::PackedArray &keys, std::uint64_t key)
    {
        m_text = documents().text(document);
        m_documentPosition = m_stored.m_map.start(document);
        const std::uint64_t first = m_stored.m_documentPassages[number(document)];
        const std::uint64_t last = m_stored.m_documentPassages[number(document) + 1ULL];
        const std::uint64_t next = keys.upperBound(first, last, key);
        const std::uint64_t begin = next > first ? m_stored.m_passageOffsets[next - 1] : 0;
        const std::uint64_t end = next < last ? m_stored.m_passageOffsets[next] : m_text.size() + 1;
        const std::uint64_t position = next > first ? m_stored.m_passageWords[next - 1] : m_documentPosition;
        const std::uint64_t endPosition = next < last ? m_stored.m_passageWords[next]
                                                      : m_documentPosition + m_stored.m_map.length(document);
        expectIntact(begin <= std::min(end, m_text.size()));

        m_words.clear();
        m_stored.m_tokenizer.split(m_text.substr(begin, end - begin), m_words);
        expectSameWords(m_words.size() == endPosition - position);
        const std::uint64_t start = documents().start(document);
        m_extents.clear();
        for (const std::string_view word : m_words) {
            const std::uint64_t offset = start + std::uint64_t(word.data() - m_text.data());
            m_extents.push_back({offset, offset + word.size()});
        }
        return {{start + begin, start + end}, position, m_extents};
    }

    const RecutWords &m_stored;
    std::string_view m_text; ///< Of the passage's document.
    std::uint64_t m_documentPosition = 0;
    std::vector<std::string_view> m_words;
    std::vector<Extent> m_extents;
    vocabulary::SpellingTable m_seen;
    std::vector<std::optional<SpellingId>> m_spellings;
};

RecutWords::RecutWords(store::FileSet vocabularyFiles, const documents::Collection &documents,
                       const vocabulary::Vocabulary &vocabulary, const text::Tokenizer &tokenizer)
    : m_files(std::move(vocabularyFiles))
    , m_documents(documents)
    , m_vocabulary(vocabulary)
    , m_tokenizer(tokenizer)
    , m_map(m_files)
    , m_documentPassages(m_files[vocabulary::layout::PositionsFile].packed(DocumentPassages))
    , m_passageWords(m_files[vocabulary::layout::PositionsFile].packed(PassageWords))
    , m_passageOffsets(m_files[vocabulary::layout::PositionsFile].packed(PassageOffsets))
{
}

std::unique_ptr<WordReader> RecutWords::reader() const
{
    return std::make_unique<Reader>(*this);
}

void PassageWriter::add(ByteOffset offset, std::uint64_t position)
{
    if (number(offset) == 0) {
        m_documentPassages.push_back(m_passageWords.size());
    } else {
        m_passageWords.push_back(position);
        m_passageOffsets.push_back(number(offset));
    }
}

void PassageWriter::write(store::FileWriter &file)
{
    m_documentPassages.push_back(m_passageWords.size());
    file.writePacked(DocumentPassages, std::exchange(m_documentPassages, {}));
    file.writePacked(PassageWords, std::exchange(m_passageWords, {}));
    file.writePacked(PassageOffsets, std::exchange(m_passageOffsets, {}));
}

} // namespace gramscope::columns::format1
