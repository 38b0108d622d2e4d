#include "engine/lexicon/plan.h"

#include "engine/succinct/lists.h"
#include "engine/text/folding.h"
#include "engine/text/utf8.h"

namespace gramscope::lexicon {

namespace {

/// Folded texts, one of which a match has at some place.
using Choices = std::vector<std::u32string>;

constexpr std::size_t MaxChoices = 256;
constexpr std::size_t MaxPlannedGrams = 16'384;

/// Nothing if a word could hold the literal in either of two folded forms.
std::optional<std::string> foldedLiteral(std::string_view literal, text::Folding folding)
{
    std::string folded = text::foldWord(literal, folding);
    return text::isAscii(literal) || folded == foldEachCharacter(literal, folding)
               ? std::optional(std::move(folded))
               : std::nullopt;
}

void extend(Choices &starts, const Choices &ends)
{
    if (ends.size() == 1) {
        for (std::u32string &start : starts)
            start += ends.front();
        return;
    }
    Choices joined;
    for (const std::u32string &start : starts) {
        for (const std::u32string &end : ends)
            joined.push_back(start + end);
    }
    starts = std::move(joined);
}

std::optional<Choices> choicesOf(const Element &element, text::Folding folding);

std::optional<Choices> choicesOfClass(const Element &element, text::Folding folding)
{
    Choices choices;
    for (const Element::Range &range : element.ranges) {
        if (element.negated || range.last < range.first
            || choices.size() + (range.last - range.first) >= MaxChoices)
            return std::nullopt;
        for (char32_t character = range.first; character <= range.last; ++character) {
            std::string alone;
            text::appendCharacter(alone, character);
            choices.push_back(text::charactersOf(text::foldWord(alone, folding)));
            // The ranges of a regular expression know no Turkic I.
            if (character == 'I')
                choices.emplace_back(U"i");
        }
    }
    succinct::sortDistinct(choices);
    return choices;
}

std::optional<Choices> choicesOfAlternatives(const Element &element, text::Folding folding)
{
    Choices choices;
    for (const Sequence &option : element.options) {
        Choices whole(1);
        for (const Element &part : option) {
            const std::optional<Choices> next = choicesOf(part, folding);
            if (!next || choices.size() + whole.size() * next->size() > MaxChoices)
                return std::nullopt;
            extend(whole, *next);
        }
        choices.insert(choices.end(), whole.begin(), whole.end());
    }
    succinct::sortDistinct(choices);
    return choices;
}

/// Nothing if there are too many to list.
std::optional<Choices> choicesOf(const Element &element, text::Folding folding)
{
    if (element.kind == Element::Kind::Class)
        return choicesOfClass(element, folding);
    if (element.kind == Element::Kind::Alternatives)
        return choicesOfAlternatives(element, folding);
    if (element.kind != Element::Kind::Literal)
        return std::nullopt;
    const std::optional<std::string> folded = foldedLiteral(element.text, folding);
    return folded ? std::optional(Choices{text::charactersOf(*folded)}) : std::nullopt;
}

void addPart(Need &all, Need part)
{
    if (part.kind != Need::Kind::All)
        all.parts.push_back(std::move(part));
    else
        std::ranges::move(part.parts, std::back_inserter(all.parts));
}

/// Orders the parts and sums up their cost.
Need settled(Need need)
{
    if (need.kind == Need::Kind::Any && std::ranges::any_of(need.parts, &Need::isTrivial))
        return {};
    if (need.parts.size() == 1)
        return std::move(need.parts.front());
    std::ranges::sort(need.parts, {}, &Need::cost);
    for (const Need &part : need.parts) {
        need.cost += part.cost;
        if (need.kind == Need::Kind::All)
            break;
    }
    return need;
}

class Planner
{
public:
    Planner(text::Folding folding, const GramTable &grams, std::uint32_t blockCount)
        : m_folding(folding)
        , m_grams(grams)
        , m_n(grams.shape().n)
        , m_blockCount(blockCount)
    {
    }

    /// `open` is what stands just before the elements.
    Need plan(std::span<const Element> elements, Choices open, bool endsWord)
    {
        Need all;
        all.parts.reserve(16);
        bool openIsNew = false;
        const auto close = [&] {
            if (std::exchange(openIsNew, false))
                addPart(all, needOf(open));
            keepEnds(open);
        };
        for (const Element &element : elements) {
            if (const std::optional<Choices> choices = choicesOf(element, m_folding)) {
                if (open.size() * choices->size() > MaxChoices)
                    close();
                if (open.size() * choices->size() > MaxChoices)
                    open.assign(1, {});
                extend(open, *choices);
                openIsNew = true;
                continue;
            }
            close();
            if (element.kind == Element::Kind::Alternatives) {
                Need any{.kind = Need::Kind::Any};
                for (const Sequence &option : element.options)
                    any.parts.push_back(plan(option, open, endsWord && &element == &elements.back()));
                addPart(all, settled(std::move(any)));
            }
            open.assign(1, {});
        }
        if (endsWord && !open.back().empty()) {
            for (std::u32string &choice : open)
                choice += layout::Mark;
            openIsNew = true;
        }
        close();
        return settled(std::move(all));
    }

    /// Cuts each choice down to what a later gram can overlap.
    void keepEnds(Choices &choices) const
    {
        for (std::u32string &choice : choices)
            choice.erase(0, choice.size() - std::min(choice.size(), m_n - 1));
        succinct::sortDistinct(choices);
    }

private:
    Need needOf(const Choices &choices)
    {
        if (choices.size() == 1)
            return needOf(choices.front());
        Need any{.kind = Need::Kind::Any};
        for (const std::u32string &choice : choices)
            any.parts.push_back(needOf(choice));
        return settled(std::move(any));
    }

    Need needOf(const std::u32string &text)
    {
        if (text.find_first_not_of(layout::Mark) == text.npos || ++m_planned > MaxPlannedGrams)
            return {};
        if (text.size() < m_n)
            return {.kind = Need::Kind::Fragment,
                    .text = text,
                    .cost = m_grams.costOfFragment(text, m_blockCount)};
        Need all;
        all.parts.reserve(text.size());
        for (std::size_t at = 0; at + m_n <= text.size() && ++m_planned <= MaxPlannedGrams; ++at) {
            Need gram{.kind = Need::Kind::Gram, .text = text.substr(at, m_n)};
            gram.gram = m_grams.find(gram.text);
            gram.cost = gram.gram ? m_grams.listLength(*gram.gram) : 0;
            all.parts.push_back(std::move(gram));
        }
        return settled(std::move(all));
    }

    text::Folding m_folding;
    const GramTable &m_grams;
    std::size_t m_n;
    std::uint32_t m_blockCount;
    std::size_t m_planned = 0;
};

} // namespace

std::string literalPrefix(const Sequence &elements, text::Folding folding)
{
    if (elements.empty() || elements.front().kind != Element::Kind::Literal)
        return {};
    return foldedLiteral(elements.front().text, folding).value_or(std::string());
}

Need planFor(const Sequence &elements, text::Folding folding, const GramTable &grams,
             std::uint32_t blockCount, bool prefixIsKnown)
{
    Planner planner(folding, grams, blockCount);
    Choices open{{layout::Mark}};
    const std::string prefix = prefixIsKnown ? literalPrefix(elements, folding) : std::string();
    open.front() += text::charactersOf(prefix);
    planner.keepEnds(open);
    return planner.plan(std::span(elements).subspan(prefix.empty() ? 0 : 1), std::move(open), true);
}

} // namespace gramscope::lexicon
