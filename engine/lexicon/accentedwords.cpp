#include "engine/lexicon/accentedwords.h"

#include "engine/core/query.h"
#include "engine/text/accents.h"

namespace gramscope::lexicon {

AccentedWords::AccentedWords(const vocabulary::Vocabulary &vocabulary, bool matchCase,
                             std::span<const vocabulary::WordRange> among, const std::stop_token &stop)
    : m_isAccented(vocabulary.spellingCount())
{
    vocabulary::FoldedWords::Cursor folded(vocabulary.folded(), WordId());
    const auto addSpelling = [&](SpellingId spelling) { add(number(spelling), vocabulary.text(spelling)); };
    for (const vocabulary::WordRange range : among) {
        if (!matchCase && range.size() > 0)
            folded.seek(range.begin);
        for (std::uint32_t word = number(range.begin); word < number(range.end); ++word) {
            throwIfStopped(stop);
            if (matchCase)
                vocabulary.forEachSpelling(WordId(word), addSpelling);
            else
                add(word, folded.next());
        }
    }
    m_bare.append(sizeof(std::uint64_t), '\0'); // The matcher reads ahead.
}

void AccentedWords::add(std::uint32_t id, std::string_view text)
{
    if (!text::hasAccents(text))
        return;
    m_isAccented[id] = true;
    m_ids.push_back(SpellingId(id));
    m_bare += text::withoutAccents(text);
    m_bounds.push_back(m_bare.size());
}

void AccentedWords::collect(const Matcher &matcher, std::vector<SpellingId> &found,
                            const std::stop_token &stop) const
{
    for (std::size_t at = 0; at < m_ids.size(); ++at) {
        throwIfStopped(stop);
        if (matcher.matches({&m_bare[m_bounds[at]], m_bounds[at + 1] - m_bounds[at]}))
            found.push_back(m_ids[at]);
    }
}

} // namespace gramscope::lexicon
