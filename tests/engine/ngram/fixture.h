#pragma once

#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "tests/support/wordfixture.h"

namespace gramscope::test {

using Words = std::vector<std::string>;

/// An n-gram with spaces between its words, and its count.
using Line = std::pair<std::string, std::uint64_t>;
using Lines = std::vector<Line>;

Lines linesOf(std::span<const ngram::Row> rows);

/// The n-gram index of some documents, or of some counted lines.
class NgramFixture
{
public:
    static NgramFixture ofTexts(const Words &texts, const Words &assignments = {},
                                std::uint64_t memoryBytes = 64 << 20);
    static NgramFixture ofLines(const Lines &lines, const Words &assignments = {},
                                std::uint64_t memoryBytes = 64 << 20);

    /// Built again from the n-grams that this one stores.
    NgramFixture rebuilt() const;

    /// The same with one file damaged.
    NgramFixture damaged(const std::string &file, std::uint64_t seed) const;

    const ngram::Index *operator->() const { return &m_index; }
    const store::FileSet &files() const { return m_files; }

    /// All rows.
    Lines ask(const std::string &query) const;

private:
    NgramFixture(vocabulary::Vocabulary words, text::Tokenizer tokenizer, store::FileSet files);

    vocabulary::Vocabulary m_vocabulary;
    text::Tokenizer m_tokenizer;
    store::FileSet m_files;
    lexicon::Index m_lexicon;
    ngram::Index m_index;
};

} // namespace gramscope::test
