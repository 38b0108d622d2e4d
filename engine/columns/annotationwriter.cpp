#include "engine/columns/annotationwriter.h"

#include "engine/columns/sharedcodes.h"
#include "engine/succinct/varint.h"
#include "engine/text/utf8.h"

namespace gramscope::columns {

AnnotationWriter::AnnotationWriter(StatedTokens &stated, const LemmaList *lemmas, StructureWriter &structure,
                                   store::Output &annotation)
    : m_stated(stated)
    , m_lemmas(lemmas)
    , m_listed(lemmas ? stated.attributeNamed(LemmaAttribute, 0) : std::nullopt)
    , m_structure(structure)
    , m_output(annotation)
    , m_extents(annotation)
    , m_isStated(annotation)
    , m_records(stated.m_records.items())
{
    for (std::size_t attribute = 0; attribute < stated.m_attributes.size(); ++attribute) {
        if (attribute == 0 || attribute == m_listed || stated.m_attributes[attribute].column.hasValues())
            m_attributes.push_back(attribute);
    }
    readNext();
}

void AnnotationWriter::readNext()
{
    m_next.reset();
    if (m_records.empty())
        return;
    const char *at = m_records.data();
    const char *const end = at + m_records.size();
    const auto take = [&] { return succinct::readVarint(at, end); };
    const auto document = DocumentId(take());
    const auto offset = ByteOffset(take());
    m_next = {document, std::uint32_t(take()), offset};
    m_nextValues.assign(m_stated.m_attributes.size(), NoValue);
    while (const std::uint64_t attributePlusOne = take())
        m_nextValues[attributePlusOne - 1] = std::uint32_t(take());
    m_records = {at, end};
}

bool AnnotationWriter::nextStartsBefore(std::uint64_t offset) const
{
    return m_next && m_next->document == m_document && number(m_next->offset) < offset;
}

void AnnotationWriter::beginDocument(DocumentId document, std::string_view text, std::uint64_t start)
{
    m_document = document;
    m_text = text;
    m_start = start;
    m_covered = 0;
}

void AnnotationWriter::addPiece(Extent piece, Starts starts)
{
    // A stated token that is all white space has no piece.
    while (nextStartsBefore(piece.begin) && number(m_next->end()) <= piece.begin)
        addNext();
    if (piece.begin >= m_covered)
        m_starts = starts;

    const auto addUncoveredUpTo = [&](std::uint64_t end) {
        if (const std::uint64_t begin = std::max(piece.begin, m_covered); begin < end)
            addToken({begin, end}, false);
    };
    while (nextStartsBefore(piece.end)) {
        addUncoveredUpTo(number(m_next->offset));
        addNext();
    }
    addUncoveredUpTo(piece.end);
}

void AnnotationWriter::endDocument()
{
    while (nextStartsBefore(UINT64_MAX))
        addNext();
}

void AnnotationWriter::addNext()
{
    addToken({number(m_next->offset), number(m_next->end())}, true);
    readNext();
}

void AnnotationWriter::addToken(Extent extent, bool isStated)
{
    m_extents.add({m_start + extent.begin, m_start + extent.end});
    m_isStated.add(isStated);
    m_structure.addToken(std::exchange(m_starts, Starts::Nothing));
    m_covered = extent.end;

    const std::size_t end =
        text::characterStart(m_text, std::min(extent.end, extent.begin + StatedTokens::MaxValueBytes));
    std::uint32_t word = 0;
    for (const std::size_t attribute : m_attributes) {
        ColumnBuilder &column = m_stated.m_attributes[attribute].column;
        std::uint32_t value = isStated ? m_nextValues[attribute] : NoValue;
        if (value == NoValue && attribute == 0)
            value = column.intern(m_text.substr(extent.begin, end - extent.begin));
        else if (value == NoValue)
            value = attribute == m_listed ? lemmaOf(word) : column.intern("");
        if (attribute == 0)
            word = value;
        column.add(value);
    }
}

std::uint32_t AnnotationWriter::lemmaOf(std::uint32_t word)
{
    if (word >= m_lemmaOfWord.size())
        m_lemmaOfWord.resize(word + 1, NoValue);
    if (m_lemmaOfWord[word] == NoValue)
        m_lemmaOfWord[word] = m_stated.m_attributes[*m_listed].column.intern(
            m_lemmas->lemmaOf(m_stated.m_attributes.front().column.text(word)));
    return m_lemmaOfWord[word];
}

std::vector<std::string> AnnotationWriter::finish(text::Folding folding, jobs::Job &job)
{
    store::FileWriter file = m_output.create(std::string(layout::TokensFile));
    m_extents.write(file);
    m_isStated.write(file, layout::IsStated);

    std::vector<std::string> names;
    SharedCodes codes(m_output);
    file.beginSection(layout::AttributeNames);
    for (const std::size_t attribute : m_attributes) {
        auto &[name, column] = m_stated.m_attributes[attribute];
        column.finish(codes, m_output.create(layout::vocabularyOf(layout::attributeColumn(names.size()))),
                      m_structure.documentTokens(), folding, job);
        file.append(name + '\0');
        names.push_back(name);
    }
    codes.write(file);
    file.finish();
    return names;
}

} // namespace gramscope::columns
