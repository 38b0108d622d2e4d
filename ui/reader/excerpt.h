#pragma once

#include <QString>

#include <cstdint>
#include <string_view>
#include <vector>

namespace gramscope::ui {

/// A copy of a few screenfuls of a document, which is all that the reader ever lays out.
class Excerpt
{
public:
    static constexpr std::uint64_t Bytes = 24'000;

    Excerpt() = default;

    /// About Bytes around the offset `centre`, in whole lines if they are not very long. With
    /// `joinLines`, text that was wrapped at a fixed width has spaces for those line breaks.
    Excerpt(std::string_view document, std::uint64_t centre, bool joinLines);

    const QString &text() const { return m_text; }

    // In bytes of the document.
    std::uint64_t begin() const { return m_begin; }
    std::uint64_t end() const { return m_begin + m_positions.size() - 1; }
    std::uint64_t documentSize() const { return m_documentSize; }

    bool isWhole() const { return begin() == 0 && end() == m_documentSize; }

    /// From an offset in the document to a position in text() and back, or to the nearest there is.
    int positionOf(std::uint64_t offset) const;
    std::uint64_t offsetOf(int position) const;

private:
    QString m_text;
    std::uint64_t m_begin = 0;
    std::uint64_t m_documentSize = 0;
    std::vector<int> m_positions{0}; ///< Of each byte, and of the end.
};

} // namespace gramscope::ui
