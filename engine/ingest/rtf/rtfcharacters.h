#pragma once

#include "engine/ingest/rtf/rtflexer.h"

#include <map>

namespace gramscope::ingest {

/// Turns the bytes and \u escapes of RTF into UTF-8, by the code pages of the document and its fonts.
class RtfCharacters
{
public:
    /// `chosen` is the user's encoding, or empty. It stands in for the document's own.
    explicit RtfCharacters(std::string chosen)
        : m_chosen(std::move(chosen))
    {
    }

    /// Heeds those that declare code pages and the default font.
    void takeControl(const RtfToken &control);
    void takeFontTableControl(const RtfToken &control);

    /// One character may take several calls. No `font` stands for the default.
    void addBytes(std::string_view bytes, std::optional<int> font);
    void addUtf16(char16_t unit);
    /// All that was added, apart from half a surrogate pair.
    std::string take();

    bool hasReplacedAny() const { return m_replacedAny; }

private:
    void convertBytes();

    std::string m_chosen;
    int m_documentCodePage = 1252;
    int m_defaultFont = 0;
    int m_declaredFont = 0;
    std::map<int, int> m_fontCodePages;

    std::string m_bytes;
    int m_bytesCodePage = 0; ///< 0 for the document's.
    char16_t m_highSurrogate = 0;
    std::string m_text;
    bool m_replacedAny = false;
};

} // namespace gramscope::ingest
