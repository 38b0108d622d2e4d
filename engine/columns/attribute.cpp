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

Attribute::Attribute(Words words, Column marks)
    : m_name(WordAttribute)
    , m_column(std::move(marks))
    , m_words(std::move(words))
    , m_firstOwn(m_words->vocabulary.spellingCount())
{
}

std::uint32_t Attribute::valueAt(std::uint64_t token) const
{
    const std::uint64_t wordsBefore = m_words ? m_words->isWord.rank(token) : 0;
    if (m_words && m_words->isWord[token])
        return number(m_words->spellings[wordsBefore]);
    return m_firstOwn + std::uint32_t(m_column.spellings[token - wordsBefore]);
}

std::pair<const vocabulary::Vocabulary &, SpellingId> Attribute::resolve(std::uint32_t value) const
{
    if (value < m_firstOwn)
        return {m_words->vocabulary, SpellingId(value)};
    return {m_column.vocabulary, SpellingId(value - m_firstOwn)};
}

std::string_view Attribute::text(std::uint32_t value) const
{
    const auto [vocabulary, spelling] = resolve(value);
    return vocabulary.text(spelling);
}

std::uint64_t Attribute::count(std::uint32_t value) const
{
    const auto [vocabulary, spelling] = resolve(value);
    return vocabulary.count(spelling);
}

} // namespace gramscope::columns
