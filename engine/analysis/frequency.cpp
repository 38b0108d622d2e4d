#include "engine/analysis/frequency.h"

#include "engine/columns/tokens.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/corpus/metadata.h"
#include "engine/fields/filtertext.h"
#include "engine/vocabulary/wordmap.h"

#include <absl/container/flat_hash_map.h>

#include <cmath>

namespace gramscope::analysis {

namespace {

using Rows = std::vector<FrequencyRow>;

Rows rowsOfMatches(const query::Hits &hits, const QString &name, jobs::Job &job)
{
    const columns::Attribute &attribute = hits.corpus()->tokens().attribute(name.toStdString());
    // Most hits are one token, whose value needs no text to be counted.
    absl::flat_hash_map<std::uint32_t, std::uint64_t> ofOneToken;
    absl::flat_hash_map<std::string, std::uint64_t> counts;
    std::string value;
    const auto add = [&](const query::Occurrence &hit) {
        if (hit.words == 1) {
            ++ofOneToken[attribute.valueAt(hit.position)];
            return;
        }
        value.clear();
        for (std::uint64_t token = hit.position; token < hit.end(); ++token)
            value.append(token > hit.position ? " " : "").append(attribute.text(attribute.valueAt(token)));
        ++counts[value];
    };
    hits.forEachAsTokens([&](std::span<const query::Occurrence> batch) { std::ranges::for_each(batch, add); },
                         job);
    for (const auto &[single, count] : ofOneToken)
        counts[std::string(attribute.text(single))] += count;

    Rows rows;
    const std::uint64_t words = query::runningWordsOf(*hits.corpus(), hits.within(), job);
    for (const auto &[matched, count] : counts)
        rows.push_back({matched, count, words});
    std::ranges::sort(rows, [](const FrequencyRow &a, const FrequencyRow &b) {
        return std::tie(b.hits, a.value) < std::tie(a.hits, b.value);
    });
    return rows;
}

/// A date in years, or a number.
std::optional<double> placeOnAxis(std::string_view value)
{
    if (!fields::isDate(value))
        return fields::numberOf(value);
    const auto part = [&](std::size_t at) {
        return value.size() > at ? fields::numberOf(value.substr(at, 2)).value_or(1) - 1 : 0;
    };
    return fields::numberOf(value.substr(0, 4)).value_or(0) + (part(5) + part(8) / 31) / 12;
}

/// Gives the row the value and the place of its group. One that is no number or date stays alone.
void placeInGroup(FrequencyRow &row, int step)
{
    if (!row.x || step == 0)
        return;
    if (step == Breakdown::Months) {
        row.value = fields::isDate(row.value) ? row.value.substr(0, 7) : row.value;
        row.x = placeOnAxis(row.value);
        return;
    }
    row.x = std::floor(*row.x / step) * step;
    row.value = QByteArray::number(*row.x, 'f', 0).toStdString();
    if (step > 1)
        row.value += ".." + QByteArray::number(*row.x + step - 1, 'f', 0).toStdString();
}

/// `byValue` has a row for each value of the column, and then one for none.
Rows groupedRows(Rows byValue, const fields::Column &column, int step)
{
    for (std::uint32_t value = 0; value < column.valueCount(); ++value) {
        if (FrequencyRow &row = byValue[value]; row.documents > 0) {
            row.span.fill(column.text(value));
            row.value = column.text(value);
            row.x = placeOnAxis(row.value);
        }
    }
    std::erase_if(byValue, [](const FrequencyRow &row) { return row.documents == 0; });
    // A field that is not all numbers has its values in the order of their bytes.
    std::ranges::stable_sort(byValue, {}, [](const FrequencyRow &row) { return row.x.value_or(HUGE_VAL); });

    Rows rows;
    for (FrequencyRow &row : byValue) {
        placeInGroup(row, step);
        if (rows.empty() || rows.back().value != row.value) {
            rows.push_back(std::move(row));
            continue;
        }
        FrequencyRow &group = rows.back();
        group.hits += row.hits;
        group.words += row.words;
        group.documents += row.documents;
        group.span.back() = row.span.back();
    }
    return rows;
}

Rows rowsOfDocuments(const query::Hits &hits, const Breakdown &breakdown, jobs::Job &job)
{
    const corpus::Corpus &corpus = *hits.corpus();
    const std::vector<DocumentId> documents = query::documentsOf(corpus, hits.within(), job);
    const fields::Column *column =
        breakdown.by == Breakdown::ByDocument ? nullptr : corpus.fields(job).named(breakdown.by);
    if (!column && breakdown.by != Breakdown::ByDocument)
        throw fields::unknownFieldError(breakdown.by, corpus.fields(job));

    const std::vector<std::uint64_t> counts = hits.countByDocument(job);
    const vocabulary::WordMap &map = corpus.wordMap();
    Rows rows(column ? column->valueCount() + 1ULL : 0);
    for (const DocumentId document : documents) {
        FrequencyRow &row =
            column ? rows[column->valueOf(document).value_or(column->valueCount())]
                   : rows.emplace_back(FrequencyRow{.value = std::string(corpus.documents().name(document)),
                                                    .document = document});
        row.hits += counts[number(document)];
        row.words += map.length(document);
        ++row.documents;
    }
    return column ? groupedRows(std::move(rows), *column, breakdown.step) : rows;
}

void markUncertain(Rows &rows)
{
    constexpr std::uint64_t FewWords = 1000;
    if (rows.empty())
        return;
    std::vector<std::uint64_t> sizes(rows.size());
    std::ranges::transform(rows, sizes.begin(), &FrequencyRow::words);
    const auto median = sizes.begin() + std::ssize(sizes) / 2;
    std::ranges::nth_element(sizes, median);
    for (FrequencyRow &row : rows)
        row.isUncertain = row.words < std::max(FewWords, *median / 10);
}

} // namespace

Frequency findFrequency(const query::Hits &hits, const Breakdown &breakdown, jobs::Job &job)
{
    Frequency frequency;
    if (breakdown.isOfMatches()) {
        frequency.rows = rowsOfMatches(hits, breakdown.by.mid(Breakdown::ByMatch.size()), job);
    } else {
        frequency.rows = rowsOfDocuments(hits, breakdown, job);
        markUncertain(frequency.rows);
    }
    for (const FrequencyRow &row : frequency.rows)
        frequency.hits += row.hits;
    return frequency;
}

QString termOf(const FrequencyRow &row, const Breakdown &breakdown, const corpus::Corpus &corpus)
{
    if (breakdown.by != Breakdown::ByDocument)
        return fields::termForRange(breakdown.by, toQString(row.span.front()), toQString(row.span.back()));
    const QString name = toQString(row.value);
    if (corpus.info().hasColumns() && corpus::labelOf(corpus, row.document) == name
        && !corpus.fields(jobs::Job()).named(fields::NameField))
        return fields::termFor(fields::NameField, {name});
    return fields::termFor(fields::NumberField, {QString::number(number(row.document) + 1)});
}

int parseStep(const QString &step)
{
    if (step != u"month" && step.toInt() < 1)
        throw Error(Error::Kind::Usage, Tr::tr("A step is a whole number, or month."));
    return step == u"month" ? Breakdown::Months : step.toInt();
}

} // namespace gramscope::analysis
