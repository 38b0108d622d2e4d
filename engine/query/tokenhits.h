#pragma once

#include "engine/columns/tokenreader.h"
#include "engine/cql/answer.h"
#include "engine/query/hits.h"

namespace gramscope::query {

/// Tells where hits among the tokens stand. It is quickest in corpus order, and serves one thread.
class TokenPlaces
{
public:
    /// The tokens must outlive it.
    explicit TokenPlaces(const columns::Tokens &tokens)
        : m_tokens(tokens)
        , m_reader(tokens)
    {
    }

    Occurrence occurrenceOf(cql::Hit hit);
    Match locate(const Occurrence &tokens)
    {
        return m_reader.locate(tokens.document, tokens.position, tokens.words);
    }

private:
    const columns::Tokens &m_tokens;
    columns::TokenReader m_reader;
    DocumentId m_document{};
    columns::Positions m_ofDocument;
};

/// The hits of a query in CQL.
class TokenHits : public Hits
{
public:
    TokenHits(corpus::CorpusPtr corpus, SubcorpusPtr within, std::string cql);

    void forEachMatch(const MatchVisitor &visit, jobs::Job &job) const override;
    void forEachAsTokens(const OccurrenceVisitor &visit, jobs::Job &job) const override;
    std::vector<std::uint64_t> countByDocument(jobs::Job &job) const override;
    std::vector<Match> inDocument(DocumentId document, jobs::Job &job) const override;
    FirstHits first(std::size_t count, jobs::Job &job) const override;
    std::vector<Match> glimpse(std::size_t count, jobs::Job &job) const override;
    QStringList notes(jobs::Job &job) const override;

protected:
    /// See cql::Query::values.
    virtual std::optional<std::vector<std::uint32_t>> values(jobs::Job &) const { return std::nullopt; }

private:
    template<typename Ask>
    auto withQuery(jobs::Job &job, Ask ask, const DocumentChoice *only = nullptr) const;
    std::vector<Match> placesOf(std::span<const cql::Hit> hits) const;

    std::string m_cql;
};

/// The query for tokens side by side that have these values in an attribute. An empty one stands for any.
std::string cqlFor(std::string_view attribute, std::span<const std::string> values, bool matchCase);

} // namespace gramscope::query
