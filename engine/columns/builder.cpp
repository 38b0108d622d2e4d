#include "engine/columns/builder.h"

#include "engine/columns/annotationwriter.h"
#include "engine/columns/format1.h"
#include "engine/columns/wordcolumn.h"
#include "engine/documents/boundarycursor.h"
#include "engine/jobs/parallel.h"

namespace gramscope::columns {

namespace {

/// Lets the boundaries that a document states overrule those that its text suggests.
class BoundaryJudge
{
public:
    BoundaryJudge() = default;
    BoundaryJudge(const documents::Shard &shard, DocumentId document)
        : m_stated(shard, document)
    {
    }

    /// Due for each piece in order, with its offset in the document.
    void judge(Piece &piece, ByteOffset offset)
    {
        Starts stated = Starts::Nothing;
        while (const std::optional<Boundary> boundary = m_stated.takeUpTo(offset)) {
            m_inStatedSentence = boundary == Boundary::Sentence;
            stated = std::max(stated, m_inStatedSentence ? Starts::Sentence : Starts::Paragraph);
            m_awaitsFirstWord = true;
        }
        piece.starts = m_inStatedSentence ? stated : std::max(stated, piece.starts);
        if (piece.isWord)
            piece.isFirstWord =
                std::exchange(m_awaitsFirstWord, false) || (piece.isFirstWord && !m_inStatedSentence);
    }

private:
    documents::BoundaryCursor m_stated;
    bool m_inStatedSentence = false;
    bool m_awaitsFirstWord = true;
};

/// Takes the batches in corpus order.
class Assembler
{
public:
    explicit Assembler(const BuildRequest &request)
        : m_request(request)
        , m_words(request.columns)
        , m_marks(request.columns)
        , m_sentenceWords(request.columns)
        , m_extents(request.columns)
        , m_isWord(request.columns)
        , m_structure(request.columns)
    {
        if (request.stated)
            m_annotation.emplace(*request.stated, request.lemmas, m_structure, *request.annotation);
    }

    void add(const Batch &batch)
    {
        for (std::size_t piece = 0; const Batch::Passage &passage : batch.passages) {
            beginPassage(passage);
            for (; piece < passage.endPiece; ++piece)
                addPiece(batch.pieces[piece], number(passage.start.offset) + batch.pieces[piece].offset);
        }
        m_words.addAll(batch.words.table, batch.words.values);
        if (!m_annotation)
            m_marks.addAll(batch.marks.table, batch.marks.values);
    }

    BuildResult finish(jobs::Job &job)
    {
        if (m_annotation)
            m_annotation->endDocument();
        m_documentWords.push_back(m_sentenceWords.size());
        m_result.tokens = m_structure.tokens();
        m_result.sentences = m_structure.finish();
        writePlaces();
        writeWords(job);
        if (m_annotation) {
            m_result.attributes = m_annotation->finish(folding(), job);
        } else {
            writeMarks(job);
            m_result.attributes = {std::string(WordAttribute)};
        }
        return std::move(m_result);
    }

private:
    text::Folding folding() const { return m_request.tokenizer.rules().folding(); }

    void beginPassage(const Batch::Passage &passage)
    {
        const auto [document, offset] = passage.start;
        if (m_request.withPassages)
            m_passages.add(offset, m_sentenceWords.size());
        std::vector<DocumentId> &overlong = m_result.withOverlongWords;
        if (passage.hasOverlongWords && (overlong.empty() || overlong.back() != document))
            overlong.push_back(document);
        if (number(offset) > 0)
            return;

        m_start = m_request.documents.start(document);
        if (m_annotation) {
            m_annotation->endDocument();
            m_annotation->beginDocument(document, m_request.documents.text(document), m_start);
        }
        m_structure.beginDocument();
        m_documentWords.push_back(m_sentenceWords.size());
        m_judge = {m_request.documents.shardOf(document), document};
    }

    void addPiece(Piece piece, std::uint64_t offset)
    {
        m_judge.judge(piece, ByteOffset(offset));
        if (piece.isWord)
            m_sentenceWords.add(piece.isFirstWord);
        if (piece.isWord || !m_annotation) {
            m_extents.add({m_start + offset, m_start + offset + piece.length});
            m_isWord.add(piece.isWord);
        }
        if (m_annotation)
            m_annotation->addPiece({offset, offset + piece.length}, piece.starts);
        else
            m_structure.addToken(piece.starts);
    }

    void writePlaces()
    {
        store::FileWriter places = m_request.columns.create(std::string(layout::PlacesFile));
        m_extents.write(places);
        m_isWord.write(places, layout::IsWord);
        places.finish();
    }

    /// With the word map at its start, unless that has a file of its own.
    store::FileWriter beginVocabulary()
    {
        store::FileWriter file = m_request.vocabulary.create(std::string(vocabulary::layout::WordsFile));
        if (!m_request.withPassages) {
            file.writePacked(vocabulary::layout::DocumentWords, m_documentWords);
            return file;
        }
        store::FileWriter positions =
            m_request.vocabulary.create(std::string(vocabulary::layout::PositionsFile));
        positions.writePacked(vocabulary::layout::DocumentWords, m_documentWords);
        m_passages.write(positions);
        positions.finish();
        return file;
    }

    void writeWords(jobs::Job &job)
    {
        store::FileWriter file = m_request.columns.create(std::string(layout::WordsFile));
        WordColumnEncoder encoder(file, m_request.columns);
        m_words.finish(encoder, beginVocabulary(), m_documentWords, folding(), job);
        m_sentenceWords.write(file, layout::SentenceWords);
        file.finish();
    }

    void writeMarks(jobs::Job &job)
    {
        std::vector<std::uint64_t> documentMarks = std::move(m_documentWords);
        std::ranges::transform(m_structure.documentTokens(), documentMarks, documentMarks.begin(),
                               std::minus());
        m_marks.finish(m_request.columns, layout::MarksColumn, documentMarks, folding(), job);
    }

    const BuildRequest &m_request;
    ColumnBuilder m_words;
    ColumnBuilder m_marks;
    BitmapWriter m_sentenceWords;
    ExtentsWriter m_extents;
    BitmapWriter m_isWord;
    StructureWriter m_structure;
    std::optional<AnnotationWriter> m_annotation;
    format1::PassageWriter m_passages;
    std::vector<std::uint64_t> m_documentWords;
    BuildResult m_result;

    std::uint64_t m_start = 0; ///< The corpus offset of the document.
    BoundaryJudge m_judge;
};

} // namespace

BuildResult build(const BuildRequest &request, jobs::Job &job)
{
    // A byte that is cut is one unit, and so is a token that is written, of which prose has one in four
    // bytes.
    job.expect(request.documents.textBytes() + request.documents.textBytes() / 4);

    Assembler assembler(request);
    const std::vector<PassageStart> bounds = batchBounds(request.documents, request.tokenizer, job);
    const auto cut = [&](std::size_t i) {
        return cutBatch(bounds[i], bounds[i + 1], request.documents, request.tokenizer);
    };
    jobs::orderedPipeline(bounds.size() - 1, cut, [&](const Batch &batch) {
        assembler.add(batch);
        job.advance(batch.bytes);
    });
    return assembler.finish(job);
}

} // namespace gramscope::columns
