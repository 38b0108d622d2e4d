#pragma once

#include "engine/corpus/indexer.h"
#include "engine/corpus/sources.h"
#include "engine/documents/writer.h"
#include "engine/fields/namepattern.h"
#include "engine/ingest/base/sink.h"
#include "engine/vocabulary/countedwords.h"

namespace gramscope::corpus {

/// Reads input into a corpus that is being made or extended.
class Intake : private ingest::Sink
{
public:
    /// Tokens go to `stated`, which must outlive the intake. With `before`, the documents follow its own.
    Intake(Indexer::Outputs outputs, const settings::Settings &settings, columns::StatedTokens &stated,
           const Corpus *before = nullptr);

    static jobs::Job::Stage stage();

    /// One stage of the job. Throws Error::Kind::Input, with the reasons, if nothing could be read.
    /// It counts the documents of each source, and passes over those that were removed.
    void read(std::span<Source> sources, jobs::Job &job);

    /// Null unless the input was a counted collection.
    vocabulary::CountedWords *counted() { return m_counted ? &*m_counted : nullptr; }

    /// Notes it if documents that this intake brought are named like older ones, as when a file is added
    /// twice.
    void noteRepeatedNames(const documents::Collection &documents);

    /// Notes those of the documents that this intake brought.
    void noteOverlongWords(const documents::Collection &documents, const std::vector<DocumentId> &affected);

    /// Notes the forms that the list gives to several lemmas.
    void noteLemmas(const columns::LemmaList &lemmas);

    const std::vector<ingest::Note> &notes() const { return m_notes; }

private:
    void beginFile(const Origin &origin) override;
    void beginDocument(std::string_view name, const Fields &fields) override;
    void appendText(std::string_view text) override;
    void appendToken(std::string_view text, std::span<const Annotation> annotation) override;
    void addBoundary(Boundary boundary) override;
    void endDocument() override;
    void addCount(std::span<const std::string_view> words, std::uint64_t count) override;
    void addNote(const ingest::Note &note) override;
    const Fields &nameFields();
    bool wasRemoved(std::string_view name);
    void noteAnnotation(const QString &reason);

    Indexer::Outputs m_outputs;
    settings::Settings m_settings;
    columns::StatedTokens &m_stated;
    bool m_keepsStructure = true; ///< Format 1 has no place for it.
    std::uint64_t m_firstShard = 0;
    std::uint32_t m_firstDocument = 0;
    std::uint64_t m_documents = 0;
    std::string m_name; ///< Of the last of them.
    Source *m_source = nullptr;
    std::map<std::string, std::uint32_t> m_namesakes; ///< Of its removed documents, so far.
    bool m_isSkipping = false;
    std::array<std::string, 3> m_origin; ///< Its source, folder and file.
    std::optional<fields::NamePattern> m_pattern;
    std::optional<Fields> m_nameFields; ///< Of the present file, once it has a document.
    QStringList m_misfits; ///< Files whose names do not fit the pattern.
    bool m_notedAnnotation = false;
    std::optional<documents::Writer> m_writer;
    std::optional<vocabulary::CountedWords> m_counted;
    std::vector<ingest::Note> m_notes;
};

Error mixedInputError();

/// build.shard in bytes.
std::uint64_t shardBytes(const settings::Settings &settings);

} // namespace gramscope::corpus
