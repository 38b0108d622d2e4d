#include "engine/tuning/measurement.h"

#include <QHashFunctions>

using namespace std::chrono_literals;

namespace gramscope::tuning {

namespace {

using Clock = std::chrono::steady_clock;

/// Scores are taken as floats, whose rounding hides the order of summing.
struct Digest
{
    void operator()(std::string_view text) { value = qHashMulti(value, QByteArrayView(text)); }
    void operator()(std::uint64_t count) { value = qHashMulti(value, count); }
    void operator()(double score) { value = qHashMulti(value, float(score)); }
    void operator()(const Field &field) { (*this)(field.value); }

    template<typename Item>
    void operator()(std::span<const Item> items)
    {
        for (const Item &item : items)
            (*this)(item);
    }

    std::size_t value = 0;
};

std::uint64_t digestOf(const query::Answer &answer)
{
    Digest digest;
    digest(answer.total());
    for (const auto &[name, sum] : answer.sums())
        std::visit(digest, sum);
    answer.forEachRow([&](std::span<const Cell> cells) {
        for (const Cell &cell : cells)
            std::visit(digest, cell);
    });
    return digest.value;
}

} // namespace

std::optional<Measurement> measure(const corpus::Corpus &corpus, const query::Query &query,
                                   const std::stop_token &stop)
{
    try {
        const query::Effort effort{stop};
        const Clock::time_point start = Clock::now();
        const query::AnswerPtr answer = query.answer(corpus, {}, effort);
        const std::chrono::duration<double, std::micro> taken = Clock::now() - start;
        return Measurement{taken.count(), digestOf(*answer)};
    } catch (const Error &error) {
        if (error.kind() != Error::Kind::Query)
            throw;
        return std::nullopt;
    }
}

Measurements measureAll(const corpus::Corpus &corpus, std::span<const query::Query> queries, jobs::Job &job)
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
