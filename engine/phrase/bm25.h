#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace gramscope::phrase {

/// A term scores its weight() times its share(), which is below 1.
class Bm25
{
public:
    static constexpr double K1 = 1.2;
    static constexpr double B = 0.75;

    Bm25(std::uint64_t documents, std::uint64_t runningWords)
        : m_documents(double(documents))
        , m_perWord(K1 * B * double(documents) / double(std::max<std::uint64_t>(runningWords, 1)))
    {
    }

    double idf(std::uint64_t documentsWithTerm) const
    {
        const double holding = std::min(double(documentsWithTerm), m_documents);
        return std::log(1 + (m_documents - holding + 0.5) / (holding + 0.5));
    }

    double weight(std::uint64_t documentsWithTerm) const { return idf(documentsWithTerm) * (K1 + 1); }

    double share(std::uint32_t frequency, std::uint32_t documentLength) const
    {
        return frequency / (frequency + (K1 * (1 - B) + m_perWord * documentLength));
    }

private:
    double m_documents;
    double m_perWord;
};

} // namespace gramscope::phrase
