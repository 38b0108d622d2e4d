#include "engine/columns/cutting.h"

#include "engine/text/folding.h"
#include "engine/text/marks.h"
#include "engine/text/sentences.h"

namespace gramscope::columns {

namespace {

/// Steps over the passage at `start`, and returns its text. An empty document has one, an empty one.
std::string_view takePassage(PassageStart &start, std::string_view document, const text::Tokenizer &tokenizer)
{
    const std::size_t begin = number(start.offset);
    const std::size_t end = tokenizer.passageEnd(document, begin);
    start = end == document.size() ? PassageStart{DocumentId(number(start.document) + 1)}
                                   : PassageStart{start.document, ByteOffset(end)};
    return document.substr(begin, end - begin);
}

class Cutter
{
public:
    Cutter(Batch &batch, const text::Tokenizer &tokenizer)
        : m_batch(batch)
        , m_tokenizer(tokenizer)
    {
    }

    /// Whether the passage has overlong words.
    bool cut(std::string_view document, std::string_view passage)
    {
        m_document = document;
        m_passage = passage;
        m_words.clear();
        const bool hasOverlongWords = m_tokenizer.split(passage, m_words) > 0;
        const char *gapStart = passage.data();
        for (const std::string_view word : m_words) {
            const std::string_view gap(gapStart, word.data());
            if (gap == " " && gapStart != passage.data() && !m_tokenizer.rules().whitespaceOnly)
                addWord(word);
            else
                addWordAfter(gap, word);
            gapStart = word.data() + word.size();
        }
        addMarks({gapStart, passage.data() + passage.size()});
        return hasOverlongWords;
    }

private:
    std::size_t offsetOf(std::string_view piece) const
    {
        return std::size_t(piece.data() - m_document.data());
    }

    Piece &addPiece(std::string_view piece, bool isWord)
    {
        return m_batch.pieces.emplace_back(
            Piece{std::uint32_t(piece.data() - m_passage.data()), std::uint16_t(piece.size()), isWord});
    }

    Piece &addWord(std::string_view word)
    {
        m_batch.words.values.push_back(m_batch.words.table.intern(text::spelling(word, m_buffer)));
        return addPiece(word, true);
    }

    /// Whether one of them starts a paragraph.
    bool addMarks(std::string_view gap)
    {
        m_marks.clear();
        text::splitMarks(gap, m_marks);
        bool startsParagraph = false;
        for (const std::string_view mark : m_marks) {
            m_batch.marks.values.push_back(m_batch.marks.table.intern(mark));
            Piece &piece = addPiece(mark, false);
            if (text::followsParagraphEnd(m_document, offsetOf(mark))) {
                piece.starts = Starts::Paragraph;
                startsParagraph = true;
            }
        }
        return startsParagraph;
    }

    void addWordAfter(std::string_view gap, std::string_view word)
    {
        const bool markStartsParagraph = addMarks(gap);
        Piece &piece = addWord(word);
        piece.isFirstWord = text::followsSentenceEnd(m_document, offsetOf(word), m_tokenizer.rules().edition);
        if (piece.isFirstWord && text::followsParagraphEnd(m_document, offsetOf(word)))
            piece.starts = Starts::Paragraph;
        else if (piece.isFirstWord && !markStartsParagraph)
            m_batch.pieces.rbegin()[std::ptrdiff_t(openingMarks(gap, word))].starts = Starts::Sentence;
    }

    /// How many marks of the gap belong to the sentence that the word starts: those after the last space,
    /// and before them any that open something and do not cling to the sentence before.
    std::size_t openingMarks(std::string_view gap, std::string_view word) const
    {
        const auto followsSpace = [&](std::size_t piece) {
            const char *before =
                piece > 0 ? m_marks[piece - 1].data() + m_marks[piece - 1].size() : gap.data();
            return (piece < m_marks.size() ? m_marks[piece] : word).data() != before;
        };
        std::size_t first = m_marks.size();
        while (first > 0 && !followsSpace(first))
            --first;
        if (first == 0)
            first = m_marks.size(); // The mark that ends the sentence before is among them.
        while (first > 1 && text::canOpen(m_marks[first - 1])
               && (followsSpace(first - 1) || !followsSpace(first)))
            --first;
        return m_marks.size() - first;
    }

    Batch &m_batch;
    const text::Tokenizer &m_tokenizer;
    std::string_view m_document;
    std::string_view m_passage;
    std::vector<std::string_view> m_words;
    std::vector<std::string_view> m_marks; ///< Of the last gap.
    std::string m_buffer;
};

} // namespace

std::vector<PassageStart> batchBounds(const documents::Collection &documents,
                                      const text::Tokenizer &tokenizer, const jobs::Job &job)
{
    constexpr std::size_t BatchBytes = 1 << 20;
    std::vector<PassageStart> bounds{{}};
    std::size_t bytes = 0;
    for (PassageStart start; number(start.document) < documents.count();) {
        bytes += takePassage(start, documents.text(start.document), tokenizer).size() + 1;
        if (bytes >= BatchBytes || number(start.document) == documents.count()) {
            job.throwIfCancelled();
            bounds.push_back(start);
            bytes = 0;
        }
    }
    return bounds;
}

Batch cutBatch(PassageStart begin, PassageStart end, const documents::Collection &documents,
               const text::Tokenizer &tokenizer)
{
    Batch batch;
    Cutter cutter(batch, tokenizer);
    for (PassageStart next = begin; next != end;) {
        const PassageStart start = next;
        const std::string_view document = documents.text(start.document);
        const std::string_view passage = takePassage(next, document, tokenizer);
        const bool hasOverlongWords = cutter.cut(document, passage);
        batch.passages.push_back({start, batch.pieces.size(), hasOverlongWords});
        batch.bytes += passage.size();
    }
    return batch;
}

} // namespace gramscope::columns
