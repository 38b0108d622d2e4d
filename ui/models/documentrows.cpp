#include "ui/models/documentrows.h"

#include "engine/analysis/documentlist.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/fields/table.h"
#include "ui/common/format.h"

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

using Key = analysis::DocumentOrder::Key;

/// The engine sorts by these itself, and by any field.
const QStringList KeysOfColumns{{}, u"document"_s, u"words"_s, u"distinct_words"_s, u"variety"_s};

analysis::DocumentOrder documentOrderOf(const RowOrder &order)
{
    const qsizetype key = KeysOfColumns.indexOf(order.column);
    const QString field = order.column.section(u' ', 1);
    return key >= 0
               ? analysis::DocumentOrder{Key(key), {}, order.isFalling}
               : analysis::DocumentOrder{Key::Field, keyOfField(field) == order.column ? field : order.column,
                                         order.isFalling};
}

class DocumentRows : public RowSource
{
public:
    DocumentRows(corpus::CorpusPtr corpus, const Place &place, jobs::Job &job)
        : m_corpus(std::move(corpus))
        , m_order(place.table().order)
        , m_documents(
              analysis::sortedDocuments(*m_corpus, place.search.within, documentOrderOf(m_order), job))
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
        std::vector<ResultColumn> columns{
            {u"document"_s, Tr::tr("Document"), Document},
            {u"words"_s, Tr::tr("Words"), Number},
            {u"distinct_words"_s, Tr::tr("Distinct words"), Number},
            {u"variety"_s, Tr::tr("Variety"), Number,
             Tr::tr("MATTR: the mean share of distinct words in each stretch of %1 words")
                 .arg(analysis::VarietyWindow)},
        };
        for (const std::string &field : m_fields)
            columns.push_back({keyOfField(toQString(field)), toQString(field), Label});
        return columns;
    }

    std::uint64_t size() const override { return m_documents.size(); }
    RowOrder order() const override { return m_order; }
    QString summary() const override { return joinFacts({formatDocuments(size()), formatWords(m_words)}); }

    ResultRows rows(Page page, jobs::Job &job) const override
    {
        ResultRows rows;
        for (const analysis::DocumentRow &entry : analysis::describeDocuments(
                 *m_corpus, std::span(m_documents).subspan(page.first, page.size), job)) {
            ResultRow &row = rows.emplace_back(ResultRow{.hit = Match{entry.id}});
            row.cells = {ResultCell::ofDocument(*m_corpus, entry.id), ResultCell::ofCount(entry.words),
                         ResultCell::ofCount(entry.distinctWords),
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
    RowOrder m_order;
    std::vector<DocumentId> m_documents;
    std::uint64_t m_words;
    std::vector<std::string> m_fields; ///< Those that tell documents apart.
};

} // namespace

Result listDocuments(const corpus::CorpusPtr &corpus, const Place &place, jobs::Job &job)
{
    return {std::make_shared<DocumentRows>(corpus, place, job), {}, job};
}

} // namespace gramscope::ui
