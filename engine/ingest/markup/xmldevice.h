#pragma once

#include "engine/ingest/base/stream.h"

#include <QIODevice>

namespace gramscope::ingest {

/// Follows the tags in XML to count their attributes, as Qt compares each with all the others.
class TagWatch
{
public:
    /// Throws BadInput if a tag has too many.
    void take(char byte);
    bool isInTag() const { return m_inTag; }

private:
    bool m_inTag = false;
    char m_quote = 0;
    char m_last = 0; ///< Within the tag, and not a blank.
    std::size_t m_attributes = 0;
};

/// Serves the decoded text that follows a prolog to QXmlStreamReader.
///
/// It blanks the control characters that XML forbids, and adds an outer element, as corpora often have
/// several roots.
class XmlDevice : public QIODevice
{
public:
    explicit XmlDevice(Stream &text);

    bool isSequential() const override { return true; }
    std::uint64_t bytesServed() const { return m_served; }
    /// Whether the reader has asked for more than the file holds.
    bool hasEnded() const { return m_ended; }
    bool hasBlankedControls() const { return m_blankedControls; }
    /// The reader holds a token whole, so the device fails if too much passes between two of these.
    void markToken() { m_servedAtToken = m_served; }
    /// Throws what the stream threw, which must not pass through Qt's frames.
    void throwIfBroken() const;

protected:
    qint64 readData(char *data, qint64 most) override;
    qint64 writeData(const char *, qint64) override { return -1; }

private:
    std::string_view nextPiece();

    Stream &m_text;
    std::string_view m_piece;
    TagWatch m_tags;
    bool m_ended = false;
    bool m_blankedControls = false;
    std::uint64_t m_served = 0;
    std::uint64_t m_servedAtToken = 0;
    std::exception_ptr m_failure;
};

} // namespace gramscope::ingest
