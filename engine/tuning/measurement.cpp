#include "engine/tuning/measurement.h"

#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/substring/index.h"

#include <QHashFunctions>

using namespace std::chrono_literals;

namespace gramscope::tuning {

namespace {

using Clock = std::chrono::steady_clock;

const substring::Index &indexFor(const corpus::Corpus &corpus, const substring::Query &)
{
    return corpus.substring();
}

const lexicon::Index &indexFor(const corpus::Corpus &corpus, const lexicon::Query &)
{
    return corpus.patterns();
}

const ngram::Index &indexFor(const corpus::Corpus &corpus, const ngram::Query &)
{
    return corpus.ngram();
}

const phrase::Index &indexFor(const corpus::Corpus &corpus, const phrase::Query &)
{
    return corpus.phrase();
}

std::size_t digestRow(std::size_t seed, const substring::Row &row)
{
    return qHashMulti(seed, number(row.place.document), number(row.place.offset), row.place.length);
}

std::size_t digestRow(std::size_t seed, const lexicon::Row &row)
{
    return qHashMulti(seed, QByteArrayView(row.word), row.count, row.documents);
}

std::size_t digestRow(std::size_t seed, const ngram::Row &row)
{
    for (const std::string_view word : std::span(row.words).first(row.length))
        seed = qHashMulti(seed, QByteArrayView(word));
    return qHashMulti(seed, row.count);
}

std::size_t digestRow(std::size_t seed, const phrase::Row &row)
{
    return qHashMulti(seed, number(row.document), float(row.score));
}

template<typename Answer>
std::uint64_t digestOf(const Answer &answer)
{
    std::size_t digest = qHash(answer.total);
    if constexpr (requires { answer.occurrences; })
        digest = qHashMulti(digest, answer.occurrences);
    for (const auto &row : answer.rows)
        digest = digestRow(digest, row);
    return digest;
}

} // namespace

std::optional<Measurement> measure(const corpus::Corpus &corpus, const Query &query,
                                   const std::stop_token &stop)
{
    const auto timeSearch = [&](const auto &typed) {
        const auto &index = indexFor(corpus, typed);
        const Clock::time_point start = Clock::now();
        const auto answer = index.search(typed, Page{}, stop);
        const std::chrono::duration<double, std::micro> taken = Clock::now() - start;
        return Measurement{taken.count(), digestOf(answer)};
    };
    try {
        return std::visit(timeSearch, query);
    } catch (const Error &error) {
        if (error.kind() != Error::Kind::Query)
            throw;
        return std::nullopt;
    }
}

Measurements measureAll(const corpus::Corpus &corpus, std::span<const Query> queries, jobs::Job &job)
{
    constexpr int UsualPasses = 2;
    constexpr int MostPasses = 15;
    const auto wantsPass = [start = Clock::now()](int pass) {
        return pass == 0 || (pass < MostPasses && Clock::now() - start < (pass < UsualPasses ? 5s : 1s));
    };

    Measurements best(queries.size());
    job.expect(queries.size() * UsualPasses);
    for (int pass = 0; wantsPass(pass); ++pass) {
        for (std::size_t i = 0; i < queries.size(); ++i) {
            const std::optional<Measurement> latest = measure(corpus, queries[i], job.stopToken());
            if (latest && (!best[i] || latest->micros < best[i]->micros))
                best[i] = latest;
            job.advance();
        }
    }
    return best;
}

} // namespace gramscope::tuning
