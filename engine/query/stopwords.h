#pragma once

#include "engine/query/subcorpus.h"

#include <absl/container/flat_hash_set.h>

namespace gramscope::query {

/// Words to leave out of lists: those that are given, or the commonest. None by default.
struct StopWords
{
    /// "top:N", or the path of a file with words between spaces, commas or lines. Lines that start with # and
    /// whatever follows a bar are comments. Throws Error.
    static StopWords parse(const QString &given, jobs::Job &job);

    bool isEmpty() const { return commonest == 0 && words.isEmpty(); }

    friend bool operator==(const StopWords &, const StopWords &) = default;

    std::uint32_t commonest = 0;
    QStringList words;
};

/// Those of one corpus, in all their spellings, and of an attribute also the empty value. The corpus must
/// outlive it.
class StopSet
{
public:
    /// The commonest words are those of the subcorpus, if there is one.
    StopSet(const StopWords &stopWords, const corpus::Corpus &corpus, const SubcorpusPtr &within,
            jobs::Job &job);

    bool isEmpty() const { return m_spellings.empty(); }
    bool contains(SpellingId spelling) const { return m_spellings.contains(spelling); }
    bool contains(std::string_view spelling) const { return m_texts.contains(spelling); }

private:
    absl::flat_hash_set<SpellingId> m_spellings;
    absl::flat_hash_set<std::string_view, std::hash<std::string_view>, std::equal_to<>> m_texts;
};

} // namespace gramscope::query
