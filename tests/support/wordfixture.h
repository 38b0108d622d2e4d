#pragma once

#include "engine/columns/builder.h"
#include "engine/columns/storedwords.h"

namespace gramscope::test {

/// Settings from assignments such as "lexicon.n=2".
settings::Settings settingsOf(const std::vector<std::string> &assignments);

/// Documents named "0", "1" and so on, stored and cut into words: all that an index is built from.
struct WordFixture
{
    explicit WordFixture(const std::vector<std::string> &texts, settings::Settings chosen = {});

    vocabulary::BuildInput input(std::uint64_t memoryBytes = 64 << 20) const;

    /// The words of each document as written, for a brute-force scan.
    std::vector<std::vector<std::string>> words() const;

    settings::Settings settings;
    jobs::Job job;
    text::Tokenizer tokenizer;
    documents::Collection documents;
    store::Output vocabularyOutput;
    store::Output columnsOutput;
    columns::BuildResult built;
    vocabulary::Vocabulary vocabulary;
    vocabulary::WordMap wordMap;
    columns::StoredWords stored;
    store::ScratchFile unpacked;
    std::span<const vocabulary::RunningWord> runningWords;
};

/// Takes files that have no names, and so need no clearing up.
store::Output temporaryOutput();

/// The files with a few seeded bytes of their sections changed and their checksums right, as a hostile
/// bundle would have them.
store::FileSet tampered(const store::FileSet &files, std::uint64_t seed);

} // namespace gramscope::test
