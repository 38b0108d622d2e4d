#include "engine/regex/pieces.h"

#include "engine/text/utf8.h"

#include <absl/container/flat_hash_map.h>

namespace gramscope::regex {

namespace {

constexpr std::size_t MostInClass = 10;
constexpr std::size_t MostCombinations = 100;
constexpr std::size_t LongestPiece = 32;

using Texts = std::vector<std::string>;

void makeDistinct(Texts &texts)
{
    std::ranges::sort(texts);
    texts.erase(std::unique(texts.begin(), texts.end()), texts.end());
}

/// Each of the one before each of the other, unless those would be too many or too long.
std::optional<Texts> combined(const Texts &starts, const Texts &ends)
{
    if (starts.size() * ends.size() > MostCombinations)
        return std::nullopt;
    Texts all;
    for (const std::string &start : starts) {
        for (const std::string &end : ends) {
            if (all.emplace_back(start + end).size() > LongestPiece)
                return std::nullopt;
        }
    }
    makeDistinct(all);
    return all;
}

class PieceFinder
{
public:
    struct Summary
    {
        std::optional<Texts> matches; ///< All of them, if they are few.
        Pieces best;
    };

    PieceFinder(text::Folding folding, const std::function<std::uint64_t(const std::string &)> &costOf)
        : m_folding(folding)
        , m_costOf(costOf)
    {
    }

    Summary summarise(const Expression &expression)
    {
        switch (expression.kind) {
        case Expression::Kind::Assertion:
            return {Texts(1)};
        case Expression::Kind::Character:
            return {foldedCharactersOf(expression.characters)};
        case Expression::Kind::Choice:
            return ofChoice(expression.parts);
        case Expression::Kind::Repeat:
            return ofRepeat(expression);
        case Expression::Kind::Sequence:
            break;
        }
        std::vector<Summary> parts;
        for (const Expression &part : expression.parts)
            parts.push_back(summarise(part));
        return ofSequence(parts);
    }

    Pieces bestOf(Summary summary)
    {
        if (summary.matches)
            offer(summary.best, *summary.matches);
        return std::move(summary.best);
    }

private:
    std::optional<Texts> foldedCharactersOf(const CharacterSet &set) const
    {
        const std::optional<std::u32string> characters = set.listed(MostInClass);
        if (!characters)
            return std::nullopt;
        Texts texts;
        for (const char32_t character : *characters)
            text::appendCharacter(texts.emplace_back(), text::foldCharacter(character, m_folding));
        makeDistinct(texts);
        return texts;
    }

    Summary ofChoice(const std::vector<Expression> &options)
    {
        Summary all{Texts()};
        bool eachHasPieces = true;
        for (const Expression &option : options) {
            Summary own = summarise(option);
            if (all.matches && own.matches && all.matches->size() < MostCombinations)
                all.matches->insert(all.matches->end(), own.matches->begin(), own.matches->end());
            else
                all.matches.reset();
            const Pieces pieces = bestOf(std::move(own));
            eachHasPieces &= !pieces.empty();
            all.best.insert(all.best.end(), pieces.begin(), pieces.end());
        }
        all.best.resize(eachHasPieces ? all.best.size() : 0);
        makeDistinct(all.best);
        return all;
    }

    Summary ofRepeat(const Expression &repeat)
    {
        Summary body = summarise(repeat.parts.front());
        if (repeat.least == 0 && repeat.most == 1 && body.matches) {
            body.matches->emplace_back();
            return {std::move(body.matches)};
        }
        std::vector<Summary> copies(std::min<std::size_t>(repeat.least, LongestPiece), body);
        if (copies.size() != repeat.most)
            copies.emplace_back();
        return ofSequence(copies);
    }

    /// Neighbours whose matches are known make runs.
    Summary ofSequence(const std::vector<Summary> &parts)
    {
        Summary whole;
        Texts run(1);
        bool isOneRun = true;
        for (const Summary &part : parts) {
            offer(whole.best, part.best);
            std::optional<Texts> longer = part.matches ? combined(run, *part.matches) : std::nullopt;
            if (!longer || longer->size() > run.size())
                offer(whole.best, run);
            isOneRun &= longer.has_value();
            run = longer ? std::move(*longer) : part.matches.value_or(Texts(1));
        }
        offer(whole.best, run);
        if (isOneRun)
            whole.matches = std::move(run);
        return whole;
    }

    void offer(Pieces &best, const Texts &texts)
    {
        if (!texts.empty() && std::ranges::none_of(texts, &std::string::empty)
            && (best.empty() || costOf(texts) < costOf(best)))
            best = texts;
    }

    std::uint64_t costOf(const Texts &texts)
    {
        std::uint64_t sum = 0;
        for (const std::string &text : texts) {
            const auto [known, isNew] = m_costs.try_emplace(text);
            sum += known->second = isNew ? m_costOf(text) : known->second;
        }
        return sum;
    }

    text::Folding m_folding;
    const std::function<std::uint64_t(const std::string &)> &m_costOf;
    absl::flat_hash_map<std::string, std::uint64_t> m_costs;
};

} // namespace

Pieces cheapestPieces(const Expression &expression, text::Folding folding,
                      const std::function<std::uint64_t(const std::string &)> &costOf)
{
    PieceFinder finder(folding, costOf);
    return finder.bestOf(finder.summarise(expression));
}

} // namespace gramscope::regex
