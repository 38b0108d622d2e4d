#pragma once

#include "engine/core/ids.h"
#include "engine/fields/type.h"
#include "engine/store/fileset.h"

namespace gramscope::fields {

/// One field of all documents. It lives as long as its table.
class Column
{
public:
    std::string_view name() const { return string(m_name); }
    Type type() const { return m_type; }

    /// Its distinct values are numbered from 0, in the order of the type. None is empty.
    std::uint32_t valueCount() const { return m_valueCount; }
    std::string_view text(std::uint32_t value) const { return string(m_name + 1 + value); }

    /// Nothing if the document lacks the field.
    std::optional<std::uint32_t> valueOf(DocumentId document) const;

    /// Calls `visit(DocumentId, std::uint32_t value)` for each document that has the field, in corpus order.
    template<typename Visit>
    void forEach(Visit visit) const
    {
        for (std::uint64_t cell = 0; cell < m_cells.size(); ++cell) {
            if (const std::optional<std::uint32_t> value = valueIn(cell))
                visit(DocumentId(m_documents ? (*m_documents)[cell] : cell), *value);
        }
    }

private:
    friend class Table;

    std::string_view string(std::uint64_t index) const;
    std::optional<std::uint32_t> valueIn(std::uint64_t cell) const;

    CheckedSpan<char> m_strings;
    succinct::PackedArray m_stringBounds;
    std::uint64_t m_name = 0;
    Type m_type{};
    std::uint32_t m_valueCount = 0;
    std::optional<succinct::PackedArray> m_documents;
    succinct::PackedArray m_cells;
};

/// The fields of a corpus's documents. Immutable, for any thread; damage throws Error.
class Table
{
public:
    /// Empty, as in a counted collection.
    Table() = default;
    explicit Table(store::FileSet files);

    /// In the byte order of their names.
    const std::vector<Column> &columns() const { return m_columns; }
    /// In any case, though its own spelling comes first. Null if there is none.
    const Column *named(const QString &name) const;

    /// What tells a document apart from others of its name. Empty if there are none.
    std::string_view distinctionOf(DocumentId document) const;

private:
    store::FileSet m_files;
    std::vector<Column> m_columns;
    std::optional<Column> m_distinctions;
};

} // namespace gramscope::fields
