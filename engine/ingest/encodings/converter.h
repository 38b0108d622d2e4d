#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>

struct UConverter;

namespace gramscope::ingest {

/// Turns one encoding into UTF-8, through ICU. What cannot be converted becomes U+FFFD, and its bytes are
/// counted.
class Converter
{
public:
    static bool knows(const std::string &encoding);
    /// ICU's own name, which all spellings of an encoding share.
    static std::string identity(const std::string &encoding);
    static std::string convertAll(const std::string &encoding, std::string_view bytes);

    /// The encoding must be known.
    explicit Converter(const std::string &encoding);
    Converter(Converter &&) = delete;

    /// Pieces may be cut anywhere. `last` says that no more will follow.
    void convert(std::string_view bytes, bool last, std::string &out);
    std::uint64_t replacements() const { return m_replacements; }

private:
    using Handle = std::unique_ptr<UConverter, void (*)(UConverter *)>;
    static Handle open(const std::string &encoding);

    bool m_isLatin10;
    Handle m_from;
    Handle m_to;
    std::array<char16_t, 2048> m_pivot{};
    char16_t *m_pivotRead = m_pivot.data();
    char16_t *m_pivotWritten = m_pivot.data();
    std::uint64_t m_replacements = 0;
};

} // namespace gramscope::ingest
