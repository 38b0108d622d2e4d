#pragma once

#include "engine/text/folding.h"
#include "engine/text/scripts.h"
#include "engine/text/utf8.h"

#include <array>
#include <optional>
#include <utility>

namespace gramscope::text {

/// The differences that a search passes over. Text and query are compared as they are once eased.
struct Easing
{
    /// What a character counts as: nothing, one, or the letters of a ligature.
    struct Image
    {
        std::u32string_view view() const { return {characters.data(), size}; }

        std::array<char32_t, 3> characters{};
        std::size_t size = 0;
    };

    Image imageOf(char32_t character) const
    {
        if (character == '\n' || character == '\t')
            return {{keepsLines && !isLoose ? character : ' '}, 1};
        if (character < ' ' || character >= 0x80 || character == 'I') [[unlikely]]
            return imageOfRare(character);
        return {{folding ? char32_t(asciiLower(char(character))) : character}, 1};
    }

    Image imageOfRare(char32_t character) const;
    std::u32string apply(std::string_view text) const;
    /// Past the accents from `at` on, if they are ignored: they belong to the letter before them.
    std::size_t endOfAccents(std::string_view text, std::size_t at) const;

    /// All characters but the line break and the tab that are changed by `isLoose` alone.
    static std::u32string_view looseCharacters();

    bool isLoose = false; ///< As to white space, quotation marks, dashes, invisible marks and ligatures.
    bool ignoresAccents = false;
    bool keepsLines = false; ///< Otherwise a line break or a tab is a space, even if it is not loose.
    std::optional<Folding> folding; ///< None if case matters.
};

/// Reads text as it is once eased, to the right or to the left, up to its end or the byte 0xff.
template<bool GoesRight>
class EasedReader
{
public:
    static constexpr char32_t End = 0x110000;

    /// The text and the easing must outlive it. It must not start inside a run of white space.
    EasedReader(std::string_view text, std::size_t at, const Easing &easing)
        : m_text(text)
        , m_easing(easing)
        , m_at(at)
    {
    }

    char32_t next()
    {
        if (m_given == m_image.size) {
            if (const char byte = peek(m_at); byte > ' ' && isAscii(byte) && byte != 'I') [[likely]] {
                m_nearEnd = std::exchange(m_at, m_at + Step);
                return m_last = char32_t(m_easing.folding ? asciiLower(byte) : byte);
            }
            if (!readImage())
                return End;
        }
        ++m_given;
        return m_last = m_image.characters[GoesRight ? m_given - 1 : m_image.size - m_given];
    }

    // The bounds of what the last character stands for: on the side that was read first, and on the other.
    std::size_t nearEnd() const { return m_nearEnd; }
    std::size_t farEnd() const { return m_at; }

private:
    static constexpr auto Step = std::size_t(GoesRight ? 1 : -1);

    char peek(std::size_t at) const
    {
        return at - !GoesRight < m_text.size() ? m_text[at - !GoesRight] : '\xff';
    }

    char32_t read(std::size_t &at) const
    {
        if (peek(at) == '\xff')
            return End;
        return GoesRight ? nextCharacter(m_text, at) : previousCharacter(m_text, at);
    }

    bool readImage()
    {
        m_given = 0;
        do {
            m_nearEnd = m_at;
            const char32_t character = read(m_at);
            m_image = character == End ? Easing::Image() : m_easing.imageOf(character);
            if (character == End)
                return false;
            if (m_easing.isLoose && m_image.characters.front() == ' ')
                m_image.size = readRun(character == '\n');
        } while (m_image.size == 0);
        return true;
    }

    /// Whether the run of white space that has begun counts as a space.
    bool readRun(std::size_t lineBreaks)
    {
        for (std::size_t at = m_at;;) {
            while (peek(at) == ' ')
                m_at = at += Step;
            const char32_t character = read(at);
            if (character == End)
                return true;
            const Easing::Image image = m_easing.imageOf(character);
            if (image.size > 0 && image.characters.front() != ' ')
                return lineBreaks != 1 || !isOfUnspacedWriting(m_last)
                       || !isOfUnspacedWriting(image.characters.front());
            lineBreaks += character == '\n';
            m_at = image.size > 0 ? at : m_at;
        }
    }

    std::string_view m_text;
    const Easing &m_easing;
    std::size_t m_at;
    std::size_t m_nearEnd = 0;
    Easing::Image m_image;
    std::size_t m_given = 0;
    char32_t m_last = 0;
};

} // namespace gramscope::text
