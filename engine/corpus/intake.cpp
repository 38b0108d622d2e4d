#include "engine/corpus/intake.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/corpus/layout.h"
#include "engine/ingest/ingest.h"
#include "engine/text/tokenizer.h"

#include <unordered_set>

namespace gramscope::corpus {

Error mixedInputError()
{
    return {Error::Kind::Usage,
            Tr::tr("One corpus cannot hold both documents and counted words. Build one of each.")};
}

std::uint64_t shardBytes(const settings::Settings &settings)
{
    return std::uint64_t(settings.integer("build.shard")) << 10;
}

Intake::Intake(Indexer::Outputs outputs, const settings::Settings &settings, columns::StatedTokens &stated,
               const Corpus *before)
    : m_outputs(std::move(outputs))
    , m_settings(settings)
    , m_stated(stated)
{
    if (before && before->documents().count() > 0) {
        m_keepsStructure = before->info().hasColumns();
        m_firstShard = before->documents().shards().back().serial() + 1;
        m_firstDocument = before->documents().count();
    }
}

jobs::Job::Stage Intake::stage()
{
    return {Tr::tr("Reading files"), 1};
}

void Intake::read(std::span<Source> sources, jobs::Job &job)
{
    job.nextStage();
    QStringList inputs;
    for (Source &source : sources) {
        m_source = &source;
        m_namesakes.clear();
        source.documents = 0;
        inputs += source.inputs;
        const QString pattern = source.settings.text("input.name-pattern");
        m_pattern = pattern.isEmpty() ? std::nullopt : std::optional(fields::NamePattern(pattern));
        jobs::Job reading = job.nested();
        ingest::read(source.inputs, source.settings, *this, reading);
    }
    if (!m_misfits.isEmpty()) {
        addNote({ingest::Note::Kind::Doubtful, m_misfits.front(),
                 Tr::tr("%Ln file name(s) do not fit the pattern, and gave no fields.", nullptr,
                        int(m_misfits.size()))});
    }
    if (m_writer) {
        m_writer->finish();
    } else if (!m_counted || m_counted->isEmpty()) {
        constexpr std::size_t MostReasons = 10;
        QStringList lines{Tr::tr("No text was found in %1.").arg(inputs.join(QStringLiteral(", ")))};
        for (const ingest::Note &note : std::span(m_notes).first(std::min(m_notes.size(), MostReasons)))
            lines << QStringLiteral("%1: %2").arg(note.file, note.reason);
        if (m_notes.size() > MostReasons)
            lines << Tr::tr("%Ln more file(s) could not be used.", nullptr,
                            int(m_notes.size() - MostReasons));
        throw Error(Error::Kind::Input, lines.join(u'\n'));
    }
}

void Intake::noteRepeatedNames(const documents::Collection &documents)
{
    const auto firstNew = std::uint32_t(documents.count() - m_documents);
    std::unordered_set<std::string_view> added;
    for (std::uint32_t id = firstNew; id < documents.count(); ++id)
        added.insert(documents.name(DocumentId(id)));
    int repeated = 0;
    std::string_view example;
    for (std::uint32_t id = 0; id < firstNew; ++id) {
        if (const std::string_view name = documents.name(DocumentId(id));
            added.erase(name) > 0 && repeated++ == 0)
            example = name;
    }
    if (repeated > 0) {
        addNote({ingest::Note::Kind::Doubtful, toQString(example),
                 Tr::tr("%Ln document name(s) were in the corpus already. Old and new both count.", nullptr,
                        repeated)});
    }
}

void Intake::noteOverlongWords(const documents::Collection &documents,
                               const std::vector<DocumentId> &affected)
{
    const QString reason =
        Tr::tr("A run of more than %L1 bytes without a word boundary counts as several words.")
            .arg(text::MaxWordBytes);
    for (const DocumentId document : affected) {
        if (number(document) >= documents.count() - m_documents)
            addNote({ingest::Note::Kind::Repaired, toQString(documents.name(document)), reason});
    }
}

void Intake::noteLemmas(const columns::LemmaList &lemmas)
{
    constexpr qsizetype Examples = 5;
    if (const QStringList &forms = lemmas.ambiguousForms(); !forms.isEmpty()) {
        addNote({ingest::Note::Kind::Guessed, Tr::tr("List of lemmas"),
                 Tr::tr("%Ln form(s) stand under several lemmas, and count under the first: %1", nullptr,
                        int(forms.size()))
                     .arg(forms.mid(0, Examples).join(u", ")
                          + (forms.size() > Examples ? QStringLiteral(", …") : QString()))});
    }
}

void Intake::beginFile(const Origin &origin)
{
    m_origin = {std::string(origin.source), std::string(origin.folder), std::string(origin.file)};
    m_nameFields.reset();
}

const Fields &Intake::nameFields()
{
    if (!m_nameFields) {
        const QString file = toQString(m_origin.back());
        m_nameFields = m_pattern ? m_pattern->fieldsOf(file) : Fields();
        if (!m_nameFields)
            m_misfits << file;
    }
    return m_nameFields ? *m_nameFields : m_nameFields.emplace();
}

bool Intake::wasRemoved(std::string_view name)
{
    const std::set<Source::Document> &removed = m_source->removed;
    if (removed.empty())
        return false;
    const auto first = removed.lower_bound({std::string(name), 0});
    return first != removed.end() && first->first == name
           && removed.contains({first->first, m_namesakes[first->first]++});
}

void Intake::beginDocument(std::string_view name, const Fields &fields)
{
    if (m_counted)
        throw mixedInputError();
    m_isSkipping = wasRemoved(name);
    if (m_isSkipping)
        return addNote(
            {ingest::Note::Kind::Skipped, toQString(name), Tr::tr("It was removed from the corpus.")});
    ++m_source->documents;
    if (!m_writer)
        m_writer.emplace(m_outputs(layout::Text), shardBytes(m_settings), m_firstShard);
    if (m_keepsStructure && !m_nameFields)
        m_writer->setOrigin({m_origin[0], m_origin[1], m_origin[2]});
    if (nameFields().empty()) {
        m_writer->begin(name, fields);
    } else {
        Fields all = fields;
        all.insert(all.end(), nameFields().begin(), nameFields().end());
        m_writer->begin(name, all);
    }
    m_name = name;
    ++m_documents;
}

void Intake::appendText(std::string_view text)
{
    if (!m_isSkipping)
        m_writer->append(text);
}

void Intake::appendToken(std::string_view text, std::span<const Annotation> annotation)
{
    if (m_isSkipping)
        return;
    if (!m_keepsStructure) {
        noteAnnotation(
            Tr::tr("A corpus of format 1 keeps no annotation. Upgrade it before adding such files."));
        return appendText(text);
    }
    const auto [offset, length] = m_writer->appendLocated(text);
    const Match place{DocumentId(m_firstDocument + m_documents - 1), std::uint32_t(length), offset};
    if (!m_stated.add(place, annotation)) {
        noteAnnotation(Tr::tr("Of tokens and their values, only %L1 bytes and %L2 attributes are kept.")
                           .arg(columns::StatedTokens::MaxValueBytes)
                           .arg(columns::StatedTokens::MaxAttributes));
    }
}

/// Once, under the first document that it concerns.
void Intake::noteAnnotation(const QString &reason)
{
    if (!std::exchange(m_notedAnnotation, true))
        addNote({ingest::Note::Kind::Doubtful, toQString(m_name), reason});
}

void Intake::addBoundary(Boundary boundary)
{
    if (m_keepsStructure && !m_isSkipping)
        m_writer->addBoundary(boundary);
}

void Intake::endDocument()
{
    if (!m_isSkipping)
        m_writer->end();
}

void Intake::addCount(std::span<const std::string_view> words, std::uint64_t count)
{
    if (m_writer)
        throw mixedInputError();
    if (!m_counted)
        m_counted.emplace(m_outputs(layout::Vocabulary));
    m_counted->add(words, count);
}

void Intake::addNote(const ingest::Note &note)
{
    m_notes.push_back(note);
}

} // namespace gramscope::corpus
