#include "engine/ingest/reading/reading.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"

namespace gramscope::ingest {

Reading::Reading(std::string name, std::string plainName, const Options &options, Sink &sink,
                 const jobs::Job &job)
    : name(std::move(name))
    , plainName(std::move(plainName))
    , options(options)
    , sink(sink)
    , job(job)
{
}

void Reading::note(Note::Kind kind, const QString &reason)
{
    sink.addNote({kind, toQString(name), reason});
}

void Reading::noteOnce(Note::Kind kind, const QString &reason)
{
    if (m_saidOnce.insert(reason).second)
        note(kind, reason);
}

void Reading::noteRecord(Note::Kind kind, std::uint64_t line, const QString &reason)
{
    // The sink's reasons may quote the row, and so have no end of variety.
    constexpr std::size_t MaxReasons = 20;
    const bool known = m_recordFaults.size() < MaxReasons || m_recordFaults.contains(reason);
    const QString key = known ? reason : Tr::tr("The row cannot be understood.");
    ++m_recordFaults.try_emplace(key, RecordFaults{kind, line}).first->second.count;
}

void Reading::noteBlankedControls()
{
    noteOnce(Note::Kind::Repaired, Tr::tr("Control characters were read as spaces."));
}

void Reading::addDocument(std::string_view documentName, const Fields &documentFields, std::string_view text)
{
    sink.beginDocument(documentName, documentFields);
    sink.appendText(text);
    sink.endDocument();
}

std::string Reading::numberedName(std::uint64_t number) const
{
    return name + ':' + std::to_string(number);
}

void Reading::finish()
{
    for (const auto &[reason, faults] : std::exchange(m_recordFaults, {})) {
        const QString line = QString::number(faults.firstLine);
        const int others = int(std::min<std::uint64_t>(faults.count - 1, INT_MAX));
        note(faults.kind, others == 0 ? Tr::tr("Line %1: %2").arg(line, reason)
                                      : Tr::tr("Line %1 and %n more: %2", nullptr, others).arg(line, reason));
    }
}

} // namespace gramscope::ingest
