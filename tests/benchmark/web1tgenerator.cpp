// web1tgenerator FOLDER NGRAMS
//
// Writes that many distinct n-grams of made-up words, in Web 1T's layout and with its shares of each
// length. Words follow Zipf's law, but each other not at all, and the lines are not sorted. Prints the
// query, the total, the sum of counts and the highest count for the 32 placements of one five-gram.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <random>
#include <string>
#include <vector>

namespace {

using Gram = std::array<std::uint32_t, 5>;

constexpr std::array Shares{0.010, 0.083, 0.256, 0.343, 0.308};
constexpr std::uint64_t ShardLines = 10'000'000;
constexpr Gram Asked{0, 2, 1, 0, 3};

/// Commoner words are shorter.
std::string spell(std::uint32_t word)
{
    std::string text;
    for (std::uint64_t rest = word + 1ULL; rest > 0; rest = (rest - 1) / 80)
        text.append({"bdfghklmnprstvwz"[(rest - 1) % 16], "aeiou"[(rest - 1) % 80 / 16]});
    return text;
}

struct Truth
{
    std::uint64_t total = 0;
    std::uint64_t occurrences = 0;
    std::uint64_t highest = 0;
};

class Generator
{
public:
    Generator(std::filesystem::path folder, std::uint64_t ngrams)
        : m_folder(std::move(folder))
        , m_words(std::size_t(double(ngrams) * Shares[0]))
        , m_seen(8 * ngrams)
    {
        for (std::uint32_t word = 0; word < m_words.size(); ++word)
            m_words[word] = spell(word);
    }

    void writeWords()
    {
        std::ofstream file = create("1gms/vocab");
        for (std::size_t word = 0; word < m_words.size(); ++word)
            file << m_words[word] << '\t' << 200 + 20'000'000'000 / (word + 1) << '\n';
    }

    void writeNgrams(std::size_t length, std::uint64_t lines)
    {
        const std::string name = std::to_string(length) + "gm";
        for (std::uint64_t first = 0; first < lines; first += ShardLines) {
            std::ofstream file =
                create(name + "s/" + name + '-' + std::to_string(10'000 + first / ShardLines).substr(1));
            std::string text;
            for (std::uint64_t line = first; line < std::min(lines, first + ShardLines); ++line) {
                const Gram gram = length == 5 && line == 0 ? Asked : freshGram(length);
                const auto count = std::uint64_t(40 / (1 - m_uniform(m_random)));
                for (std::size_t slot = 0; slot < length; ++slot)
                    text.append(m_words[gram[slot]]).push_back(slot + 1 < length ? ' ' : '\t');
                text.append(std::to_string(count)).push_back('\n');
                if (length == 5)
                    note(gram, count);
            }
            file << text;
        }
    }

    void printTruth() const
    {
        for (unsigned given = 0; given < m_byAgreement.size(); ++given) {
            Truth truth;
            for (unsigned agreeing = given; agreeing < m_byAgreement.size();
                 agreeing = (agreeing + 1) | given) {
                const Truth &part = m_byAgreement[agreeing];
                truth = {truth.total + part.total, truth.occurrences + part.occurrences,
                         std::max(truth.highest, part.highest)};
            }
            for (std::size_t slot = 0; slot < Asked.size(); ++slot)
                std::cout << (given >> slot & 1 ? m_words[Asked[slot]] : "*") << (slot < 4 ? ' ' : '\t');
            std::cout << truth.total << '\t' << truth.occurrences << '\t' << truth.highest << '\n';
        }
    }

private:
    std::ofstream create(const std::string &name) const
    {
        std::filesystem::create_directories((m_folder / name).parent_path());
        std::ofstream file;
        file.exceptions(std::ios::failbit | std::ios::badbit);
        file.open(m_folder / name);
        return file;
    }

    /// A bit for each hash turns away every repeat, and some n-grams that are none.
    Gram freshGram(std::size_t length)
    {
        const double logWords = std::log(double(m_words.size()));
        while (true) {
            Gram gram{};
            std::uint64_t hash = length;
            for (std::size_t slot = 0; slot < length; ++slot) {
                gram[slot] = std::uint32_t(std::exp(m_uniform(m_random) * logWords)) - 1;
                hash = (hash ^ hash >> 29 ^ std::uint64_t(gram[slot]) << 8) * 0x9e3779b97f4a7c15;
            }
            if (auto seen = m_seen[(hash >> 16) % m_seen.size()]; !seen && gram != Asked) {
                seen = true;
                return gram;
            }
        }
    }

    void note(const Gram &gram, std::uint64_t count)
    {
        unsigned agreeing = 0;
        for (std::size_t slot = 0; slot < gram.size(); ++slot)
            agreeing |= unsigned(gram[slot] == Asked[slot]) << slot;
        Truth &truth = m_byAgreement[agreeing];
        truth = {truth.total + 1, truth.occurrences + count, std::max(truth.highest, count)};
    }

    std::filesystem::path m_folder;
    std::vector<std::string> m_words;
    std::vector<bool> m_seen;
    std::mt19937_64 m_random{1};
    std::uniform_real_distribution<> m_uniform;
    std::array<Truth, 32> m_byAgreement; ///< By the slots in which a five-gram agrees with Asked.
};

} // namespace

int main(int argc, char **argv)
{
    const std::uint64_t ngrams = argc == 3 ? std::strtoull(argv[2], nullptr, 10) : 0;
    if (ngrams < 100'000) {
        std::cerr << "Usage: web1tgenerator FOLDER NGRAMS, with 100000 n-grams or more\n";
        return 2;
    }
    Generator generator(argv[1], ngrams);
    generator.writeWords();
    for (std::size_t length = 2; length <= Shares.size(); ++length)
        generator.writeNgrams(length, std::uint64_t(std::llround(double(ngrams) * Shares[length - 1])));
    generator.printTruth();
}
