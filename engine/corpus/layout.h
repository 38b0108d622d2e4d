#pragma once

#include "engine/corpus/info.h"
#include "engine/ingest/base/note.h"
#include "engine/store/manifest.h"
#include "engine/store/output.h"

/// How a corpus uses the store: its components, beside one for each index, and its manifest's details.
namespace gramscope::corpus::layout {

inline constexpr QLatin1StringView Text("text");
inline constexpr QLatin1StringView Vocabulary("vocabulary");
inline constexpr QLatin1StringView Columns("columns");
inline constexpr QLatin1StringView Annotation("annotation"); ///< Only if the input stated tokens.
inline constexpr QLatin1StringView Fields("fields");
inline constexpr QLatin1StringView Report("report");
inline constexpr QLatin1StringView Attachments("attachments");

/// It names this computer's folders, so bundles leave it out.
inline constexpr const char *SourcesAttachment = "sources";
/// Varints: for each table its rows and columns, and then the length of each cell before its bytes.
inline constexpr const char *TablesAttachment = "tables";
inline constexpr const char *SubcorporaAttachment = "subcorpora"; ///< A JSON object of filters.

/// Those parts of the Info that the manifest's list of files does not imply.
QJsonObject detailsOf(const Info &info);
Info infoOf(const store::Manifest &manifest);

/// A report and an attachment are each a file of one section.
void writeBlob(store::Output &output, const std::string &name, QByteArrayView bytes);
QByteArray readBlob(const store::MappedFile &file);

void writeReport(store::Output &output, const std::vector<ingest::Note> &notes);
std::vector<ingest::Note> readReport(const store::FileSet &files);

} // namespace gramscope::corpus::layout
