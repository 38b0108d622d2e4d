#include "engine/fields/builder.h"

#include "engine/fields/gathering.h"
#include "engine/fields/layout.h"
#include "engine/fields/type.h"
#include "engine/store/externalsort.h"
#include "engine/store/spool.h"
#include "engine/vocabulary/spellingtable.h"
#include "engine/vocabulary/stringsort.h"

namespace gramscope::fields {

namespace {

/// The value of one field in one document.
struct Cell
{
    std::uint32_t field = 0;
    std::uint32_t document = 0;
    std::uint64_t begin = 0; ///< Of its text.
    std::uint64_t end = 0;
};

/// The cells of all documents, as they come.
struct Gathered
{
    Gathered(const documents::Collection &documents, std::span<const FieldTable> tables,
             const store::Output &output, const jobs::Job &job)
        : cells(output)
        , texts(output)
    {
        const std::vector<RowFinder> finders(tables.begin(), tables.end());
        for (std::uint32_t document = 0; document < documents.count(); ++document) {
            job.throwIfCancelled();
            for (const Field &field : gatherFields(documents, DocumentId(document), finders))
                add(field.name, document, field.value);
        }
        for (const auto &[document, distinction] : distinctionsOf(documents, job))
            add(layout::Distinctions, number(document), distinction);
    }

    void add(std::string_view field, std::uint32_t document, std::string_view value)
    {
        cells.add({names.intern(field), document, texts.size(), texts.size() + value.size()});
        for (const char byte : value)
            texts.add(byte);
    }

    vocabulary::SpellingTable names;
    store::Spool<Cell> cells;
    store::Spool<char> texts;
};

class TableWriter
{
public:
    TableWriter(std::uint32_t documents, std::span<const Cell> cells, std::string_view texts,
                store::Output &output, const jobs::Job &job)
        : m_documents(documents)
        , m_cells(cells)
        , m_texts(texts)
        , m_job(job)
        , m_file(output.create(std::string(layout::File)))
        , m_stringBounds(output)
        , m_packed(output)
    {
        m_file.beginSection(layout::Strings);
        m_stringBounds.add(0);
    }

    /// `own` are the field's cells, in corpus order.
    void addField(std::string_view name, std::span<const std::uint64_t> own)
    {
        const auto textOf = [&](std::uint32_t index) {
            const Cell &cell = m_cells[own[index]];
            return m_texts.substr(cell.begin, cell.end - cell.begin);
        };
        auto order = vocabulary::sortedStrings(std::uint32_t(own.size()), textOf, std::less(), m_job);
        const Type type = typeOf(order, textOf);
        if (type == Type::Number) {
            std::vector<double> numbers(own.size());
            for (std::uint32_t index = 0; index < own.size(); ++index)
                numbers[index] = numberOf(textOf(index)).value_or(0);
            std::ranges::stable_sort(order, {}, [&](auto sorted) { return numbers[sorted.id]; });
        }

        layout::Entry entry{
            .type = std::uint64_t(type), .name = m_stringBounds.size() - 1, .documents = m_packed.size()};
        addString(name);
        const bool isDense = own.size() >= m_documents / 4;
        std::vector<std::uint32_t> values(isDense ? m_documents : own.size());
        std::string_view previous;
        for (const vocabulary::SortedString sorted : order) {
            if (std::exchange(previous, textOf(sorted.id)) != textOf(sorted.id)) {
                addString(previous);
                ++entry.valueCount;
            }
            values[isDense ? m_cells[own[sorted.id]].document : sorted.id] = std::uint32_t(entry.valueCount);
        }
        if (!isDense)
            addPacked(
                succinct::PackedArray::encode(own.size(), [&](auto i) { return m_cells[own[i]].document; }));
        entry.cells = m_packed.size();
        addPacked(succinct::PackedArray::encode(values));
        entry.end = m_packed.size();
        m_entries.push_back(entry);
    }

    void finish()
    {
        store::streamPacked(m_file, layout::StringBounds, m_stringBounds.items());
        m_file.writeSection(layout::Cells, m_packed.items());
        m_file.writeSection(layout::Entries, m_entries);
        m_file.finish();
    }

private:
    template<typename TextOf>
    static Type typeOf(std::span<const vocabulary::SortedString> sorted, TextOf textOf)
    {
        const auto allAre = [&](auto fits) {
            std::string_view judged;
            return std::ranges::all_of(sorted, [&](vocabulary::SortedString value) {
                return std::exchange(judged, textOf(value.id)) == textOf(value.id) || fits(judged);
            });
        };
        return allAre(numberOf) ? Type::Number : allAre(isDate) ? Type::Date : Type::Text;
    }

    void addString(std::string_view string)
    {
        m_file.append(string);
        m_stringBounds.add(m_file.sectionSize());
    }

    void addPacked(const std::vector<std::uint64_t> &words)
    {
        for (const std::uint64_t word : words)
            m_packed.add(word);
    }

    std::uint32_t m_documents;
    std::span<const Cell> m_cells;
    std::string_view m_texts;
    const jobs::Job &m_job;
    store::FileWriter m_file;
    store::Spool<std::uint64_t> m_stringBounds;
    store::Spool<std::uint64_t> m_packed;
    std::vector<layout::Entry> m_entries;
};

} // namespace

void build(const documents::Collection &documents, std::span<const FieldTable> tables,
           std::uint64_t memoryBytes, store::Output &output, const jobs::Job &job)
{
    Gathered gathered(documents, tables, output, job);
    const std::span<const Cell> cells = gathered.cells.items();
    const auto nameOf = [&](std::uint32_t field) { return gathered.names[field]; };
    const auto byName = vocabulary::sortedStrings(gathered.names.size(), nameOf, std::less(), job);
    std::vector<std::uint32_t> ranks(byName.size());
    for (std::uint32_t rank = 0; rank < byName.size(); ++rank)
        ranks[byName[rank].id] = rank;

    enum { RankOfField, NumberOfCell };
    const store::RecordFormat format({byName.size() + 1, cells.size() + 1});
    store::ExternalSort sort(format, cells.size(), {memoryBytes / 2}, output, job);
    for (std::uint64_t cell = 0; cell < cells.size(); ++cell) {
        store::Record record{};
        format.put(record, RankOfField, ranks[cells[cell].field]);
        format.put(record, NumberOfCell, cell);
        sort.add(record);
    }

    TableWriter writer(documents.count(), cells, asText(gathered.texts.items()), output, job);
    std::vector<std::uint64_t> own;
    const auto endField = [&] {
        if (!own.empty())
            writer.addField(nameOf(cells[own.front()].field), own);
        own.clear();
    };
    sort.drain([&](const std::uint64_t *record) {
        const std::uint64_t cell = format.get(record, NumberOfCell);
        if (!own.empty() && cells[cell].field != cells[own.front()].field)
            endField();
        own.push_back(cell);
    });
    endField();
    writer.finish();
}

} // namespace gramscope::fields
