#pragma once

#include "engine/ingest/stream.h"

#include <QIODevice>

namespace gramscope::ingest {

BadInput entitiesTooLarge();

/// Serves decoded text to QXmlStreamReader.
///
/// It drops the XML declaration, whose encoding no longer applies, and blanks the control characters that
/// XML forbids. A file without a DOCTYPE gets an outer element, as corpora often have several roots.
class XmlDevice : public QIODevice
{
public:
    explicit XmlDevice(Stream &text);

    bool isSequential() const override { return true; }
    std::uint64_t bytesServed() const { return m_served; }
    /// Whether the reader has been given the file's last byte.
    bool hasEnded() const { return m_ended; }
    /// The reader holds a token whole, so the device fails if too much passes between two of these.
    void markToken();
    /// Qt expands all entities within a token before anything can be checked, so their number is limited.
    void limitReferences(std::uint64_t perToken) { m_maxReferences = perToken; }
    /// Throws what the stream threw, which must not pass through Qt's frames.
    void throwIfBroken() const;

protected:
    qint64 readData(char *data, qint64 most) override;
    qint64 writeData(const char *, qint64) override { return -1; }

private:
    std::string_view nextPiece();

    Stream &m_text;
    std::string m_opening;
    std::string m_closing;
    std::string_view m_piece;
    bool m_ended = false;
    std::uint64_t m_served = 0;
    std::uint64_t m_servedAtToken = 0;
    std::uint64_t m_references = 0;
    std::uint64_t m_maxReferences = -1;
    std::exception_ptr m_failure;
};

} // namespace gramscope::ingest
