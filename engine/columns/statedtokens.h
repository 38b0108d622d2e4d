#pragma once

#include "engine/columns/columnbuilder.h"
#include "engine/columns/tokens.h"
#include "engine/core/structure.h"

#include <deque>

namespace gramscope::columns {

/// Gathers the tokens that the input of a corpus stated, in corpus order, until its columns are built.
class StatedTokens
{
public:
    static constexpr std::size_t MaxAttributes = 256;
    static constexpr std::size_t MaxValueBytes = 4096;

    /// The output gives scratch space, and must outlive this object.
    explicit StatedTokens(const store::Output &output);

    /// A place without length repeats the one before. False if a value or an attribute was past its limit,
    /// and has been cut short or left out.
    bool add(const Match &place, std::span<const Annotation> annotation);

    /// Adds what a corpus has stored, but for some documents, which rise. Later ones move up.
    void addAll(const AnnotatedTokens &stored, const documents::Collection &documents,
                std::span<const DocumentId> removed, const jobs::Job &job);

    bool isEmpty() const { return m_records.size() == 0; }

private:
    friend class AnnotationWriter;

    struct NamedColumn
    {
        std::string name;
        ColumnBuilder column;
    };

    std::optional<std::size_t> attributeNamed(std::string_view name, std::size_t likely);

    const store::Output &m_output;
    std::deque<NamedColumn> m_attributes;
    /// Varints. A token is its document, offset and length, its values, each after its attribute's number
    /// plus one, and a zero.
    store::Spool<char> m_records;
    Match m_last;
};

} // namespace gramscope::columns
