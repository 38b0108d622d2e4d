#include "engine/substring/spellings.h"

namespace gramscope::substring {

namespace {

/// So few places are checked sooner than a spelling is grown.
constexpr std::uint64_t FewPlaces = 384;
/// With more, trying each length of a run of white space is quicker than checking them.
constexpr std::uint64_t ManyPlaces = 2048;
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
        spellings.anchor = cheapestAnchor();
        spellings.hitsReachFurther =
            (m_easing.isLoose && (m_sought.front() == ' ' || m_sought.back() == ' '))
            || (m_easing.ignoresAccents && std::ranges::any_of(m_variants, isDropped));
        plant(spellings.anchor);
        const bool areSpacesSure = !mayTakeWrappedLineForSpace();
        for (std::size_t at = 0; at < m_queue.size(); ++at) {
            Spelling spelling = std::move(m_queue[at]);
            if (spelling.end - spelling.begin == m_sought.size() && areSpacesSure)
                spellings.whole.push_back(std::move(spelling));
            else if (canGrow(spelling) && spelling.mostPlaces > FewPlaces && at < MostGrown)
                extend(spelling);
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

    /// Any space may be a longer run in the text, whose places must be checked. The index finds those by the
    /// characters on the anchor's side of it, so the anchor is the word that makes them fewest.
    std::size_t cheapestAnchor() const
    {
        constexpr std::size_t MostCompared = 200;
        constexpr std::size_t Reach = 12;
        const std::size_t first = m_easing.isLoose && m_sought.front() == ' ';
        const auto textOf = [this](std::size_t begin, std::size_t size) {
            std::string part;
            for (const char32_t character : std::u32string_view(m_sought).substr(begin, size))
                text::appendCharacter(part, character);
            return part;
        };
        std::pair<std::int64_t, std::size_t> cheapest{0, first};
        std::int64_t cost = 0;
        for (std::size_t at = first; m_easing.isLoose && at + 1 < std::min(m_sought.size(), MostCompared);
             ++at) {
            if (m_sought[at] != ' ')
                continue;
            const std::size_t before = std::min(at, Reach);
            cost += std::int64_t(mostPlacesOf("  " + textOf(at + 1, Reach)))
                    - std::int64_t(mostPlacesOf(textOf(at - before, before) + "  "));
            cheapest = std::min(cheapest, {cost, at + 1});
        }
        return cheapest.second;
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

    bool growsRight(const Spelling &spelling) const
    {
        return spelling.end < m_sought.size() && !spelling.endsInRun;
    }

    bool canGrow(const Spelling &spelling) const
    {
        return (growsRight(spelling) || (spelling.begin > 0 && !spelling.startsInRun))
               && spelling.text.size() < LongestGrown;
    }

    /// What a spelling can take in next.
    struct Step
    {
        bool right = false;
        char32_t next = 0;
        bool allowsRun = false;
    };

    Step stepOf(const Spelling &spelling) const
    {
        const bool right = growsRight(spelling);
        const char32_t last = m_sought[right ? spelling.end - 1 : spelling.begin];
        const char32_t next = m_sought[right ? spelling.end : spelling.begin - 1];
        return {right, next,
                m_easing.isLoose
                    && (last == ' ' || (text::isOfUnspacedWriting(last) && text::isOfUnspacedWriting(next)))};
    }

    bool continues(const Spelling &spelling, bool right, const Variant &variant) const
    {
        return fits(variant.image.view(),
                    std::ptrdiff_t(right ? spelling.end : spelling.begin - variant.image.size));
    }

    void extend(const Spelling &spelling)
    {
        const Step step = stepOf(spelling);
        const auto extendBy = [&](const Variant &variant) {
            const std::size_t size = variant.image.size;
            const bool isRun = step.allowsRun && variant.image.characters.front() == ' ';
            if (!isRun && !continues(spelling, step.right, variant))
                return;
            Spelling longer = spelling;
            if (isRun)
                (step.right ? longer.endsInRun : longer.startsInRun) = true;
            else
                cover(longer, size, step.right);
            offer(std::move(longer), variant.character, step.right);
        };
        extendBy({step.next, {{step.next}, 1}});
        if (step.allowsRun)
            extendBy({' ', {{' '}, 1}});
        std::ranges::for_each(m_variants, extendBy);
    }

    void cover(Spelling &spelling, std::size_t characters, bool right) const
    {
        if (right)
            spelling.end = std::min(spelling.end + characters, m_sought.size());
        else
            spelling.begin -= std::min(spelling.begin, characters);
    }

    static void add(Spelling &spelling, char32_t character, bool right)
    {
        std::string added;
        text::appendCharacter(added, character);
        spelling.text.insert(right ? spelling.text.size() : 0, added);
        spelling.beforeAnchor += !right;
    }

    void offer(Spelling spelling, char32_t character, bool right)
    {
        add(spelling, character, right);
        // Where there is no choice, the index need not be asked.
        while (canGrow(spelling)) {
            const Step step = stepOf(spelling);
            if (step.allowsRun || std::ranges::any_of(m_variants, [&](const Variant &variant) {
                    return continues(spelling, step.right, variant);
                }))
                break;
            cover(spelling, 1, step.right);
            add(spelling, step.next, step.right);
        }
        spelling.mostPlaces = mostPlacesOf(spelling.text);
        if (spelling.mostPlaces > ManyPlaces && m_sought[right ? spelling.end - 1 : spelling.begin] == ' ')
            (right ? spelling.endsInRun : spelling.startsInRun) = false;
        if (spelling.mostPlaces > 0)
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
