#pragma once

#include "engine/ingest/containers/containers.h"
#include "engine/ingest/encodings/decoder.h"

namespace gramscope::ingest {

/// A file whose start has been examined. Nothing of it has been used up.
class IdentifiedFile
{
public:
    /// Throws BadInput if it is unreadable from the start.
    IdentifiedFile(const Entry &entry, Stream &bytes, const Options &options);

    /// Absent if it is to be left out, for the reason in remark(). Any package passes for DOCX until it is
    /// read.
    std::optional<Format> format() const { return m_format; }
    /// For the report; often empty.
    const QString &remark() const { return m_remark; }
    /// Whether it only repeats what other files of its collection hold.
    bool isDerived() const { return m_derived; }

    /// Null for PDFs and packages.
    const Decoder *decoder() const { return m_decoder ? &*m_decoder : nullptr; }
    /// What the reader of its format takes.
    Stream &content() { return m_text ? *m_text : m_bytes; }

private:
    void identifyText(const Entry &entry, const Options &options);

    Stream &m_bytes;
    std::optional<Decoder> m_decoder;
    std::optional<Stream> m_text;
    std::optional<Format> m_format;
    QString m_remark;
    bool m_derived = false;
};

} // namespace gramscope::ingest
