#include "engine/analysis/target.h"

#include "engine/core/query.h"
#include "engine/core/tr.h"
#include "engine/corpus/corpus.h"
#include "engine/text/normaliser.h"
#include "engine/text/tokenizer.h"

namespace gramscope::analysis {

WordSequence WordSequence::of(const ngram::Row &row, bool matchCase)
{
    WordSequence sequence{.matchCase = matchCase, .withinSentence = true};
    for (std::size_t slot = 0; slot < row.length; ++slot)
        sequence.words.emplace_back(row.summed >> slot & 1 ? std::string_view() : row.words[slot]);
    return sequence;
}

WordSequence WordSequence::parse(const corpus::Corpus &corpus, std::string_view typed, bool matchCase)
{
    checkQuerySize(typed);
    const std::string text = text::normalise(typed);
    const std::vector<std::string_view> words = corpus.tokenizer().words(text);
    if (words.empty())
        throw Error::inQuery(Tr::tr("The query has no word."), 0);
    return {{words.begin(), words.end()}, matchCase};
}

} // namespace gramscope::analysis
