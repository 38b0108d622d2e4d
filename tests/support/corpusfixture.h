#pragma once

#include "engine/corpus/build.h"
#include "engine/kinds/kinds.h"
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

/// Two documents of those animals in CoNLL-U, with a contraction in each. Its lemmas are in lower case.
std::string animalTreebank(std::size_t sentencesEach, std::uint64_t seed);

/// Every token as its attributes with slashes between them, after ¶ or § if it starts a paragraph or a
/// sentence, and with the text that it stands for in brackets if that is not its word. A line a document.
std::string tokensOf(const corpus::Corpus &corpus);

inline query::HitsPtr hitsOf(const corpus::CorpusPtr &corpus, const query::Query &query)
{
    return query.hits(corpus);
}

/// The path of a file or corpus that release 1 stored.
QString storedInFormat1(const char *name);
/// Copies such a corpus into the folder, and returns its path there.
QString copyOfFormat1(const Folder &folder, const char *name = "tales");
/// Makes a corpus look as if its text had been cut by other rules than this process would cut it by.
void pretendOtherCutting(const QString &path);

} // namespace gramscope::test
