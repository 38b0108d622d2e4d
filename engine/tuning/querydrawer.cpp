#include "engine/tuning/querydrawer.h"

#include "engine/core/tr.h"
#include "engine/query/sampler.h"

namespace gramscope::tuning {

std::vector<query::Query> drawQueries(const corpus::Corpus &corpus, IndexKind kind, std::uint32_t seed,
                                      std::size_t size, const std::stop_token &stop)
{
    constexpr std::size_t AttemptsPerQuery = 20;
    const query::Kind *language = kinds::searching(kind);
    query::Sampler sampler(corpus, seed, stop);
    std::vector<query::Query> queries;
    for (std::size_t attempt = 0; attempt < size * AttemptsPerQuery && queries.size() < size; ++attempt) {
        throwIfStopped(stop);
        if (const std::string text = language->draw(sampler); !text.empty())
            queries.push_back({language, text});
    }
    if (queries.empty())
        throw Error(Error::Kind::Usage, Tr::tr("The corpus has too little text to draw queries from."));
    return queries;
}

} // namespace gramscope::tuning
