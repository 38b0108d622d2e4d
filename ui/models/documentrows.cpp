#include "ui/models/documentrows.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/corpus/metadata.h"
#include "ui/common/format.h"

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

constexpr int FirstFieldColumn = 4;

class DocumentRows : public RowSource
{
public:
    DocumentRows(corpus::CorpusPtr corpus, const Place &place, jobs::Job &job)
        : m_corpus(std::move(corpus))
        , m_documents(analysis::sortedDocuments(*m_corpus, place.search.within, place.documentOrder, job))
        , m_words(query::runningWordsOf(*m_corpus, place.search.within, job))
    {
        constexpr std::size_t MostFields = 12;
        for (const fields::Column &column : m_corpus->fields(job).columns()) {
            if (column.valueCount() > 1 && m_fields.size() < MostFields)
                m_fields.emplace_back(column.name());
        }
    }

    std::vector<ResultColumn> columns() const override
    {
        using enum ResultColumn::Style;
        const QString help = Tr::tr("Click to sort");
        std::vector<ResultColumn> columns{
            {u"document"_s, Tr::tr("Document"), Words, help},
            {u"words"_s, Tr::tr("Words"), Number, help},
            {u"distinct_words"_s, Tr::tr("Distinct words"), Number, help},
            {u"variety"_s, Tr::tr("Variety"), Number,
             Tr::tr("MATTR: the mean share of distinct words in each stretch of %1 words")
                 .arg(analysis::VarietyWindow)},
        };
        for (const std::string &field : m_fields)
            columns.push_back({toQString(field), toQString(field), Label, help});
        return columns;
    }

    std::uint64_t size() const override { return m_documents.size(); }
    QString summary() const override { return joinFacts({formatDocuments(size()), formatWords(m_words)}); }

    ResultRows rows(Page page, jobs::Job &job) const override
    {
        ResultRows rows;
        for (const analysis::DocumentRow &entry : analysis::describeDocuments(
                 *m_corpus, std::span(m_documents).subspan(page.first, page.size), job)) {
            ResultRow &row = rows.emplace_back(ResultRow{.hit = Match{entry.id}});
            row.cells = {ResultCell::ofText(corpus::labelOf(*m_corpus, entry.id)),
                         ResultCell::ofCount(entry.words), ResultCell::ofCount(entry.distinctWords),
                         entry.variety ? ResultCell::ofDecimal(*entry.variety, 3) : ResultCell()};
            for (const std::string &name : m_fields) {
                const auto field = std::ranges::find(entry.fields, name, &Field::name);
                row.cells.push_back(ResultCell::ofText(
                    field == entry.fields.end() ? QString() : analysis::onOneLine(field->value)));
            }
        }
        return rows;
    }

private:
    corpus::CorpusPtr m_corpus;
    std::vector<DocumentId> m_documents;
    std::uint64_t m_words;
    std::vector<std::string> m_fields; ///< Those that tell documents apart.
};

} // namespace

Result listDocuments(const corpus::CorpusPtr &corpus, const Place &place, jobs::Job &job)
{
    return {std::make_shared<DocumentRows>(corpus, place, job), {}, job};
}

analysis::DocumentOrder orderByColumn(const analysis::DocumentOrder &present,
                                      const std::vector<ResultColumn> &columns, int column)
{
    using enum analysis::DocumentOrder::Key;
    analysis::DocumentOrder order{Field, columns.at(std::size_t(column)).key};
    if (column < FirstFieldColumn)
        order = {std::array{Name, Words, DistinctWords, Variety}[std::size_t(column)], {}, column > 0};
    if (order.key == present.key && order.field == present.field)
        order.isFalling = !present.isFalling;
    return order;
}

} // namespace gramscope::ui
