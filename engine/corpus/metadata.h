#pragma once

#include "engine/corpus/build.h"
#include "engine/fields/filter.h"
#include "engine/store/output.h"

/// What users say of a corpus's documents: tables of fields, and subcorpora by name. Neither touches an
/// index.
namespace gramscope::corpus {

/// Sets fields from a table whose first column names documents or their files. The corpus keeps the table,
/// for documents that are added or read again. The notes tell of rows and documents that found no partner.
BuildResult setFields(const QString &path, const QString &tablePath, jobs::Job &job);

/// Those that were set, the earliest first.
std::vector<FieldTable> fieldTablesOf(const Corpus &corpus);
void writeFieldTables(std::span<const FieldTable> tables, store::Output &attachments);

/// Notes how a table, which was read from that path, fits. Throws Error::Kind::Input if no row does.
void noteFit(const FieldTable &table, const QString &tablePath, const documents::Collection &documents,
             std::vector<ingest::Note> &notes, const jobs::Job &job);

fields::SavedFilters savedSubcorpora(const Corpus &corpus);
/// An empty filter forgets the name. One that cannot be applied throws Error::Kind::Usage.
CorpusPtr saveSubcorpus(const QString &path, const QString &name, const QString &filter,
                        const jobs::Job &job);

/// A document's name for people: where others share it, with what tells it apart.
QString labelOf(const Corpus &corpus, DocumentId document);
/// The same without what the names of all documents share.
QString shortLabelOf(const Corpus &corpus, DocumentId document);

} // namespace gramscope::corpus
