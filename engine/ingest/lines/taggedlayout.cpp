#include "engine/ingest/lines/taggedlayout.h"

#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/tagsets.h"
#include "engine/ingest/lines/tokenwriter.h"

#include <set>

namespace gramscope::ingest {

namespace {

constexpr std::string_view TagSeparators = "/_|";

using Items = std::vector<std::string_view>;
using Halves = std::pair<std::string_view, std::string_view>;

Halves cutAt(std::string_view text, std::size_t at)
{
    return at == text.npos ? Halves{text, {}} : Halves{text.substr(0, at), text.substr(at + 1)};
}

/// The separator that has as many before it as after it; of two in the middle, the later.
std::size_t middleSeparator(std::string_view text, char separator)
{
    std::size_t at = text.find(separator);
    for (auto before = std::ranges::count(text, separator) / 2; before > 0; --before)
        at = text.find(separator, at + 1);
    return at;
}

/// A token ends at a blank, or at a closing tag that touches it.
std::size_t tokenLength(std::string_view text)
{
    std::size_t length = 0;
    while (length < text.size() && !isBlank(text[length])
           && !(text.substr(length).starts_with("</") && markupLength(text.substr(length)) > 0))
        ++length;
    return length;
}

/// The first tokens. Other text ends the sample soon, so that it costs little.
Items sampleItems(std::string_view head)
{
    constexpr std::size_t Plenty = 2000;
    constexpr std::size_t LongestPreamble = 200;
    Items items;
    std::size_t bare = 0;
    while (items.size() < Plenty && bare < LongestPreamble + items.size() / 2) {
        const std::string_view item = takeTaggedItem(head);
        if (item.empty())
            break;
        if (markupLength(item) == 0) {
            items.push_back(item);
            bare += item.find_first_of(TagSeparators) == item.npos;
        }
    }
    return items;
}

/// How a sample fares under one layout.
struct TagCensus
{
    TagCensus(const Items &items, TaggedLayout tried)
        : layout(tried)
    {
        for (const std::string_view item : items) {
            if (const auto token = layout.split(item); token && isShapedAsTag(token->tag)) {
                tags.push_back(token->tag);
                marks += isClauseMark(token->word);
            }
        }
    }

    std::size_t kinds() const { return std::set(tags.begin(), tags.end()).size(); }

    /// Tags of an unknown set are few and recur, and are given to punctuation too.
    bool showsOwnTagset() const
    {
        constexpr std::size_t FewestKinds = 4;
        return 50 * marks >= tags.size() && 3 * marks <= tags.size() && kinds() >= FewestKinds
               && 3 * kinds() <= tags.size();
    }

    TaggedLayout layout;
    Items tags;
    std::size_t marks = 0;
};

TagCensus bestCensus(const Items &items)
{
    const auto countWith = [&](char separator, std::ptrdiff_t times) {
        return std::ranges::count_if(
            items, [&](std::string_view item) { return std::ranges::count(item, separator) >= times; });
    };
    const char separator = std::ranges::max(TagSeparators, {}, [&](char sign) { return countWith(sign, 1); });
    if (10 * countWith(separator, 2) <= 9 * countWith(separator, 1))
        return {items, {separator}};

    const TagCensus middle(items, {separator, TaggedLayout::Order::WordTagLemma});
    const TagCensus last(items, {separator, TaggedLayout::Order::WordLemmaTag});
    const auto merit = [&](const TagCensus &census) {
        return std::tuple(areCommonTags(census.tags), 2 * census.tags.size() > items.size(),
                          -std::ptrdiff_t(census.kinds()));
    };
    return merit(last) > merit(middle) ? last : middle;
}

} // namespace

std::string_view takeTaggedItem(std::string_view &line)
{
    for (;;) {
        line.remove_prefix(std::min(line.find_first_not_of(Blanks), line.size()));
        const std::size_t markup = markupLength(line);
        const std::string_view item = line.substr(0, markup > 0 ? markup : tokenLength(line));
        line.remove_prefix(item.size());
        if (item != "[" && item != "]" && !(item.starts_with("=====") && item.ends_with('=')))
            return item;
    }
}

std::optional<TaggedLayout> TaggedLayout::detect(std::string_view head)
{
    const Items items = sampleItems(head);
    const auto isJoined = [](std::string_view item) {
        return item.find_first_of(TagSeparators) != item.npos;
    };
    const auto isNearlyAll = [&](std::size_t count) { return count > 0 && 5 * count >= 4 * items.size(); };
    if (!isNearlyAll(std::size_t(std::ranges::count_if(items, isJoined))))
        return std::nullopt;

    const TagCensus census = bestCensus(items);
    // Names and paths stand one a line, and have no punctuation among them.
    const auto lines = std::size_t(std::count(items.front().data(), items.back().data(), '\n')) + 1;
    const bool isRunningText = census.marks > 0 || items.size() >= 2 * lines;
    const bool isTagged = isNearlyAll(census.tags.size()) && isRunningText
                          && (areCommonTags(census.tags) || census.showsOwnTagset());
    return isTagged ? std::optional(census.layout) : std::nullopt;
}

TaggedLayout TaggedLayout::likeliest(std::string_view head)
{
    return bestCensus(sampleItems(head)).layout;
}

std::optional<TaggedLayout::Token> TaggedLayout::split(std::string_view item) const
{
    const auto [rest, last] = cutAt(item, item.rfind(separator));
    Token token{rest, last};
    if (order == Order::WordLemmaTag) {
        std::tie(token.word, token.lemma) = cutAt(rest, middleSeparator(rest, separator));
    } else if (order == Order::WordTagLemma && contains(rest, {&separator, 1})) {
        // A lemma has the separators of its word, as in "and/or/CC/and/or", or else none.
        auto [front, lemma] = cutAt(item, middleSeparator(item, separator));
        if (std::ranges::count(item, separator) % 2 != 0
            || !isShapedAsTag(cutAt(front, front.rfind(separator)).second))
            std::tie(front, lemma) = Halves{rest, last};
        std::tie(token.word, token.tag) = cutAt(front, front.rfind(separator));
        token.lemma = lemma;
    }
    return token.word.empty() || token.tag.empty() ? std::nullopt : std::optional(token);
}

} // namespace gramscope::ingest
