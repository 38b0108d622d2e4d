#pragma once

#include "engine/ngram/answer.h"
#include "engine/phrase/answer.h"
#include "engine/substring/answer.h"

#include <variant>

namespace gramscope::corpus {
class Corpus;
}

namespace gramscope::analysis {

/// Words side by side: a row of the lexicon or of the n-grams, or a phrase.
struct WordSequence
{
    static WordSequence of(const ngram::Row &row, bool matchCase);

    /// The words of a text as typed, cut as the corpus was. Throws Error::Kind::Query if it has none.
    static WordSequence parse(const corpus::Corpus &corpus, std::string_view typed, bool matchCase);

    std::vector<std::string> words; ///< An empty one stands for any word.
    bool matchCase = false;
    bool withinSentence = false; ///< As n-grams are counted, unless ngram.cross-sentences is set.
};

/// Every word that a lexicon pattern matches.
struct WordPattern
{
    std::string pattern;
    bool matchCase = false;
};

/// Whatever can be found in the text. The hits of an n-gram query are those of all its rows, and the
/// hits of a phrase query are those of its clauses in the documents that it finds.
using Target = std::variant<substring::Query, WordSequence, WordPattern, ngram::Query, phrase::Query>;

} // namespace gramscope::analysis
