#include "engine/substring/spellings.h"

namespace gramscope::substring {

namespace {

/// So few places are checked sooner than a spelling is grown.
constexpr std::uint64_t FewPlaces = 48;
constexpr std::size_t LongestGrown = 40;
constexpr std::size_t MostGrown = 400;

class SpellingGrower
{
public:
    SpellingGrower(const EasedNeedle &needle, const ShardIndex &shard, text::Folding folding)
        : m_sought(needle.characters())
        , m_easing(needle.easing())
        , m_shard(shard)
        , m_folding(folding)
    {
        if (m_easing.isLoose)
            addVariants(shard.looseCharacters());
        if (m_easing.ignoresAccents)
            addVariants(shard.accentedCharacters());
    }

    void grow(Spellings &spellings)
    {
        spellings.anchor = startOfRarestWord();
        spellings.hitsReachFurther =
            (m_easing.isLoose && (m_sought.front() == ' ' || m_sought.back() == ' '))
            || (m_easing.ignoresAccents && std::ranges::any_of(m_variants, isDropped));
        plant(spellings.anchor);
        const bool areSpacesSure = !mayTakeWrappedLineForSpace();
        for (std::size_t at = 0; at < m_queue.size(); ++at) {
            Spelling spelling = std::move(m_queue[at]);
            const bool growsRight = spelling.end < m_sought.size() && !spelling.endsInRun;
            const bool growsLeft = spelling.begin > 0 && !spelling.startsInRun;
            if (spelling.end - spelling.begin == m_sought.size() && areSpacesSure)
                spellings.whole.push_back(std::move(spelling));
            else if ((growsRight || growsLeft) && spelling.mostPlaces > FewPlaces
                     && spelling.text.size() < LongestGrown && at < MostGrown)
                extend(spelling, growsRight);
            else
                spellings.partial.push_back(std::move(spelling));
        }
        std::ranges::sort(spellings.whole, std::greater(), &Spelling::mostPlaces);
    }

private:
    struct Variant
    {
        char32_t character = 0;
        text::Easing::Image image;
    };

    static bool isDropped(const Variant &variant) { return variant.image.size == 0; }

    void addVariants(std::u32string_view characters)
    {
        for (const char32_t character : characters) {
            const Variant variant{character, m_easing.imageOf(character)};
            const bool matters = isDropped(variant)
                                 || variant.image.view().find_first_of(m_sought) != std::u32string::npos
                                 || variant.image.characters.front() == ' ';
            if (matters && (!m_easing.folding || text::foldCharacter(character, m_folding) == character))
                m_variants.push_back(variant);
        }
    }

    std::size_t startOfRarestWord() const
    {
        constexpr std::size_t MostCompared = 200;
        if (!m_easing.isLoose || m_sought.find(' ') == std::u32string::npos)
            return 0;
        std::pair<std::uint64_t, std::size_t> rarest{UINT64_MAX, 0};
        for (std::size_t begin = m_sought.front() == ' ', end = 0;
             begin < std::min(m_sought.size(), MostCompared); begin = end + 1) {
            end = std::min(m_sought.find(' ', begin), m_sought.size());
            std::string word;
            for (std::size_t at = begin - (begin > 0); at <= end && at < m_sought.size(); ++at)
                text::appendCharacter(word, m_sought[at]);
            rarest = std::min(rarest, {mostPlacesOf(word), begin});
        }
        return rarest.second;
    }

    /// The index cannot tell a space from a line break, which counts as nothing in Chinese.
    bool mayTakeWrappedLineForSpace() const
    {
        return m_easing.isLoose && std::ranges::adjacent_find(m_sought, [](char32_t a, char32_t b) {
                                       return (a == ' ' || b == ' ')
                                              && text::isOfUnspacedWriting(std::max(a, b));
                                   }) != m_sought.end();
    }

    /// Whether the image agrees with the needle, if it starts there. It may reach beyond either end.
    bool fits(std::u32string_view image, std::ptrdiff_t start) const
    {
        return std::ranges::all_of(image, [&](char32_t character) {
            const auto at = std::size_t(start++);
            return at >= m_sought.size() || m_sought[at] == character;
        });
    }

    void plant(std::size_t anchor)
    {
        const auto plantAs = [&](const Variant &variant) {
            for (std::size_t letter = 0; letter < variant.image.size; ++letter) {
                if (fits(variant.image.view(), std::ptrdiff_t(anchor) - std::ptrdiff_t(letter)))
                    offer({.begin = anchor - std::min(anchor, letter),
                           .end = std::min(anchor + variant.image.size - letter, m_sought.size()),
                           .anchorInImage = letter},
                          variant.character, true);
            }
        };
        plantAs({m_sought[anchor], {{m_sought[anchor]}, 1}});
        std::ranges::for_each(m_variants, plantAs);
    }

    void extend(const Spelling &spelling, bool right)
    {
        const char32_t last = m_sought[right ? spelling.end - 1 : spelling.begin];
        const char32_t next = m_sought[right ? spelling.end : spelling.begin - 1];
        const bool allowsRun =
            m_easing.isLoose
            && (last == ' ' || (text::isOfUnspacedWriting(last) && text::isOfUnspacedWriting(next)));
        const auto extendBy = [&](const Variant &variant) {
            const std::size_t size = variant.image.size;
            const bool isRun = allowsRun && variant.image.characters.front() == ' ';
            const auto start = std::ptrdiff_t(right ? spelling.end : spelling.begin - size);
            if (!isRun && !fits(variant.image.view(), start))
                return;
            Spelling longer = spelling;
            if (isRun)
                (right ? longer.endsInRun : longer.startsInRun) = true;
            else if (right)
                longer.end = std::min(longer.end + size, m_sought.size());
            else
                longer.begin -= std::min(longer.begin, size);
            offer(std::move(longer), variant.character, right);
        };
        extendBy({next, {{next}, 1}});
        if (allowsRun)
            extendBy({' ', {{' '}, 1}});
        std::ranges::for_each(m_variants, extendBy);
    }

    void offer(Spelling spelling, char32_t character, bool right)
    {
        std::string added;
        text::appendCharacter(added, character);
        spelling.text.insert(right ? spelling.text.size() : 0, added);
        spelling.beforeAnchor += !right;
        if ((spelling.mostPlaces = mostPlacesOf(spelling.text)) > 0)
            m_queue.push_back(std::move(spelling));
    }

    std::uint64_t mostPlacesOf(const std::string &text) const
    {
        return m_easing.folding ? m_shard.mostPlaces(text)
                                : m_shard.mostPlaces(foldForSearch(text, m_folding));
    }

    const std::u32string &m_sought;
    const text::Easing &m_easing;
    const ShardIndex &m_shard;
    text::Folding m_folding;
    std::vector<Variant> m_variants; ///< The characters of the shard that count as others.
    std::vector<Spelling> m_queue;
};

} // namespace

Spellings::Spellings(const EasedNeedle &needle, const ShardIndex &shard, text::Folding folding)
{
    SpellingGrower(needle, shard, folding).grow(*this);
}

} // namespace gramscope::substring
