#pragma once

#include "engine/corpus/build.h"
#include "tests/support/files.h"

namespace gramscope::test {

/// A corpus built from files 00.txt, 01.txt and so on, in a temporary folder.
struct CorpusFixture
{
    explicit CorpusFixture(const std::vector<std::string> &texts,
                           const std::vector<std::string> &settings = {}, const IndexKinds &indexes = {});

    /// Writes more such files, numbered on from the last, into a new folder. Returns its path.
    QString writeInput(const std::vector<std::string> &texts);

    Folder folder;
    QString path = folder.path("corpus.gramscope");
    int filesWritten = 0;
    jobs::Job job;
    corpus::CorpusPtr corpus;
};

/// Seeded sentences over a small vocabulary with owls, cats and foxes in it.
std::vector<std::string> animalTales(std::size_t documents, std::size_t wordsEach, std::uint64_t seed);

/// The answers of all four indexes to some queries about those animals, as text to compare.
std::string answersOf(const corpus::Corpus &corpus);

} // namespace gramscope::test
