#include "tests/engine/phrase/scan.h"

#include "engine/text/folding.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace gramscope::test {

namespace {

Words foldedWords(Words words)
{
    std::ranges::transform(words, words.begin(), [](const std::string &word) {
        return text::foldWord(word, text::Folding::DottedI);
    });
    return words;
}

} // namespace

PhraseScan::PhraseScan(std::vector<Words> documents)
    : m_written(std::move(documents))
{
    for (const Words &words : m_written) {
        m_folded.push_back(foldedWords(words));
        m_meanLength += double(words.size()) / double(m_written.size());
    }
}

std::vector<std::uint64_t> PhraseScan::starts(std::size_t document, const Words &words, bool matchCase) const
{
    const Words &text = matchCase ? m_written[document] : m_folded[document];
    const Words wanted = matchCase ? words : foldedWords(words);
    std::vector<std::uint64_t> found;
    for (std::size_t at = 0; at + wanted.size() <= text.size(); ++at) {
        if (std::equal(wanted.begin(), wanted.end(), &text[at]))
            found.push_back(at);
    }
    return found;
}

std::map<DocumentId, double> PhraseScan::scores(const std::vector<ScanClause> &clauses,
                                                const phrase::Query &options) const
{
    // A term is some words and whether their case matters.
    using Term = std::pair<Words, bool>;
    std::map<Term, std::vector<double>> known;
    const auto frequencies = [&](const Words &words, bool matchCase) -> const std::vector<double> & {
        std::vector<double> &all = known[{words, matchCase}];
        while (all.size() < m_written.size())
            all.push_back(double(starts(all.size(), words, matchCase).size()));
        return all;
    };

    std::map<DocumentId, double> scores;
    for (std::size_t document = 0; document < m_written.size(); ++document) {
        std::set<Term> terms;
        bool allowed = true;
        for (const auto &[sign, words] : clauses) {
            const bool matches = frequencies(words, options.matchCase)[document] > 0;
            allowed &= sign == ' ' || matches == (sign == '+');
            if (!matches)
                continue;
            if (options.scoring == phrase::Scoring::Proximity && words.size() > 1) {
                terms.insert({options.matchCase ? words : foldedWords(words), options.matchCase});
            } else {
                for (const std::string &word : foldedWords(words))
                    terms.insert({{word}, false});
            }
        }
        for (const auto &[words, matchCase] : allowed ? terms : std::set<Term>()) {
            const std::vector<double> &all = frequencies(words, matchCase);
            const auto lacking = double(std::ranges::count(all, 0.0));
            const double idf = std::log(1 + (lacking + 0.5) / (double(all.size()) - lacking + 0.5));
            const double norm = 1.2 * (0.25 + 0.75 * double(m_written[document].size()) / m_meanLength);
            scores[DocumentId(document)] += idf * all[document] * 2.2 / (all[document] + norm);
        }
    }
    return scores;
}

} // namespace gramscope::test
