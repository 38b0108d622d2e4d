#include "ui/models/dispersionrows.h"

#include "engine/core/tr.h"
#include "ui/common/format.h"

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

constexpr std::size_t StripBins = 400;
constexpr std::size_t MostPlottedDocuments = 2000;

class DispersionRows : public RowSource
{
public:
    DispersionRows(query::HitsPtr hits, analysis::Dispersion found)
        : m_hits(std::move(hits))
        , m_found(std::move(found))
    {
    }

    std::vector<ResultColumn> columns() const override
    {
        using enum ResultColumn::Style;
        return {
            {u"document"_s, Tr::tr("Document"), Document},
            {u"count"_s, Tr::tr("Hits"), Number},
            {u"per_million"_s, Tr::tr("Per million"), Number},
            {.title = Tr::tr("From start to end"), .style = Strip, .need = ResultColumn::Need::Always},
        };
    }

    std::uint64_t size() const override { return m_found.documents.size(); }

    RowOrder order() const override { return {u"count"_s, true}; }

    QString summary() const override
    {
        const std::uint64_t hits = m_found.corpus.hits;
        const std::uint64_t documents = m_found.documentsWithHits;
        QStringList parts{
            formatHits(hits),
            formatDocuments(documents),
        };
        if (size() < documents)
            parts << Tr::tr("the top %1 are shown").arg(formatCount(size()));
        if (hits > 0)
            parts << Tr::tr("dispersion %1").arg(formatDecimal(m_found.dp, 2));
        return joinFacts(parts);
    }

    ResultRows rows(Page page, jobs::Job &) const override
    {
        return convert(std::span(m_found.documents).subspan(page.first, page.size));
    }

    /// Goes on past the documents that are plotted.
    void forEach(const Visitor &visit, jobs::Job &job) const override
    {
        jobs::Job unwatched(job.stopToken());
        visitInBatches(
            analysis::findDispersion(*m_hits, 1, m_found.documentsWithHits, unwatched).documents,
            [this](auto batch) { return convert(batch); }, visit, job);
    }

private:
    ResultRows convert(std::span<const analysis::Dispersion::Document> documents) const
    {
        ResultRows rows;
        for (const analysis::Dispersion::Document &document : documents) {
            const analysis::Strip &strip = document.strip;
            ResultRow &row = rows.emplace_back();
            row.cells = {ResultCell::ofDocument(*m_hits->corpus(), document.id),
                         ResultCell::ofCount(strip.hits),
                         ResultCell::ofDecimal(1e6 * shareOf(strip.hits, document.words), 0),
                         {.strip = std::make_shared<analysis::Strip>(strip)}};
            const auto first = std::ranges::find_if(strip.bins, [](const auto &bin) { return bin.hits > 0; });
            if (first != strip.bins.end())
                row.hit = first->first;
        }
        return rows;
    }

    query::HitsPtr m_hits;
    analysis::Dispersion m_found;
};

} // namespace

DispersionResult listDispersion(const query::HitsPtr &hits, jobs::Job &job)
{
    const Stopwatch watch;
    analysis::Dispersion found = analysis::findDispersion(*hits, StripBins, MostPlottedDocuments, job);
    const double micros = watch.micros();
    auto whole = std::make_shared<analysis::Strip>(found.corpus);
    return {{std::make_shared<DispersionRows>(hits, std::move(found)), micros, job}, std::move(whole)};
}

} // namespace gramscope::ui
