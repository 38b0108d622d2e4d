#pragma once

#include "engine/query/answer.h"
#include "engine/query/hits.h"
#include "engine/query/stopwords.h"

#include <map>

namespace gramscope::query {

class Kind;

/// What is asked of a corpus, in any of the languages. The window, the command line, the tuner and the
/// library all ask through it.
///
///     Query → answer() → rows of its kind
///           → hits()   → any analysis
struct Query
{
    /// The place of an option's value among its choices; 0 is the default, and 1 turns a switch on.
    int choice(std::string_view option) const;
    Query &choose(std::string_view option, int choice);
    /// By the name of a choice, "true" and "false", or a count. Throws Error::Kind::Usage, with what is
    /// valid.
    Query &set(const QString &option, const QString &value);

    /// Whether nothing has been typed that the kind could search for.
    bool isBlank() const;

    /// Failures throw Error. The answer's views live as long as the corpus.
    AnswerPtr answer(const corpus::Corpus &corpus, Page page = {}, const Effort &effort = {}) const;
    /// Reads nothing yet, so any thread may call it.
    HitsPtr hits(const corpus::CorpusPtr &corpus) const;

    friend bool operator==(const Query &, const Query &) = default;

    const Kind *kind = nullptr;
    std::string text; ///< As typed.
    bool matchCase = false;
    std::map<std::string, int, std::less<>> choices; ///< Of the kind's own options, where not the default.
    SubcorpusPtr within; ///< Of the corpus that is asked.
    StopWords stopWords; ///< They have no rows in a list of words or n-grams, but still have their hits.
    std::string of; ///< For a kind that lists attributes: the one to list instead of words.
};

} // namespace gramscope::query
