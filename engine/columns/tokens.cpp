#include "engine/columns/tokens.h"

#include "engine/core/error.h"
#include "engine/core/qstrings.h"
#include "engine/core/structure.h"
#include "engine/core/tr.h"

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
        expectIntact(column.codes.size() == isStated.size());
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
    if (annotation.files().empty() && !m_columns.contains(layout::TokensFile)) {
        const store::MappedFile &places = m_columns[layout::PlacesFile];
        m_extents = Extents(places);
        m_attributes.emplace_back(Attribute::Words{vocabulary, WordColumn(m_columns[layout::WordsFile]),
                                                   Bitmap(places, layout::IsWord)},
                                  Column::open(m_columns, layout::MarksColumn));
    } else {
        AnnotatedTokens annotated(annotation.files().empty() ? m_columns : annotation);
        expectIntact(annotated.isStated.size() == count());
        m_extents = annotated.extents;
        m_attributes = std::move(annotated.attributes);
    }
    expectIntact(m_paragraphs.size() == count() && m_documentTokens.size() == documents.count() + 1ULL);
}

DocumentId Tokens::documentAt(std::uint64_t token) const
{
    const std::uint64_t next = m_documentTokens.upperBound(0, m_documentTokens.size(), token);
    expectIntact(next > 0 && next < m_documentTokens.size());
    return DocumentId(next - 1);
}

std::optional<std::size_t> attributeAmong(const QStringList &names, const QString &name)
{
    using namespace Qt::StringLiterals;
    QStringList meant{name};
    if (name == u"pos" || name == u"tag")
        meant << u"upos"_s << u"pos"_s << u"tag"_s << u"xpos"_s;
    for (const QString &each : meant) {
        if (const qsizetype place = names.indexOf(each); place >= 0)
            return std::size_t(place);
    }
    return std::nullopt;
}

QStringList Tokens::attributeNames() const
{
    QStringList names;
    for (const Attribute &attribute : m_attributes)
        names << toQString(attribute.name());
    return names;
}

const Attribute &Tokens::attribute(std::string_view name) const
{
    if (const auto same = std::ranges::find(m_attributes, name, &Attribute::name); same != m_attributes.end())
        return *same;
    if (const std::optional<std::size_t> meant = attributeAmong(attributeNames(), toQString(name)))
        return m_attributes[*meant];
    QString message = Tr::tr("This corpus has no attribute “%1”. It has: %2.")
                          .arg(toQString(name), attributeNames().join(u", "));
    if (name == LemmaAttribute)
        message += u' ' + Tr::tr("To get lemmas, build it with a list of lemmas.");
    throw Error(Error::Kind::Usage, message);
}

} // namespace gramscope::columns
