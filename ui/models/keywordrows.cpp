#include "ui/models/keywordrows.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/fields/filtertext.h"
#include "engine/jobs/lazy.h"
#include "engine/query/tokenhits.h"
#include "ui/common/background.h"
#include "ui/common/format.h"

#include <cmath>

namespace gramscope::ui {

using namespace Qt::StringLiterals;
using analysis::Keyness;

namespace {

/// Side 0 is the chosen documents, and side 1 the reference. Swapping only changes which is shown first.
class KeywordRows : public RowSource
{
public:
    KeywordRows(analysis::Side target, analysis::Side reference, KeywordChoice choice, jobs::Job &job)
        : m_sides{std::move(target), std::move(reference)}
        , m_choice(std::move(choice))
        , m_first(m_choice.swapped)
        , m_second(1 - m_first)
        , m_found(find({0, 40 * PageSize}, job))
    {
    }

    std::vector<ResultColumn> columns() const override
    {
        using enum ResultColumn::Style;
        std::vector<ResultColumn> columns{{u"word"_s, Tr::tr("Keyword"), Words}};
        for (const Keyness measure : measures()) {
            columns.push_back({keyOf(measure), keynessTitle(measure), Number,
                               measure < Keyness::LogRatio ? Tr::tr("How sure the difference is")
                                                           : Tr::tr("How large the difference is")});
        }
        columns.insert(columns.end(),
                       {{u"count"_s, Tr::tr("Count"), Number, nameOf(m_first)},
                        {u"reference_count"_s, Tr::tr("Reference"), Number, nameOf(m_second)},
                        {u"documents"_s, Tr::tr("Documents"), Number, nameOf(m_first)},
                        {u"reference_documents"_s, Tr::tr("Ref. documents"), Number, nameOf(m_second)}});
        return columns;
    }

    std::uint64_t size() const override { return m_found.total; }

    QString summary() const override
    {
        const QString sentence = m_choice.options.negative ? Tr::tr("%1 rarer in %2 (%3) than in %4 (%5)")
                                                           : Tr::tr("%1 commoner in %2 (%3) than in %4 (%5)");
        return sentence.arg(formatCount(size()), nameOf(m_first), formatWords(m_found.runningWords[m_first]),
                            nameOf(m_second), formatWords(m_found.runningWords[m_second]));
    }

    ResultRows rows(Page page, jobs::Job &job) const override
    {
        return page.end() <= m_found.rows.size()
                   ? convert(std::span(m_found.rows).subspan(page.first, page.size))
                   : convert(find(page, job).rows);
    }

    RowOrder order() const override
    {
        return m_choice.options.negative ? RowOrder() : RowOrder{keyOf(m_choice.options.measure), true};
    }

    ResultRows pick(std::span<const std::uint64_t> numbers, jobs::Job &job) const override
    {
        return convert(picked(m_all.get(job, [&] { return find({0, Page::All}, job).rows; }), numbers));
    }

    void forEach(const Visitor &visit, jobs::Job &job) const override
    {
        visitInBatches(
            find({0, Page::All}, job).rows, [this](auto batch) { return convert(batch); }, visit, job);
    }

    void draw(ChartedResult &result) const
    {
        constexpr std::size_t MostDots = 150;
        Plot &plot = result.plot;
        plot.title = Tr::tr("The strongest, per million words");
        plot.x = {nameOf(m_second), Plot::Unit::Decimal, true};
        plot.y = {nameOf(m_first), Plot::Unit::Decimal, true};
        Plot::Series dots{Tr::tr("Keyword"), Plot::Series::Style::Dots};
        result.lines.resize(2);
        double least = HUGE_VAL;
        double most = 0;
        for (const analysis::Keyword &row :
             std::span(m_found.rows).first(std::min(MostDots, m_found.rows.size()))) {
            const auto rate = [&](std::size_t side) {
                return 1e6 * std::max(double(row.counts[side]), 0.5) / double(m_found.runningWords[side]);
            };
            const bool lacksOne = row.counts[0] == 0 || row.counts[1] == 0;
            dots.points.push_back({rate(m_second), rate(m_first), toQString(row.joined()),
                                   lacksOne ? Tr::tr("A count of 0 is drawn as one half.") : QString()});
            result.lines[0].push_back(linesOf(row, row.counts[m_first] > 0 ? m_first : m_second));
            least = std::min({least, rate(0), rate(1)});
            most = std::max({most, rate(0), rate(1)});
        }
        if (dots.points.empty())
            return;
        plot.series = {dots,
                       {Tr::tr("Equally common"),
                        Plot::Series::Style::Dashes,
                        Plot::Series::Muted,
                        false,
                        {{least, least}, {most, most}}}};
        result.lines[1].resize(2);
    }

private:
    static QString keyOf(Keyness measure)
    {
        return u"log_likelihood chi_squared log_ratio simple_maths"_s.section(u' ', int(measure),
                                                                              int(measure));
    }

    analysis::Keywords find(Page page, jobs::Job &job) const
    {
        analysis::KeywordOptions options = m_choice.options;
        options.negative = options.negative != m_choice.swapped;
        return analysis::findKeywords(m_sides[0], m_sides[1], options, page, job);
    }

