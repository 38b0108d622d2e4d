#pragma once

#include "engine/columns/extents.h"
#include "engine/documents/collection.h"
#include "engine/vocabulary/vocabulary.h"
#include "engine/vocabulary/wordmap.h"

namespace gramscope::columns {

class WordColumn;
class WordCounter;

/// The running words from `begin` up to `end`.
struct Positions
{
    std::size_t size() const { return end - begin; }

    std::uint64_t begin = 0;
    std::uint64_t end = 0;
};

enum Side : std::size_t { Before, After };

/// The words around something, by Side.
using Window = std::array<Positions, 2>;

/// Reads the running words of a corpus: what they are, and where in the text. It keeps the stretch that it
/// read last, so it is quickest in corpus order, and serves one thread. The corpus must outlive it.
///
/// All positions here are corpus positions. A reader that has thrown must not be used again.
class WordReader
{
public:
    /// Where an offset falls among the words.
    struct Place
    {
        bool cutsWord() const { return bytesBefore > 0; }

        std::uint64_t position = 0; ///< Of the first word that ends after it.
        // If it lies within that word, the word's bytes on either side.
        std::uint64_t bytesBefore = 0;
        std::uint64_t bytesAfter = 0;
    };

    virtual ~WordReader() = default;

    /// The spellings from `first` on, as many as `out` takes. Each is one of the vocabulary's.
    virtual void readSpellings(std::uint64_t first, std::span<SpellingId> out) = 0;
    /// True also of the first word of a document.
    virtual bool startsSentence(std::uint64_t position) = 0;

    SpellingId spellingAt(std::uint64_t position);
    /// From the start of the word at `position` to the end of the `count`-th, all in this document.
    Match locate(DocumentId document, std::uint64_t position, std::uint64_t count = 1);

    [[gnu::always_inline]] Place placeAt(std::uint64_t corpusOffset)
    {
        if (corpusOffset < m_stretch.text.begin || corpusOffset >= m_stretch.text.end) [[unlikely]] {
            m_stretch = stretchAtOffset(corpusOffset);
            m_index = 0;
        }
        const std::span<const Extent> words = m_stretch.words;
        std::size_t index = m_index;
        while (index > 0 && words[index - 1].end > corpusOffset)
            --index;
        // Branches would often be mispredicted, so the usual few steps and the answer take none.
        const auto isPassed = [&](std::size_t ahead) { return words[index + ahead].end <= corpusOffset; };
        if (index + 4 <= words.size())
            index += isPassed(0) + isPassed(1) + isPassed(2) + isPassed(3);
        while (index < words.size() && isPassed(0))
            ++index;
        m_index = index;
        if (index == words.size())
            return {m_stretch.first + index};
        const Extent word = words[index];
        const std::uint64_t ifCut = -std::uint64_t(word.begin < corpusOffset);
        return {m_stretch.first + index, (corpusOffset - word.begin) & ifCut,
                (word.end - corpusOffset) & ifCut};
    }

protected:
    /// Some text and the words in it.
    struct Stretch
    {
        Extent text;
        std::uint64_t first = 0; ///< The position of its first word.
        std::span<const Extent> words; ///< Valid until another stretch is asked for.
    };

    explicit WordReader(const documents::Collection &documents)
        : m_documents(documents)
    {
    }

    virtual Stretch stretchAtPosition(std::uint64_t position) = 0;
    virtual Stretch stretchAtOffset(std::uint64_t corpusOffset) = 0;

    const documents::Collection &documents() const { return m_documents; }
    /// Makes the word's stretch the current one, and returns its index there.
    std::size_t visit(std::uint64_t position);

private:
    const documents::Collection &m_documents;
    Stretch m_stretch;
    std::size_t m_index = 0;
};

/// The running words of a corpus, however it keeps them. Immutable, for any thread.
class RunningWords
{
public:
    virtual ~RunningWords() = default;
    virtual std::unique_ptr<WordReader> reader() const = 0;
    /// For reading them at random. Null unless they are stored so.
    virtual const WordColumn *column() const { return nullptr; }
    /// Unless `keepCase`, it counts a word under its commonest spelling. The vocabulary must outlive it.
    virtual std::unique_ptr<WordCounter> counter(const vocabulary::Vocabulary &vocabulary,
                                                 bool keepCase) const;
};

} // namespace gramscope::columns
