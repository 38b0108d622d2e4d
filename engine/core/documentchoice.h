#pragma once

#include "engine/core/ids.h"

#include <algorithm>
#include <bit>
#include <functional>
#include <vector>

namespace gramscope {

/// Some of the documents of a corpus, as a bit for each.
class DocumentChoice
{
public:
    /// None of so many.
    explicit DocumentChoice(std::uint32_t documents = 0)
        : m_words(documents / 64 + 1)
        , m_documents(documents)
    {
    }

    /// False of a number that the corpus does not have.
    bool contains(DocumentId document) const
    {
        return number(document) < m_documents
               && (m_words[number(document) / 64] >> number(document) % 64 & 1);
    }

    void insert(DocumentId document)
    {
        if (number(document) < m_documents)
            m_words[number(document) / 64] |= std::uint64_t(1) << number(document) % 64;
    }

    bool isEmpty() const { return std::ranges::all_of(m_words, std::logical_not()); }

    DocumentChoice inverted() const
    {
        DocumentChoice others(m_documents);
        std::ranges::transform(m_words, others.m_words.begin(), std::bit_not());
        others.m_words.back() &= (std::uint64_t(1) << m_documents % 64) - 1;
        return others;
    }

    /// The other is of the same corpus.
    void intersect(const DocumentChoice &other)
    {
        std::ranges::transform(m_words, other.m_words, m_words.begin(), std::bit_and());
    }

    /// In corpus order.
    std::vector<DocumentId> toList() const
    {
        std::vector<DocumentId> list;
        for (std::size_t at = 0; at < m_words.size(); ++at) {
            for (std::uint64_t bits = m_words[at]; bits != 0; bits &= bits - 1)
                list.push_back(DocumentId(64 * at + std::size_t(std::countr_zero(bits))));
        }
        return list;
    }

private:
    std::vector<std::uint64_t> m_words;
    std::uint32_t m_documents;
};

} // namespace gramscope
