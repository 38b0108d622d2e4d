#pragma once

#include "engine/phrase/answer.h"

#include <map>

namespace gramscope::test {

using Words = std::vector<std::string>;

struct ScanClause
{
    char sign = ' '; ///< Or + or -.
    Words words;
};

/// Answers phrase queries by reading every document.
class PhraseScan
{
public:
    explicit PhraseScan(std::vector<Words> documents);

    std::vector<std::uint64_t> starts(std::size_t document, const Words &words, bool matchCase) const;

    /// The score of each matching document.
    std::map<DocumentId, double> scores(const std::vector<ScanClause> &clauses,
                                        const phrase::Query &options) const;

private:
    std::vector<Words> m_written;
    std::vector<Words> m_folded;
    double m_meanLength = 0;
};

} // namespace gramscope::test
