#pragma once

#include "engine/core/structure.h"

#include <optional>
#include <span>

namespace gramscope::ingest {

/// Text that has been read but not passed on, with the boundaries and tokens that are stated in it.
class Draft
{
public:
    /// Some text, one token or one boundary. Its views last until the next call.
    struct Piece
    {
        std::string_view text;
        std::optional<std::span<const Annotation>> token;
        std::optional<Boundary> boundary;
    };

    void appendText(std::string_view text) { m_text += text; }
    void appendToken(std::string_view text, std::span<const Annotation> annotation);
    void addBoundary(Boundary boundary);

    /// What has not been taken.
    std::string_view text() const { return std::string_view(m_text).substr(m_taken); }
    std::size_t heldBytes() const { return m_text.size() + m_strings.size() + m_marks.size(); }

    /// The next piece that lies before the last `restBytes` of the text, which must not start in a token.
    std::optional<Piece> take(std::size_t restBytes);
    /// Frees what has been taken.
    void compact();

private:
    struct Mark
    {
        std::size_t offset = 0;
        std::size_t length = 0;
        std::optional<Boundary> boundary; ///< Or else it is a token.
        std::size_t stringBytes = 0; ///< Its part of m_strings.
    };

    std::string m_text;
    std::vector<Mark> m_marks;
    std::string m_strings; ///< Attributes and values in turn, each after its length.
    std::size_t m_taken = 0;
    std::size_t m_marksTaken = 0;
    std::size_t m_stringsTaken = 0;
    std::vector<Annotation> m_annotation;
};

} // namespace gramscope::ingest
