#include "engine/cql/index.h"

#include "engine/cql/search.h"

namespace gramscope::cql {

namespace {

const HitVisitor WantsNone = [](std::span<const Hit>) { return false; };

} // namespace

Index::Index(const store::FileSet &files, const columns::Tokens &tokens, const lexicon::Index &wordPatterns,
             std::function<const fields::Table &()> fields, WordFinder findWord)
    : m_source{tokens, {}, std::move(fields), std::move(findWord)}
{
    for (const columns::Attribute &attribute : tokens.attributes())
        m_source.attributes.emplace_back(attribute, m_source.attributes.size(), tokens.count(), files,
                                         wordPatterns);
}

Answer Index::search(const Query &query, Page page, jobs::Job &job) const
{
    Answer answer;
    std::uint64_t seen = 0;
    const HitVisitor keepPage = [&](std::span<const Hit> hits) {
        const auto within = [&](std::uint64_t row) {
            return hits.begin() + std::ptrdiff_t(std::clamp(row, seen, seen + hits.size()) - seen);
        };
        answer.rows.insert(answer.rows.end(), within(page.first), within(page.end()));
        return (seen += hits.size()) < page.end();
    };
    Search search(m_source, query, keepPage, job);
    answer.total = search.countHits();
    answer.notes = search.notes();
    return answer;
}

void Index::forEachHit(const Query &query, const HitVisitor &visit, jobs::Job &job) const
{
    Search(m_source, query, visit, job).visitHits();
}

Explanation Index::explain(const Query &query, jobs::Job &job) const
{
    return Search(m_source, query, WantsNone, job).explain();
}

QStringList Index::notesOn(const Query &query, jobs::Job &job) const
{
    return Search(m_source, query, WantsNone, job).notes();
}

} // namespace gramscope::cql
