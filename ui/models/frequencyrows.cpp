#include "ui/models/frequencyrows.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/fields/filtertext.h"
#include "engine/fields/table.h"
#include "ui/common/format.h"

#include <numeric>

namespace gramscope::ui {

using namespace Qt::StringLiterals;
using analysis::Breakdown;
using analysis::FrequencyRow;

namespace {

/// Time if the corpus has it, else the field with the fewest values that parts it, else the documents.
Breakdown suitableBreakdown(const fields::Table &table)
{
    constexpr std::uint32_t MostValues = 100;
    const fields::Column *best = nullptr;
    for (const fields::Column &column : table.columns()) {
        if (column.valueCount() < 2)
            continue;
        if (column.type() == fields::Type::Date
            || toQString(column.name()).contains(u"year", Qt::CaseInsensitive))
            return {toQString(column.name()), column.type() == fields::Type::Date ? 1 : 0};
        if (column.valueCount() <= (best ? best->valueCount() - 1 : MostValues))
            best = &column;
    }
    return {best ? toQString(best->name()) : Breakdown::ByDocument};
}

class FrequencyRows : public RowSource
{
public:
    struct Series
    {
        QString name;
        Place place;
        analysis::Frequency found;
    };

    /// All series have the same rows, but for their hits.
    FrequencyRows(corpus::CorpusPtr corpus, Breakdown breakdown, std::vector<Series> series)
        : m_corpus(std::move(corpus))
        , m_breakdown(std::move(breakdown))
        , m_series(std::move(series))
    {
    }

    std::vector<ResultColumn> columns() const override
    {
        using enum ResultColumn::Style;
        std::vector<ResultColumn> columns{{u"value"_s, breakdownTitle(m_breakdown.by), Words}};
        for (const Series &series : m_series) {
            const bool isAlone = m_series.size() == 1;
            const QString suffix = isAlone ? QString() : u' ' + series.name;
            columns.push_back({u"hits"_s + suffix, isAlone ? Tr::tr("Hits") : series.name, Number});
            columns.push_back({u"per_million"_s + suffix, Tr::tr("Per million"), Number, series.name});
        }
        if (!m_breakdown.isOfMatches()) {
            columns.push_back({u"words"_s, Tr::tr("Words"), Number});
            columns.push_back({u"documents"_s, Tr::tr("Documents"), Number});
        }
        return columns;
    }

    std::uint64_t size() const override { return parts().size(); }

    QString summary() const override
    {
        QStringList facts;
        for (const Series &series : m_series)
            facts << (m_series.size() == 1
                          ? formatHits(series.found.hits)
                          : Tr::tr("%1: %2").arg(series.name, formatHits(series.found.hits)));
        return joinFacts(facts);
    }

    ResultRows rows(Page page, jobs::Job &) const override
    {
        ResultRows rows;
        for (std::uint64_t at = page.first; at < page.end(); ++at) {
            const FrequencyRow &part = parts()[at];
            ResultRow &row = rows.emplace_back(ResultRow{
                .cells = {ResultCell::ofText(labelOf(at))}, .note = noteOf(part), .lines = linesOf(0, at)});
            row.cells.front().value = toQString(part.value);
            for (const Series &series : m_series) {
                row.cells.push_back(ResultCell::ofCount(series.found.rows[at].hits));
                row.cells.push_back(ResultCell::ofDecimal(series.found.rows[at].perMillion(), 2));
                row.cells.back().text.prepend(part.isUncertain ? u"≈ " : u"");
            }
            if (!m_breakdown.isOfMatches())
                row.cells.insert(row.cells.end(),
                                 {ResultCell::ofCount(part.words), ResultCell::ofCount(part.documents)});
        }
        return rows;
    }

    /// A line over numbers and dates, and otherwise bars for the highest rates.
    void draw(ChartedResult &result) const
    {
        constexpr std::size_t MostPoints = 2000;
        const std::size_t mostBars = std::max<std::size_t>(10 / m_series.size(), 2);
        std::vector<std::size_t> shown(size());
        std::iota(shown.begin(), shown.end(), 0);
        const auto placed = std::size_t(
            std::ranges::count_if(parts(), [](const FrequencyRow &row) { return row.x.has_value(); }));
        const bool isLine = placed > 2 && placed <= MostPoints && 2 * placed > size();
        if (isLine) {
            shown.resize(placed);
        } else if (size() > mostBars) {
            const auto rank = [&](std::size_t at) {
                return std::pair(!parts()[at].isUncertain && parts()[at].hits > 0, parts()[at].perMillion());
            };
            std::ranges::partial_sort(shown, shown.begin() + std::ptrdiff_t(mostBars), std::greater(), rank);
            shown.resize(mostBars);
        }

        Plot &plot = result.plot;
        const Plot::Axis rate{Tr::tr("Per million"), Plot::Unit::Decimal};
        plot.title = isLine || shown.size() == size()
                         ? Tr::tr("Hits per million words")
                         : Tr::tr("Hits per million words, where they are highest");
        plot.x = isLine ? Plot::Axis{breakdownTitle(m_breakdown.by), Plot::Unit::Year} : rate;
        plot.y = isLine ? rate : Plot::Axis();
        result.lines.resize(m_series.size());
        for (const Series &series : m_series)
            plot.series.push_back({series.name,
                                   isLine ? Plot::Series::Style::Line : Plot::Series::Style::Bars,
                                   int(plot.series.size())});
        for (const std::size_t at : shown) {
            for (std::size_t series = 0; series < m_series.size(); ++series) {
                const FrequencyRow &row = m_series[series].found.rows[at];
                plot.series[series].points.push_back(
                    {isLine ? row.x.value_or(0) : row.perMillion(),
                     isLine ? row.perMillion() : double(plot.y.rows.size()),
                     Tr::tr("%1: %2").arg(labelOf(at), m_series[series].name),
                     joinFacts({formatHits(row.hits), noteOf(row)}), isLine && row.isUncertain});
                result.lines[series].push_back(linesOf(series, at));
                if (!isLine)
                    plot.y.rows << (series > 0        ? QString()
                                    : row.isUncertain ? u"≈ "_s + labelOf(at)
                                                      : labelOf(at));
                else if (row.isUncertain)
                    plot.ringMeaning = Tr::tr("Little text");
            }
        }
    }

private:
    const std::vector<FrequencyRow> &parts() const { return m_series.front().found.rows; }

