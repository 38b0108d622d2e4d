#include "engine/phrase/ngramscheme.h"

#include "engine/core/qstrings.h"
#include "engine/settings/settings.h"
#include "engine/succinct/gallop.h"

namespace gramscope::phrase {

std::uint32_t chosenKinds(const settings::Settings &settings)
{
    QStringList names = settings.list("phrase.ngrams");
    if (settings.is("phrase.ngrams", "balanced"))
        names = QStringLiteral("ff,fff").split(u',');
    else if (settings.is("phrase.ngrams", "fastest"))
        names = QStringLiteral("ff,fr,rf,fff").split(u',');

    std::uint32_t kinds = 0;
    for (std::size_t kind = 0; kind < NgramKinds.size(); ++kind)
        kinds |= std::uint32_t(names.contains(toQString(NgramKinds[kind]))) << kind;
    return kinds;
}

std::size_t frequentCount(const settings::Settings &settings)
{
    constexpr std::uint32_t PairsAlone = 1;
    if (settings.is("phrase.frequent", "auto"))
        return chosenKinds(settings) == PairsAlone ? 1024 : 256;
    return std::size_t(settings.integer("phrase.frequent"));
}

NgramScheme::NgramScheme(std::uint32_t kinds, std::span<const std::uint32_t> frequent,
                         std::uint32_t wordCount)
    : m_kinds(kinds)
    , m_frequent(frequent)
    , m_radix(frequent.size())
{
    expectIntact(frequent.size() <= MaxFrequentWords);
    m_kindOfShape.fill(NgramKinds.size());
    for (std::size_t kind = 0; kind < NgramKinds.size(); ++kind) {
        if (!(kinds >> kind & 1))
            continue;
        unsigned shape = 1;
        for (const char letter : NgramKinds[kind])
            shape = shape << 1 | unsigned(letter == 'r');
        m_kindOfShape[shape] = std::uint8_t(kind);
        if (NgramKinds[kind].find('r') != std::string_view::npos)
            m_radix = wordCount;
    }
}

NgramScheme::Symbol NgramScheme::symbol(WordId word) const
{
    const std::size_t place =
        succinct::partitionPoint(m_frequent, [word](std::uint32_t other) { return other < number(word); });
    return place < m_frequent.size() && m_frequent[place] == number(word) ? Symbol(place) : rareSymbol(word);
}

std::vector<WordId> NgramScheme::words(std::uint64_t key) const
{
    const std::uint64_t count = m_frequent.size();
    const std::array digits{key / m_radix / count % count, key / m_radix % count, key % m_radix};
    std::vector<WordId> words;
    std::size_t frequent = 0;
    for (const char letter : NgramKinds[key / m_radix / count / count])
        words.push_back(WordId(letter == 'r' ? digits[2] : m_frequent[digits[frequent++]]));
    return words;
}

} // namespace gramscope::phrase