    /// One of significance and one of effect size. The chosen one is among them.
    std::array<Keyness, 2> measures() const
    {
        const Keyness chosen = m_choice.options.measure;
        return {chosen == Keyness::ChiSquared ? chosen : Keyness::LogLikelihood,
                chosen == Keyness::SimpleMaths ? chosen : Keyness::LogRatio};
    }

    QString filterOf(std::size_t side) const
    {
        if (!m_sides[side].corpus)
            return fields::negated(filterOf(0));
        return m_sides[side].within ? m_sides[side].within->filter() : QString();
    }

    QString nameOf(std::size_t side) const
    {
        if (!m_sides[side].corpus)
            return Tr::tr("the rest");
        const bool isOwn = m_sides[side].corpus == m_sides[0].corpus;
        return joinFacts(
            {isOwn && m_sides[side].within ? QString() : m_sides[side].corpus->info().about.title,
             filterOf(side)});
    }

    bool isCounted(std::size_t side) const
    {
        return m_sides[side].corpus && m_sides[side].corpus->info().counted;
    }

    std::shared_ptr<const Place> linesOf(const analysis::Keyword &row, std::size_t side) const
    {
        if (row.counts[side] == 0 || isCounted(side)
            || (side == 1 && m_choice.against == KeywordChoice::Against::WordList))
            return nullptr;
        const std::vector<std::string> words(row.words.begin(), row.words.end());
        Place place{literalSearch(words.size() == 1 ? kinds::Lexicon : kinds::Ngram, toQString(row.joined())),
                    ViewKind::Concordance};
        if (!m_choice.options.of.empty())
            place.search = kinds::Cql->suggested(toQString(query::cqlFor(m_choice.options.of, words, false)));
        else if (words.size() > 1)
            std::ranges::transform(row.words, std::back_inserter(place.focus), toQString);
        place.filter = filterOf(side);
        if (side == 1 && m_choice.against == KeywordChoice::Against::Corpus)
            place.corpusPath = m_choice.path;
        return std::make_shared<const Place>(std::move(place));
    }

    ResultRows convert(std::span<const analysis::Keyword> found) const
    {
        const auto shown = [&](analysis::Comparison::Pair pair) {
            return analysis::Comparison::Pair{pair[m_first], pair[m_second]};
        };
        ResultRows rows;
        for (const analysis::Keyword &entry : found) {
            ResultRow &row =
                rows.emplace_back(ResultRow{.cells = {ResultCell::ofText(toQString(entry.joined()))},
                                            .note = toQString(entry.joined()),
                                            .lines = linesOf(entry, m_first),
                                            .otherLines = linesOf(entry, m_second)});
            for (const Keyness measure : measures())
                row.cells.push_back(ResultCell::ofDecimal(
                    analysis::keyness(measure, shown(entry.counts), shown(m_found.runningWords)), 2));
            for (const std::size_t side : {m_first, m_second})
                row.cells.push_back(ResultCell::ofCount(entry.counts[side]));
            for (const std::size_t side : {m_first, m_second})
                row.cells.push_back(isCounted(side) ? ResultCell()
                                                    : ResultCell::ofCount(entry.documents[side]));
        }
        return rows;
    }

    std::array<analysis::Side, 2> m_sides;
    KeywordChoice m_choice;
    std::size_t m_first;
    std::size_t m_second;
    analysis::Keywords m_found; ///< The first rows.
    jobs::Lazy<std::vector<analysis::Keyword>> m_all;
};

} // namespace

KeywordResult listKeywords(const corpus::CorpusPtr &corpus, const Place &place, analysis::Side reference,
                           jobs::Job &job)
{
    using enum KeywordChoice::Against;
    const KeywordChoice &choice = place.keywords;
    if (!reference.corpus && choice.against != Rest) {
        reference.corpus = choice.against == Documents
                               ? corpus
                               : releasedInBackground(analysis::openReference(choice.path, job));
        reference.within =
            query::Subcorpus::of(reference.corpus, choice.against == WordList ? QString() : choice.filter);
    }
    KeywordResult result;
    result.reference = reference;
    QStringList warnings;
    if (reference.corpus)
        warnings << analysis::differenceInCutting(*corpus, *reference.corpus);
    for (const ingest::Note &note :
         choice.against == WordList ? reference.corpus->report() : std::vector<ingest::Note>()) {
        if (note.kind == ingest::Note::Kind::Damaged || note.kind == ingest::Note::Kind::Doubtful)
            warnings << Tr::tr("%1: %2").arg(note.file, note.reason);
    }
    result.warning = warnings.mid(0, 4).join(u' ').trimmed();

    const Stopwatch watch;
    const auto source =
        std::make_shared<KeywordRows>(analysis::Side{corpus, place.search.within}, reference, choice, job);
    const double micros = watch.micros();
    source->draw(result);
    result.rows = {source, micros, job};
    return result;
}

QString keynessTitle(Keyness measure)
{
    return std::array{Tr::tr("Log-likelihood"), Tr::tr("Chi-squared"), Tr::tr("Log ratio"),
                      Tr::tr("Simple maths")}[std::size_t(measure)];
}

} // namespace gramscope::ui