    static QString noteOf(const FrequencyRow &row)
    {
        return row.isUncertain ? Tr::tr("Uncertain: only %1").arg(formatWords(row.words)) : QString();
    }

    QString labelOf(std::size_t at) const
    {
        const FrequencyRow &row = parts()[at];
        if (m_breakdown.by == Breakdown::ByDocument)
            return ResultCell::ofDocument(*m_corpus, row.document).text;
        if (row.value.empty())
            return Tr::tr("(none)");
        return row.x ? toQString(row.value).replace(u".."_s, u"–"_s) : analysis::onOneLine(row.value);
    }

    std::shared_ptr<const Place> linesOf(std::size_t series, std::size_t at) const
    {
        const query::SubcorpusPtr &within = m_series[series].place.search.within;
        Place place = m_series[series].place.in({});
        const QString value = toQString(parts()[at].value);
        if (!m_breakdown.isOfMatches()) {
            place.filter = fields::narrowed(within ? within->filter() : QString(),
                                            analysis::termOf(parts()[at], m_breakdown, *m_corpus));
        } else if (m_breakdown.by.mid(Breakdown::ByMatch.size()) == toQString(WordAttribute)
                   && m_corpus->has(IndexKind::Phrase)
                   && !m_corpus->tokenizer().words(parts()[at].value).empty()) {
            place = {literalSearch(kinds::Phrase, value)};
            place.search.matchCase = true;
        } else {
            return nullptr;
        }
        place.view = ViewKind::Concordance;
        place.row.reset();
        return std::make_shared<const Place>(std::move(place));
    }

    corpus::CorpusPtr m_corpus;
    Breakdown m_breakdown;
    std::vector<Series> m_series;
};

} // namespace

FrequencyResult listFrequency(const corpus::CorpusPtr &corpus, const Place &place, jobs::Job &job)
{
    const fields::Table &table = corpus->fields(job);
    FrequencyResult result;
    for (const fields::Column &column : table.columns())
        result.fields << toQString(column.name());
    result.attributes = corpus->info().attributes;
    const QString &by = place.breakdown.by;
    const bool isKnown =
        by == Breakdown::ByDocument || table.named(by)
        || (place.breakdown.isOfMatches() && result.attributes.contains(by.mid(Breakdown::ByMatch.size())));
    result.breakdown = isKnown ? place.breakdown : suitableBreakdown(table);

    std::vector<FrequencyRows::Series> series{
        {place.focus.isEmpty() ? toQString(place.asked().text) : joinWords(place.focus), place}};
    for (const QString &text : result.breakdown.isOfMatches() ? QStringList() : place.alongside.split(u';')) {
        if (text.trimmed().isEmpty())
            continue;
        Place &other = series.emplace_back(FrequencyRows::Series{text.trimmed(), place}).place;
        other.search.text = text.trimmed().toStdString();
        other.focus.clear();
    }
    const Stopwatch watch;
    for (FrequencyRows::Series &one : series)
        one.found = analysis::findFrequency(*one.place.hits(corpus), result.breakdown, job);
    const double micros = watch.micros();
    for (const FrequencyRow &row : series.front().found.rows) {
        result.hasNumbers |= row.x.has_value();
        result.hasDates |= row.span.front().size() > 4 && fields::isDate(row.span.front());
    }
    const auto source = std::make_shared<FrequencyRows>(corpus, result.breakdown, std::move(series));
    source->draw(result);
    result.rows = {source, micros, job};
    return result;
}

QString breakdownTitle(const QString &by)
{
    if (by.startsWith(Breakdown::ByMatch))
        return Tr::tr("Matched %1").arg(by.mid(Breakdown::ByMatch.size()));
    return by == Breakdown::ByDocument ? Tr::tr("Document") : by;
}

} // namespace gramscope::ui
