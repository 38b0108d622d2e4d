#include "engine/ingest/markup/xmlreader.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/markup.h"

namespace gramscope::ingest {

namespace {

void appendEscaping(std::string &out, char byte, std::string_view signs)
{
    if (contains(signs, {&byte, 1}))
        out.append("&#").append(std::to_string(byte)).append(";");
    else
        out += byte;
}

} // namespace

XmlReader::XmlReader(Stream &text, Reading &reading)
    : m_reading(reading)
    , m_prolog(XmlProlog::takeFrom(text))
    , m_device(text)
    , m_xml(&m_device)
{
    m_xml.setNamespaceProcessing(false);
    m_xml.setEntityResolver(this);
    if (m_prolog.declaresExternalText)
        m_reading.note(Note::Kind::Doubtful,
                       Tr::tr("It declares external entities, which are never loaded."));
}

bool XmlReader::next()
{
    m_reading.job.throwIfCancelled();
    m_device.markToken();
    m_expandedAtToken = m_expanded;
    try {
        m_xml.readNext();
    } catch (const std::bad_alloc &) {
        throw BadInput::noMemory();
    }
    if (m_failure)
        std::rethrow_exception(m_failure);
    if (m_xml.isStartElement() && m_depth++ > MaxXmlDepth)
        throw BadInput::tooDeep(MaxXmlDepth);
    m_depth -= m_xml.isEndElement();
    if (!m_xml.hasError() && !m_xml.isEndDocument())
        return true;

    if (m_device.hasBlankedControls())
        m_reading.noteBlankedControls();
    m_device.throwIfBroken();
    if (m_xml.hasError())
        throw m_device.hasEnded() ? BadInput::cutShort() : malformedXml(line(), m_xml.errorString());
    return false;
}

QStringView XmlReader::localName() const
{
    const QStringView qualified = m_xml.qualifiedName();
    return qualified.mid(qualified.indexOf(u':') + 1);
}

std::uint64_t XmlReader::line() const
{
    return m_prolog.lineFeeds + std::uint64_t(m_xml.lineNumber());
}

QString XmlReader::resolveUndeclaredEntity(const QString &name)
{
    try {
        m_reading.job.throwIfCancelled();
        const std::string replacement = replacementOf(name.toStdString());
        m_expanded += replacement.size();
        if (m_expanded > (1 << 20) + MaxEntityGrowth * (m_prolog.bytes + m_device.bytesServed()))
            throw BadInput(
                Tr::tr("Its entities expand to more than %1 times its size.").arg(MaxEntityGrowth));
        if (m_expanded - m_expandedAtToken > MaxRecordBytes)
            throw BadInput::tooLarge(MaxRecordBytes);
        // An empty string is a replacement, where a null one is a refusal.
        return QString::fromUtf8(replacement.c_str(), qsizetype(replacement.size()));
    } catch (...) {
        m_failure = std::current_exception();
        m_xml.raiseError();
        return {};
    }
}

/// Qt parses the result as if it stood in the file, also within an attribute's quotes.
std::string XmlReader::replacementOf(const std::string &name)
{
    std::string replacement;
    const auto declared = m_prolog.entities.find(name);
    if (declared != m_prolog.entities.end() && declared->second) {
        TagWatch tags;
        bool inCdata = false;
        for (std::string_view rest = *declared->second; !rest.empty(); rest.remove_prefix(1)) {
            inCdata = inCdata ? !rest.starts_with("]]>") : rest.starts_with("<![CDATA[");
            tags.take(rest.front());
            appendEscaping(replacement, rest.front(), inCdata || tags.isInTag() ? "" : "\"'");
        }
        if (tags.isInTag())
            throw malformedXml(line(), Tr::tr("An entity ends inside a tag."));
        return replacement;
    }

    // An entity from a DTD that is not loaded is most likely one of HTML's. One that HTML does not know
    // keeps its semicolon, though its start may be decoded.
    const std::string decoded = decodeEntities('&' + name + ';');
    if (declared != m_prolog.entities.end() || (decoded.size() > 1 && decoded.ends_with(';'))) {
        m_reading.noteRecord(Note::Kind::Repaired, line(),
                             Tr::tr("An unknown or external entity was replaced."));
        return "\ufffd";
    }
    for (const char byte : decoded)
        appendEscaping(replacement, byte, "<>&\"'");
    return replacement;
}

} // namespace gramscope::ingest
