#include "ui/models/arrangedrows.h"

#include "engine/analysis/collationranks.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/fields/table.h"
#include "engine/vocabulary/vocabulary.h"

#include <cmath>
#include <numeric>
#include <unordered_map>

namespace gramscope::ui {

namespace {

std::optional<std::size_t> columnToSort(const std::vector<ResultColumn> &columns, const RowOrder &order)
{
    const auto found = std::ranges::find(columns, order.column, &ResultColumn::key);
    return found != columns.end() && found->canSort() ? std::optional(std::size_t(found - columns.begin()))
                                                      : std::nullopt;
}

/// Takes the cells of a column in turn, and tells their order.
class SortKeys
{
public:
    void add(const ResultCell &cell)
    {
        double key = NAN;
        if (const auto *count = std::get_if<std::uint64_t>(&cell.value))
            key = double(*count);
        else if (const auto *decimal = std::get_if<double>(&cell.value))
            key = *decimal;
        else if (!cell.text.isEmpty())
            key = double(m_texts.try_emplace(cell.text.toStdString(), m_texts.size()).first->second);
        m_keys.push_back(key);
    }

    std::vector<std::uint64_t> order(bool isFalling, text::Folding folding, const jobs::Job &job) &&
    {
        std::vector<std::string_view> texts(m_texts.size());
        for (const auto &[text, number] : m_texts)
            texts[number] = text;
        const auto ranks = analysis::collationRanks(texts, folding, job);
        for (double &key : m_keys)
            key = std::isnan(key) ? HUGE_VAL
                                  : (isFalling ? -1 : 1) * (ranks.empty() ? key : ranks.at(std::size_t(key)));
        std::vector<std::uint64_t> numbers(m_keys.size());
        std::iota(numbers.begin(), numbers.end(), 0);
        std::ranges::stable_sort(numbers, {}, [this](std::uint64_t number) { return m_keys[number]; });
        return numbers;
    }

private:
    std::vector<double> m_keys;
    std::unordered_map<std::string, std::size_t> m_texts;
};

class ArrangedRows : public RowSource
{
public:
    ArrangedRows(RowSourcePtr plain, corpus::CorpusPtr corpus, const TableChoice &choice, jobs::Job &job)
        : m_plain(std::move(plain))
        , m_corpus(std::move(corpus))
        , m_columns(m_plain->columns())
        , m_order(m_plain->order())
    {
        for (const QString &name : hasDocuments(m_plain->columns()) ? choice.fields : QStringList()) {
            const fields::Column *field = m_corpus->fields(job).named(name);
            if (field && std::ranges::count(m_columns, keyOfField(name), &ResultColumn::key) == 0) {
                m_fields.push_back(field);
                m_columns.push_back(
                    {.key = keyOfField(name), .title = name, .style = ResultColumn::Style::Label});
            }
        }
        if (const std::optional<std::size_t> column = columnToSort(m_columns, choice.order);
            column && choice.order != m_order) {
            m_order = choice.order;
            sortBy(*column, job);
        }
    }

    std::vector<ResultColumn> columns() const override { return m_columns; }
    std::uint64_t size() const override { return m_plain->size(); }
    QString summary() const override { return m_plain->summary(); }
    QString reading() const override { return m_plain->reading(); }
    bool isNarrowed() const override { return m_plain->isNarrowed(); }
    RowOrder order() const override { return m_order; }
    bool hasSlowCells() const override { return m_plain->hasSlowCells(); }
    void complete(ResultRows &rows, jobs::Job &job) const override { m_plain->complete(rows, job); }

    ResultRows rows(Page page, jobs::Job &job) const override
    {
        return withFields(m_numbers.empty()
                              ? m_plain->rows(page, job)
                              : m_plain->pick(std::span(m_numbers).subspan(page.first, page.size), job));
    }

    void forEach(const Visitor &visit, jobs::Job &job) const override
    {
        if (!m_numbers.empty())
            return RowSource::forEach(visit, job);
        m_plain->forEach([&](const ResultRows &rows) { visit(withFields(rows)); }, job);
    }

private:
    void sortBy(std::size_t column, jobs::Job &job)
    {
        constexpr std::uint64_t MostRows = 20'000'000;
        if (size() > MostRows)
            throw Error(Error::Kind::Usage,
                        Tr::tr("Over %L1 rows cannot be sorted on this column.").arg(MostRows));
        job.plan({{Tr::tr("Sorting")}});
        job.nextStage();
        job.expect(size());
        SortKeys keys;
        std::vector<std::uint64_t> numbers;
        jobs::Job unwatched(job.stopToken());
        for (std::uint64_t first = 0; first < size(); first += BatchSize) {
            numbers.resize(std::min<std::uint64_t>(BatchSize, size() - first));
            std::iota(numbers.begin(), numbers.end(), first);
            for (const ResultRow &row : withFields(m_plain->pickForSorting(numbers, column, unwatched)))
                keys.add(row.cells[column]);
            job.advance(numbers.size());
        }
        m_numbers = std::move(keys).order(m_order.isFalling, m_corpus->vocabulary().folding(), job);
    }

    ResultRows withFields(ResultRows rows) const
    {
        for (ResultRow &row : rows) {
            for (const fields::Column *field : m_fields) {
                const std::optional<std::uint32_t> value =
                    row.hit ? field->valueOf(row.hit->document) : std::nullopt;
                row.cells.push_back(
                    ResultCell::ofText(value ? analysis::onOneLine(field->text(*value)) : QString()));
            }
        }
        return rows;
    }

    RowSourcePtr m_plain;
    corpus::CorpusPtr m_corpus;
    std::vector<ResultColumn> m_columns;
    std::vector<const fields::Column *> m_fields;
    RowOrder m_order;
    std::vector<std::uint64_t> m_numbers; ///< Of the plain rows. Empty if they keep their order.
};

} // namespace

QString keyOfField(const QString &field)
{
    static const QStringList taken = QStringLiteral("document words distinct_words variety before match "
                                                    "after mark count per_million snippet score reading")
                                         .split(u' ');
    return taken.contains(field) ? QStringLiteral("field ") + field : field;
}

bool hasDocuments(const std::vector<ResultColumn> &columns)
{
    return std::ranges::count(columns, ResultColumn::Style::Document, &ResultColumn::style) > 0;
}

bool needsArranging(const RowSource &source, const TableChoice &choice)
{
    return source.size() > 0
           && ((!choice.fields.isEmpty() && hasDocuments(source.columns()))
               || (columnToSort(source.columns(), choice.order) && choice.order != source.order()));
}

Result arrange(const Result &plain, const corpus::CorpusPtr &corpus, const TableChoice &choice,
               jobs::Job &job)
{
    Result arranged(std::make_shared<ArrangedRows>(plain.source, corpus, choice, job), plain.micros, job);
    arranged.fromIndex = plain.fromIndex;
    return arranged;
}

} // namespace gramscope::ui
