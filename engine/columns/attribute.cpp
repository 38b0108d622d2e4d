#include "engine/columns/attribute.h"

#include "engine/columns/layout.h"
#include "engine/core/structure.h"

namespace gramscope::columns {

Column Column::open(const store::FileSet &files, std::string_view name)
{
    const vocabulary::Vocabulary vocabulary(files, layout::vocabularyOf(name));
    if (files[name].has(layout::Values))
        return {vocabulary, files[name].packed(layout::Values)};
    return {vocabulary, files[layout::TokensFile].packed(layout::SharedCodes),
            files[name].packed(layout::ValuesByCode)};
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

std::uint32_t Attribute::plainValueAt(std::uint64_t token) const
{
    const std::uint64_t wordsBefore = m_words->isWord.rank(token);
    return m_words->isWord[token] ? number(m_words->spellings[wordsBefore])
                                  : m_firstOwn + m_column[token - wordsBefore];
}

void Attribute::read(std::uint64_t first, std::span<std::uint32_t> out) const
{
    std::uint64_t word = m_words ? m_words->isWord.rank(first) : 0;
    for (std::uint64_t token = first; std::uint32_t & value : out) {
        value = m_words && m_words->isWord[token] ? number(m_words->spellings[word++])
                                                  : m_firstOwn + m_column[token - word];
        ++token;
    }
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
