#include "ui/models/collocaterows.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/jobs/lazy.h"
#include "ui/common/format.h"

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

class CollocateRows : public RowSource
{
public:
    CollocateRows(query::HitsPtr node, analysis::CollocateOptions options, jobs::Job &job)
        : m_node(std::move(node))
        , m_options(std::move(options))
        , m_found(analysis::findCollocates(*m_node, m_options, {0, 40 * PageSize}, job))
    {
    }

    std::vector<ResultColumn> columns() const override
    {
        using enum ResultColumn::Style;
        return {
            {u"word"_s, m_options.of.empty() ? Tr::tr("Word") : toQString(m_options.of), Words},
            {u"score"_s, measureTitle(m_options.measure), Bar},
            {u"count"_s, Tr::tr("Together"), Number},
            {u"before"_s, Tr::tr("Before"), Number},
            {u"after"_s, Tr::tr("After"), Number},
            {u"corpus_count"_s, Tr::tr("In the corpus"), Number},
        };
    }

    std::uint64_t size() const override { return m_found.total; }

    RowOrder order() const override { return {u"score"_s, true}; }
    bool isNarrowed() const override { return m_found.nodeHits > 0; }

    QString summary() const override
    {
        return joinFacts({
            formatCount(size(), Tr::tr("%1 collocate"), Tr::tr("%1 collocates", nullptr, pluralOf(size()))),
            formatHits(m_found.nodeHits),
        });
    }

    ResultRows rows(Page page, jobs::Job &job) const override
    {
        const analysis::Collocates &found = page.end() <= m_found.rows.size() ? m_found : m_all.get(job, [&] {
            return analysis::findCollocates(*m_node, m_options, {0, Page::All}, job);
        });
        ResultRows rows;
        for (const analysis::Collocate &entry : std::span(found.rows).subspan(page.first, page.size)) {
            const QString word = toQString(entry.word);
            const double bar = entry.score > 0 ? entry.score / m_found.rows.front().score : 0;
            rows.push_back({{ResultCell::ofText(word), ResultCell::ofDecimal(entry.score, 2, bar),
                             ResultCell::ofCount(entry.count), ResultCell::ofCount(entry.countBefore),
                             ResultCell::ofCount(entry.count - entry.countBefore),
                             ResultCell::ofCount(entry.corpusCount)},
                            {word},
                            !m_options.of.empty()});
        }
        return rows;
    }

private:
    query::HitsPtr m_node; ///< Holds the corpus, whose words the rows view.
    analysis::CollocateOptions m_options;
    analysis::Collocates m_found; ///< The first pages. Sorting all can take far longer than counting.
    jobs::Lazy<analysis::Collocates> m_all;
};

} // namespace

Result listCollocates(const query::HitsPtr &node, const analysis::CollocateOptions &options, jobs::Job &job)
{
    const Stopwatch watch;
    auto rows = std::make_shared<CollocateRows>(node, options, job);
    const double micros = watch.micros();
    return {std::move(rows), micros, job};
}

QString measureTitle(analysis::Measure measure)
{
    switch (measure) {
    case analysis::Measure::LogDice:
        return Tr::tr("logDice");
    case analysis::Measure::MutualInformation:
        return Tr::tr("Mutual information");
    case analysis::Measure::TScore:
        return Tr::tr("t-score");
    case analysis::Measure::LogLikelihood:
        return Tr::tr("Log-likelihood");
    }
    Q_UNREACHABLE();
}

} // namespace gramscope::ui
