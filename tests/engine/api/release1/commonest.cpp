// Builds a corpus and prints the commonest n-grams of a pattern.

#include <gramscope/gramscope.h>

#include <iostream>

int main(int argc, char **argv)
{
    if (argc != 4) {
        std::cerr << "Usage: commonest CORPUS INPUT PATTERN\n";
        return 2;
    }
    try {
        for (const gramscope::FileNote &note : gramscope::buildCorpus(argv[1], {argv[2]}, {.replace = true}))
            std::cerr << note.file << ": " << note.reason << '\n';

        const gramscope::Corpus corpus(argv[1]);
        for (const gramscope::NgramRow &row : corpus.findNgrams(argv[3], {.limit = 5}).rows) {
            std::cout << row.count;
            for (const std::string &word : row.words)
                std::cout << ' ' << word;
            std::cout << '\n';
        }
    } catch (const gramscope::Failure &failure) {
        std::cerr << failure.what() << '\n';
        return 1;
    }
}
