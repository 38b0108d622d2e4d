#pragma once

#include "engine/query/hits.h"

namespace gramscope::query {

/// Words side by side: a row of the lexicon or of the n-grams, or a phrase.
struct WordSequence
{
    /// The words of a text as typed, cut as the corpus was. Throws Error::Kind::Query if it has none.
    static WordSequence parse(const corpus::Corpus &corpus, std::string_view typed, bool matchCase);

    HitsPtr hits(const corpus::CorpusPtr &corpus, const SubcorpusPtr &within = {}) const;

    std::vector<std::string> words; ///< An empty one stands for any word.
    bool matchCase = false;
    bool withinSentence = false;
};

} // namespace gramscope::query
