#pragma once

#include <QString>

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

namespace gramscope::ingest {

/// One file cannot be read any further. It becomes a note, where an Error would end the build.
struct BadInput : std::exception
{
    explicit BadInput(QString why)
        : reason(std::move(why))
    {
    }
    static BadInput cutShort();
    static BadInput tooLarge(std::size_t limit);
    static BadInput tooDeep(std::size_t limit);
    static BadInput noMemory();

    QString reason;
};

/// Bytes that arrive in pieces.
class Source
{
public:
    static constexpr std::size_t PieceBytes = 256 << 10;

    Source() = default;
    virtual ~Source() = default;
    Q_DISABLE_COPY_MOVE(Source)

    /// The next piece, valid until the next call; empty at the end. Throws BadInput.
    virtual std::string_view pull() = 0;
};

class SeekableSource : public Source
{
public:
    virtual std::uint64_t size() const = 0;
    virtual std::uint64_t position() const = 0;
    virtual void seek(std::uint64_t position) = 0;
};

class MemorySource : public SeekableSource
{
public:
    explicit MemorySource(std::string_view bytes)
        : m_bytes(bytes)
    {
    }

    std::string_view pull() override;
    std::uint64_t size() const override { return m_bytes.size(); }
    std::uint64_t position() const override { return m_position; }
    void seek(std::uint64_t position) override { m_position = std::min(position, size()); }

private:
    std::string_view m_bytes;
    std::size_t m_position = 0;
};

/// A source with look-ahead. Views are valid until the next call other than skip().
///
/// If the source fails, all that came before is still handed out, and the failure is thrown in its place.
class Stream : public Source
{
public:
    explicit Stream(Source &source)
        : m_source(source)
    {
    }

    /// At least `count` bytes, unless the source ends or fails first. They stay unread.
    std::string_view peek(std::size_t count) { return m_unread.size() >= count ? m_unread : fill(count); }
    /// The same, but no more than `count`.
    std::string_view head(std::size_t count) { return peek(count).substr(0, count); }
    void skip(std::size_t count) { m_unread.remove_prefix(count); }

    std::string_view pull() override;
    /// Without its line feed. A line that a failure cuts short is not handed out.
    std::optional<std::string_view> line();
    /// Of the last line handed out, from 1.
    std::uint64_t lineNumber() const { return m_lineNumber; }
    /// All that is left, which must not be more than `limit`.
    std::string_view rest(std::size_t limit);
    /// Throws the failure that looking ahead has met, if any.
    void throwIfBroken() const;

private:
    std::string_view fill(std::size_t count);

    Source &m_source;
    std::string_view m_unread; ///< The end of m_held or, if that is empty, of the source's last piece.
    std::string m_held;
    bool m_ended = false;
    std::optional<BadInput> m_failure;
    std::uint64_t m_lineNumber = 0;
};

/// The start of a text, to tell its format by. It ends with a whole line, unless the first is very long.
std::string_view wholeLinesOf(Stream &text);

} // namespace gramscope::ingest
