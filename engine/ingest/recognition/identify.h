#pragma once

#include "engine/ingest/encodings/decoder.h"
#include "engine/ingest/recognition/textformat.h"

namespace gramscope::ingest {

/// A file whose start has been examined. Nothing of it has been used up.
class IdentifiedFile
{
public:
    /// Throws BadInput if it is unreadable from the start.
    IdentifiedFile(const Entry &entry, Stream &bytes, const Options &options);

    /// Absent if it is to be left out, for the reason in remark(). ODT and EPUB pass for DOCX until they are
    /// read.
    std::optional<Format> format() const { return m_verdict.format; }
    /// For the report; often empty.
    const QString &remark() const { return m_verdict.remark; }
    /// Whether it only repeats what other files of its collection hold.
    bool isDerived() const { return m_derived; }

    /// Null if its reader takes bytes.
    const Decoder *decoder() const { return m_decoder ? &*m_decoder : nullptr; }
    /// What the reader of its format takes.
    Stream &content() { return m_text ? *m_text : m_bytes; }

private:
    void identifyText(const Entry &entry, const Options &options);

    Stream &m_bytes;
    std::optional<Decoder> m_decoder;
    std::optional<Stream> m_text;
    Verdict m_verdict;
    bool m_derived = false;
};

} // namespace gramscope::ingest
