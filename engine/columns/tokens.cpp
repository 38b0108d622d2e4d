#include "engine/columns/tokens.h"

namespace gramscope::columns {

AnnotatedTokens::AnnotatedTokens(store::FileSet annotation)
    : files(std::move(annotation))
    , extents(files[layout::TokensFile])
    , isStated(files[layout::TokensFile], layout::IsStated)
{
    for (std::string_view names = asText(files[layout::TokensFile].bytes(layout::AttributeNames));
         !names.empty();) {
        const std::size_t length = names.find('\0');
        expectIntact(length != names.npos);
        Column column = Column::open(files, layout::attributeColumn(attributes.size()));
        expectIntact(column.spellings.size() == isStated.size());
        attributes.emplace_back(std::string(names.substr(0, length)), std::move(column));
        names.remove_prefix(length + 1);
    }
    expectIntact(!attributes.empty());
}

Tokens::Tokens(store::FileSet columns, const store::FileSet &annotation,
               const documents::Collection &documents, const vocabulary::Vocabulary &vocabulary)
    : m_columns(std::move(columns))
    , m_annotation(annotation)
    , m_documents(documents)
    , m_documentTokens(m_columns[layout::StructureFile].packed(layout::DocumentTokens))
    , m_sentences(m_columns[layout::StructureFile], layout::Sentences)
    , m_paragraphs(m_columns[layout::StructureFile], layout::Paragraphs)
{
    if (annotation.files().empty()) {
        const store::MappedFile &places = m_columns[layout::PlacesFile];
        m_extents = Extents(places);
        m_attributes.emplace_back(Attribute::Words{vocabulary, WordColumn(m_columns[layout::WordsFile]),
                                                   Bitmap(places, layout::IsWord)},
                                  Column::open(m_columns, layout::MarksColumn));
    } else {
        AnnotatedTokens annotated(annotation);
        expectIntact(annotated.isStated.size() == count());
        m_extents = annotated.extents;
        m_attributes = std::move(annotated.attributes);
    }
    expectIntact(m_paragraphs.size() == count() && m_documentTokens.size() == documents.count() + 1ULL);
}

Match Tokens::locate(DocumentId document, std::uint64_t first, std::uint64_t count) const
{
    return matchOf(m_documents, document, {m_extents[first].begin, m_extents[first + count - 1].end});
}

std::pair<std::uint64_t, std::uint64_t> Tokens::touching(const Match &match) const
{
    const std::uint64_t begin = m_documents.start(match.document) + number(match.offset);
    const std::uint64_t end = begin + match.length;
    std::uint64_t first = 0;
    std::uint64_t touched = 0;
    Extents::Block room;
    for (std::uint64_t token = m_extents.blockAt(begin) * layout::ExtentBlock; token < count();) {
        const std::span<const Extent> block = m_extents.decode(token / layout::ExtentBlock, room);
        expectIntact(!block.empty());
        for (const Extent &extent : block) {
            if (extent.begin >= end)
                return {first, first + touched};
            if (extent.end > begin && touched++ == 0)
                first = token;
            ++token;
        }
    }
    return {first, first + touched};
}

} // namespace gramscope::columns
