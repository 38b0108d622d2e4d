#pragma once

#include "engine/query/hits.h"

namespace gramscope::analysis {

/// Where hits fall in a stretch of text, in bins of equal numbers of bytes.
struct Strip
{
    struct Bin
    {
        std::uint64_t hits = 0;
        Match first; ///< Where a click on the bin leads, if it has hits.
    };

    std::uint64_t hits = 0;
    std::vector<Bin> bins;
};

struct Dispersion
{
    struct Document
    {
        DocumentId id{};
        QString name;
        std::uint64_t words = 0;
        Strip strip;
    };

    Strip corpus;
    std::uint64_t documentsWithHits = 0;
    std::vector<Document> documents; ///< Those with most hits, most first.
    double dp = 0;
};

Dispersion findDispersion(const query::Hits &hits, std::size_t bins, std::size_t mostDocuments,
                          jobs::Job &job);

/// Gries's DP, from 0 (even) to 1 (all in one place). The parts are the documents
/// or, in a corpus of one, a hundred equal stretches of words. With the phrase index a word takes
/// about 10 ns a hit; without, all running words are read.
double deviationOfProportions(const query::Hits &hits, jobs::Job &job);

} // namespace gramscope::analysis
