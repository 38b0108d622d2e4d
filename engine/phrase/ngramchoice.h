#pragma once

#include "engine/phrase/layout.h"
#include "engine/phrase/ngramscheme.h"
#include "engine/succinct/rankedbits.h"
#include "engine/vocabulary/buildinput.h"

namespace gramscope::phrase {

/// The n-grams that a build gives lists to, as its settings and its corpus decide.
class NgramChoice
{
public:
    /// The input must outlive it. Throws Error::Kind::Usage if the user's frequent words are too many.
    NgramChoice(const vocabulary::BuildInput &input, const jobs::Job &job);
    Q_DISABLE_COPY_MOVE(NgramChoice)

    std::uint32_t kinds() const { return m_kinds; }
    const std::vector<std::uint32_t> &frequentWords() const { return m_frequent; }
    const NgramScheme &scheme() const { return m_scheme; }

    /// Whether it takes every n-gram of its kinds, as it does unless there is a query log.
    bool isComplete() const { return !m_logged; }

    /// What speeds up the phrases that have a rare word. It applies to no list unless there are n-grams.
    layout::NeighbourRule neighbourRule() const;

    /// Calls `visit(key, position)` for each chosen n-gram of a document.
    template<typename Visit>
    void forEachIn(std::span<const vocabulary::RunningWord> words, Visit visit) const
    {
        std::array<NgramScheme::Symbol, MaxNgramLength> window{};
        const auto offer = [&](std::span<const NgramScheme::Symbol> symbols, std::size_t position) {
            const std::optional<std::uint64_t> key = m_scheme.key(symbols);
            if (key && (!m_logged || std::ranges::binary_search(*m_logged, *key)))
                visit(*key, position);
        };
        for (std::size_t at = 0; at < words.size(); ++at) {
            if (at % (1 << 16) == 0)
                m_job.throwIfCancelled();
            window = {window[1], window[2], symbolOf(m_input.vocabulary.wordOf(words[at].spelling()))};
            if (at >= 1)
                offer(std::span(window).last(2), at - 1);
            if (at >= 2)
                offer(window, at - 2);
        }
    }

private:
    NgramScheme::Symbol symbolOf(WordId word) const
    {
        const succinct::RankedBits frequent{std::span(m_isFrequent)};
        return frequent[number(word)] ? frequent.rank(number(word)) : m_scheme.rareSymbol(word);
    }

    void keepOnlyLogged(const QStringList &log);

    const vocabulary::BuildInput &m_input;
    const jobs::Job &m_job;
    std::uint32_t m_kinds;
    std::vector<std::uint32_t> m_frequent;
    std::vector<succinct::RankedWord> m_isFrequent;
    NgramScheme m_scheme;
    std::optional<std::vector<std::uint64_t>> m_logged; ///< Rising keys.
};

} // namespace gramscope::phrase
