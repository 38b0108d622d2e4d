#include "engine/analysis/documentlist.h"

#include "engine/columns/wordreader.h"
#include "engine/documents/metadata.h"
#include "engine/fields/filter.h"
#include "engine/vocabulary/vocabulary.h"

namespace gramscope::analysis {

namespace {

class DistinctWordCounter
{
public:
    explicit DistinctWordCounter(const corpus::Corpus &corpus)
        : m_reader(corpus.words().reader())
        , m_vocabulary(corpus.vocabulary())
        , m_map(corpus.wordMap())
        , m_lastDocumentPlusOne(m_vocabulary.wordCount())
    {
    }

    /// Due once for a document.
    std::uint64_t count(DocumentId document, const jobs::Job &job)
    {
        constexpr std::uint64_t Step = 1 << 16;
        std::uint64_t distinct = 0;
        const std::uint64_t end = m_map.start(document) + m_map.length(document);
        for (std::uint64_t position = m_map.start(document); position < end; position += Step) {
            job.throwIfCancelled();
            m_spellings.resize(std::min(Step, end - position));
            m_reader->readSpellings(position, m_spellings);
            for (const SpellingId spelling : m_spellings) {
                const std::uint32_t word = number(m_vocabulary.wordOf(spelling));
                expectIntact(word < m_lastDocumentPlusOne.size());
                distinct +=
                    std::exchange(m_lastDocumentPlusOne[word], number(document) + 1) != number(document) + 1;
            }
        }
        return distinct;
    }

private:
    std::unique_ptr<columns::WordReader> m_reader;
    const vocabulary::Vocabulary &m_vocabulary;
    const vocabulary::WordMap &m_map;
    std::vector<std::uint32_t> m_lastDocumentPlusOne; ///< By word.
    std::vector<SpellingId> m_spellings;
};

} // namespace

DocumentList listDocuments(const corpus::Corpus &corpus, const QString &filter, Page page, jobs::Job &job)
{
    DistinctWordCounter counter(corpus);
    const documents::Collection &documents = corpus.documents();
    const std::vector<bool> passes =
        filter.isEmpty() ? std::vector<bool>(documents.count(), true)
                         : fields::documentsPassing(filter, documents, corpus.fields(job), job.stopToken());

    DocumentList list{.total = std::uint64_t(std::ranges::count(passes, true))};
    job.expect(std::min(list.total, page.size));
    for (std::uint64_t index = 0, row = 0; index < passes.size() && row < page.end(); ++index) {
        if (!passes[index] || row++ < page.first)
            continue;
        const auto id = DocumentId(index);
        list.rows.push_back({id, documents.name(id), documents.text(id), corpus.wordMap().length(id),
                             counter.count(id, job), documents::fieldsOf(documents.metadata(id))});
        job.advance();
    }
    return list;
}

} // namespace gramscope::analysis
