#pragma once

#include "engine/lexicon/builder.h"
#include "engine/lexicon/index.h"
#include "tests/support/wordfixture.h"

namespace gramscope::test {

/// A lexicon index over whatever stands between spaces.
struct LexiconFixture
{
    explicit LexiconFixture(const std::string &text, std::vector<std::string> assignments = {},
                            std::uint64_t memoryBytes = 64 << 20)
        : words({text}, (assignments.emplace_back("text.tokenizer=whitespace"), settingsOf(assignments)))
        , files(build(memoryBytes))
        , index(files, words.vocabulary)
    {
    }

    /// The words of one page, with spaces between them.
    std::string rows(const lexicon::Query &query, Page page = {}) const
    {
        std::string joined;
        for (const lexicon::Row &row : index.search(query, page).rows)
            joined.append(joined.empty() ? "" : " ").append(row.word);
        return joined;
    }

    WordFixture words;
    store::FileSet files;
    lexicon::Index index;

private:
    store::FileSet build(std::uint64_t memoryBytes)
    {
        store::Output output = temporaryOutput();
        lexicon::build(words.input(memoryBytes), output, words.job);
        return output.files();
    }
};

} // namespace gramscope::test
