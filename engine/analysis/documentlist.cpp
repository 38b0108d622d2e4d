#include "engine/analysis/documentlist.h"

#include "engine/analysis/collationranks.h"
#include "engine/documents/metadata.h"
#include "engine/fields/filter.h"
#include "engine/jobs/parallel.h"
#include "engine/platform/memory.h"
#include "engine/query/documentwords.h"

#include <cmath>

namespace gramscope::analysis {

namespace {

/// Measures how many different words documents have. For one thread.
class VarietyGauge
{
public:
    explicit VarietyGauge(const corpus::Corpus &corpus)
        : m_words(corpus)
        , m_vocabulary(corpus.vocabulary())
        , m_lastSeen(m_vocabulary.wordCount() * sizeof(std::uint64_t))
    {
    }

    void measure(DocumentRow &row, const jobs::Job &job)
    {
        row.words = m_words.positionsOf(row.id).size();
        const std::uint64_t start = m_read;
        const std::uint64_t windows = row.words < VarietyWindow ? 0 : row.words - VarietyWindow + 1;
        std::uint64_t distinctInWindows = 0;
        m_words.forEachWord(row.id, job, [&](SpellingId spelling) {
            const std::uint32_t word = number(m_vocabulary.wordOf(spelling));
            expectIntact(word < m_vocabulary.wordCount());
            // Both count from 1 in the document, and 0 is never.
            const std::uint64_t here = ++m_read - start;
            const std::uint64_t last =
                std::max(std::exchange(m_lastSeen.as<std::uint64_t>()[word], m_read), start) - start;
            row.distinctWords += last == 0;
            // It is new to the windows that hold it and start after its last occurrence.
            const std::uint64_t before = std::max(last, here - std::min(here, VarietyWindow));
            distinctInWindows += std::max(std::min(here, windows), before) - before;
        });
        if (windows > 0)
            row.variety = double(distinctInWindows) / double(windows * VarietyWindow);
    }

private:
    query::DocumentWords m_words;
    const vocabulary::Vocabulary &m_vocabulary;
    platform::ZeroedMemory m_lastSeen; ///< By word: the value of m_read when it was last read.
    std::uint64_t m_read = 0;
};

/// The table has those that the shard lacks or that were set since; the shard knows which were numbers.
Fields allFieldsOf(const corpus::Corpus &corpus, DocumentId document, const jobs::Job &job)
{
    const Fields own = documents::fieldsOf(corpus.documents().metadata(document));
    Fields all;
    for (const fields::Column &column : corpus.fields(job).columns()) {
        if (const std::optional<std::uint32_t> value = column.valueOf(document)) {
            Field &field =
                all.emplace_back(Field{std::string(column.name()), std::string(column.text(*value)), true});
            field.isLiteral = std::ranges::count(own, field) > 0;
        }
    }
    return all;
}

std::vector<std::optional<double>> sortKeysOf(const corpus::Corpus &corpus,
                                              std::span<const DocumentId> documents,
                                              const DocumentOrder &order, jobs::Job &job)
{
    using enum DocumentOrder::Key;
    std::vector<std::optional<double>> keys(documents.size());
    if (order.key == Name) {
        std::vector<std::string_view> names(documents.size());
        std::ranges::transform(documents, names.begin(),
                               [&](DocumentId id) { return corpus.documents().name(id); });
        std::ranges::copy(collationRanks(names, corpus.vocabulary().folding(), job), keys.begin());
    } else if (order.key == Words) {
        std::ranges::transform(documents, keys.begin(),
                               [&](DocumentId id) { return double(corpus.wordMap().length(id)); });
    } else if (order.key == Field) {
        const fields::Column *column = corpus.fields(job).named(order.field);
        if (!column)
            throw fields::unknownFieldError(order.field, corpus.fields(job));
        std::ranges::transform(documents, keys.begin(), [&](DocumentId id) { return column->valueOf(id); });
    } else {
        job.expect(documents.size());
        const auto shares = query::sharesOf(documents, jobs::coreCount(), corpus.wordMap());
        jobs::parallelFor(shares.size(), [&](std::size_t share) {
            VarietyGauge gauge(corpus);
            for (const DocumentId &document : shares[share]) {
                DocumentRow row{document};
                gauge.measure(row, job);
                keys[std::size_t(&document - documents.data())] =
                    order.key == Variety ? row.variety : double(row.distinctWords);
                job.advance();
            }
        });
    }
    return keys;
}

} // namespace

std::vector<DocumentRow> describeDocuments(const corpus::Corpus &corpus,
                                           std::span<const DocumentId> documents, jobs::Job &job)
{
    VarietyGauge gauge(corpus);
    std::vector<DocumentRow> rows;
    for (const DocumentId id : documents) {
        DocumentRow &row =
            rows.emplace_back(DocumentRow{id, corpus.documents().name(id), corpus.documents().text(id)});
        gauge.measure(row, job);
        row.fields = allFieldsOf(corpus, id, job);
    }
    return rows;
}

std::vector<DocumentId> sortedDocuments(const corpus::Corpus &corpus, const query::SubcorpusPtr &within,
                                        const DocumentOrder &order, jobs::Job &job)
{
    std::vector<DocumentId> documents = query::documentsOf(corpus, within, job);
    if (order.key == DocumentOrder::Key::Corpus)
        return documents;
    const std::vector<std::optional<double>> keys = sortKeysOf(corpus, documents, order, job);
    std::vector<std::pair<double, DocumentId>> keyed;
    for (std::size_t at = 0; at < documents.size(); ++at)
        keyed.emplace_back(!keys[at] ? HUGE_VAL : order.isFalling ? -*keys[at] : *keys[at], documents[at]);
    std::ranges::sort(keyed);
    std::ranges::transform(keyed, documents.begin(), [](const auto &entry) { return entry.second; });
    return documents;
}

DocumentList listDocuments(const corpus::Corpus &corpus, const query::SubcorpusPtr &within, Page page,
                           jobs::Job &job)
{
    const std::vector<DocumentId> all = query::documentsOf(corpus, within, job);
    const std::span<const DocumentId> rest =
        std::span(all).subspan(std::min<std::uint64_t>(page.first, all.size()));
    return {all.size(),
            describeDocuments(corpus, rest.first(std::min<std::uint64_t>(page.size, rest.size())), job)};
}

} // namespace gramscope::analysis
