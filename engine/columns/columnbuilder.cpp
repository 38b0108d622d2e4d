#include "engine/columns/columnbuilder.h"

#include "engine/columns/layout.h"
#include "engine/succinct/varint.h"

namespace gramscope::columns {

namespace {

/// Counts the documents that hold each of some numbered things, given in corpus order.
struct DocumentCounter
{
    explicit DocumentCounter(std::size_t size)
        : documents(size)
        , lastPlusOne(size)
    {
    }

    /// Whether this is the first time in the document.
    bool add(std::uint32_t id, std::uint32_t document)
    {
        const bool first = std::exchange(lastPlusOne[id], document + 1) != document + 1;
        documents[id] += first;
        return first;
    }

    std::vector<std::uint32_t> documents;
    std::vector<std::uint32_t> lastPlusOne;
};

class PackedEncoder : public ColumnEncoder
{
public:
    explicit PackedEncoder(store::FileWriter &file)
        : m_file(file)
    {
    }

    void begin(const vocabulary::Numbering &numbering, std::uint64_t size) override
    {
        m_writer.emplace(m_file, layout::Values, size,
                         std::max<std::size_t>(numbering.spellings().size(), 1) - 1);
    }

    void add(std::span<const SpellingId> spellings) override
    {
        for (const SpellingId spelling : spellings)
            m_writer->add(number(spelling));
    }

    void finish() override { m_writer->finish(); }

private:
    store::FileWriter &m_file;
    std::optional<store::PackedWriter> m_writer;
};

} // namespace

ColumnBuilder::ColumnBuilder(const store::Output &output)
    : m_sequence(output)
{
}

std::uint32_t ColumnBuilder::intern(std::string_view value)
{
    const std::uint32_t interned = m_table.intern(value);
    m_counts.resize(m_table.size());
    return interned;
}

void ColumnBuilder::add(std::uint32_t interned)
{
    ++m_counts[interned];
    m_sequence->addVarint(interned);
}

void ColumnBuilder::addAll(const vocabulary::SpellingTable &table, std::span<const std::uint32_t> values)
{
    // Counting by the small table's numbers stays in the cache.
    std::vector<std::uint64_t> counts(table.size());
    const std::vector<std::uint32_t> interned = m_table.internAll(table);
    for (const std::uint32_t value : values) {
        ++counts[value];
        m_sequence->addVarint(interned[value]);
    }
    m_counts.resize(m_table.size());
    for (std::uint32_t value = 0; value < table.size(); ++value)
        m_counts[interned[value]] += counts[value];
}

void ColumnBuilder::finish(ColumnEncoder &encoder, store::FileWriter vocabularyFile,
                           std::span<const std::uint64_t> documentStarts, text::Folding folding,
                           jobs::Job &job)
{
    constexpr std::uint64_t Step = 1 << 16;
    m_table.freeze();
    {
        const vocabulary::Numbering numbering(m_table, m_counts, folding, job);
        DocumentCounter words(numbering.wordCount());
        DocumentCounter spellings(m_table.size());
        encoder.begin(numbering, documentStarts.back());
        std::vector<SpellingId> chunk;
        const std::span<const char> sequence = m_sequence->items();
        const char *at = sequence.data();
        std::uint32_t document = 0;
        for (std::uint64_t position = 0; position < documentStarts.back();) {
            while (position == documentStarts[document + 1])
                ++document;
            const SpellingId spelling =
                numbering.spellings()[succinct::readVarint(at, sequence.data() + sequence.size())];
            if (spellings.add(number(spelling), document))
                words.add(number(numbering.wordOf(spelling)), document);
            chunk.push_back(spelling);
            if (++position % Step == 0 || position == documentStarts.back()) {
                encoder.add(chunk);
                job.advance(chunk.size());
                chunk.clear();
            }
        }
        encoder.finish();
        m_sequence.reset();
        words.lastPlusOne = std::vector<std::uint32_t>();
        spellings.lastPlusOne = std::vector<std::uint32_t>();
        numbering.write(std::move(vocabularyFile), words.documents, spellings.documents, job);
    }
    std::exchange(m_table, {});
    std::exchange(m_counts, {});
}

void ColumnBuilder::finish(store::Output &output, std::string_view name,
                           std::span<const std::uint64_t> documentStarts, text::Folding folding,
                           jobs::Job &job)
{
    store::FileWriter file = output.create(std::string(name));
    PackedEncoder encoder(file);
    finish(encoder, output.create(layout::vocabularyOf(name)), documentStarts, folding, job);
    file.finish();
}

} // namespace gramscope::columns
