#pragma once

#include "engine/documents/collection.h"
#include "engine/jobs/job.h"

#include <unordered_map>

/// Where a document's fields come from.
namespace gramscope::fields {

inline constexpr std::string_view SourceField = "source";
inline constexpr std::string_view FolderField = "folder";

/// Finds the row of a FieldTable that names a document. Of two rows with one name, the later counts.
class RowFinder
{
public:
    /// The table must outlive it.
    explicit RowFinder(const FieldTable &table);

    /// The most exact name counts: source/name, the name, the file's path, folder/file, the file's own name,
    /// and that without its suffix.
    std::optional<std::size_t> rowOf(std::string_view name, const Origin &origin) const;
    const FieldTable &table() const { return *m_table; }

private:
    const FieldTable *m_table;
    std::unordered_map<std::string_view, std::size_t> m_rows;
};

/// Its source and folder, overruled by what its reader found, and that by each table in turn. Names that
/// differ only in ASCII case are one field. No value is empty.
Fields gatherFields(const documents::Collection &documents, DocumentId document,
                    std::span<const RowFinder> tables);

/// For each document that shares its name, what tells it apart: its source or, if that is shared too, a
/// number.
std::vector<std::pair<DocumentId, std::string>> distinctionsOf(const documents::Collection &documents,
                                                               const jobs::Job &job);

} // namespace gramscope::fields
