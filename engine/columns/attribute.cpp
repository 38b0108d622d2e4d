#include "engine/columns/attribute.h"

#include "engine/columns/layout.h"
#include "engine/core/structure.h"

namespace gramscope::columns {

Column Column::open(const store::FileSet &files, std::string_view name)
{
    return {vocabulary::Vocabulary(files, layout::vocabularyOf(name)), files[name].packed(layout::Values)};
}

Attribute::Attribute(std::string name, Column column)
    : m_name(std::move(name))
    , m_column(std::move(column))
{
}

Attribute::Attribute(Column words, Column marks, Bitmap isWord)
    : m_name(WordAttribute)
    , m_column(std::move(words))
    , m_marks(std::move(marks))
    , m_isWord(isWord)
{
}

std::uint32_t Attribute::valueAt(std::uint64_t token) const
{
    if (!m_marks)
        return std::uint32_t(m_column.spellings[token]);
    const std::uint64_t wordsBefore = m_isWord.rank(token);
    return std::uint32_t(m_isWord[token]
                             ? m_column.spellings[wordsBefore]
                             : m_column.vocabulary.spellingCount() + m_marks->spellings[token - wordsBefore]);
}

std::uint32_t Attribute::valueCount() const
{
    return m_column.vocabulary.spellingCount() + (m_marks ? m_marks->vocabulary.spellingCount() : 0);
}

std::pair<const Column &, SpellingId> Attribute::resolve(std::uint32_t value) const
{
    if (const std::uint32_t firstMark = m_column.vocabulary.spellingCount(); m_marks && value >= firstMark)
        return {*m_marks, SpellingId(value - firstMark)};
    return {m_column, SpellingId(value)};
}

std::string_view Attribute::text(std::uint32_t value) const
{
    const auto [column, spelling] = resolve(value);
    return column.vocabulary.text(spelling);
}

std::uint64_t Attribute::count(std::uint32_t value) const
{
    const auto [column, spelling] = resolve(value);
    return column.vocabulary.count(spelling);
}

} // namespace gramscope::columns
