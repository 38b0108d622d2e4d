#include "tests/engine/cql/randomquery.h"

#include "tests/support/property.h"

#include <algorithm>
#include <map>
#include <random>
#include <set>

namespace gramscope::test {

namespace {

const std::array<std::string, 3> AttributeNames{"word", "lemma", "tag"};

std::string lowered(std::string text)
{
    std::ranges::transform(text, text.begin(),
                           [](unsigned char letter) { return char(std::tolower(letter)); });
    return text;
}

} // namespace

RandomTreebank::RandomTreebank(std::size_t size, std::uint64_t seed)
{
    std::mt19937_64 random(seed);
    for (int document = -1; tokens.size() < size;) {
        // A few lemmas are common, and many are rare.
        const std::uint64_t rank = random() % (1 + random() % (1 + random() % 60));
        const std::string lemma{char('a' + rank % 26), char('a' + rank / 26)};
        std::string word = lemma + (random() % 4 == 0 ? "s" : "");
        if (random() % 5 == 0)
            word.front() = char(word.front() - 'a' + 'A');
        const std::uint64_t draw = tokens.empty() ? 0 : random() % 32;
        const int starts = draw == 0 ? 3 : draw < 3 ? 2 : draw < 7 ? 1 : 0;
        document += starts == 3;
        tokens.push_back(
            {{word, lemma, std::string(1, "NVAD"[(rank + (random() % 8 == 0)) % 4])}, starts, document});
    }
}

std::string RandomTreebank::asVerticalText() const
{
    const std::array<std::string, 4> closing{"", "</s>\n", "</s>\n</p>\n", "</s>\n</p>\n</text>\n"};
    std::string text;
    for (const Token &token : tokens) {
        text += text.empty() ? "" : closing.at(std::size_t(token.starts));
        if (token.starts == 3)
            text += "<text id=\"d" + std::to_string(token.document) + "\" gender=\""
                    + "FM"[token.document % 2] + "\">\n";
        text.append(token.starts >= 2 ? "<p>\n" : "").append(token.starts >= 1 ? "<s>\n" : "");
        text += token.values[0] + '\t' + token.values[1] + '\t' + token.values[2] + '\n';
    }
    return text + closing.back();
}

class RandomQuery::Private
{
public:
    static constexpr std::size_t Unset = SIZE_MAX;

    /// The next token, and those that have the two labels.
    using Way = std::array<std::size_t, 3>;
    using Ways = std::set<Way>;

    struct Test
    {
        std::string text;
        std::function<bool(const RandomTreebank::Token &)> holds;
    };

    struct Part
    {
        std::string text;
        /// No way goes past the limit.
        std::function<Ways(const Ways &, std::size_t limit)> advance;
        bool canBeEmpty = false;
    };

    explicit Private(const RandomTreebank &treebank)
        : tokens(treebank.tokens)
        , takesLongest(any::integer(0, 3) == 0)
        , hasLabels(any::integer(0, 3) == 0)
        , within(any::of<int>({3, 3, 2, 1}))
        , onlyWomen(any::integer(0, 4) == 0)
        , whole(anySequence(0))
        , text((takesLongest ? "(?longest) " : "") + whole.text)
    {
        std::string condition = labels == 2 ? "a.tag=b.tag" : labels == 1 ? "a.tag!=matchend.tag" : "";
        if (onlyWomen)
            condition += (condition.empty() ? "" : " & ") + std::string("match.text_gender=\"F\"");
        text += (condition.empty() ? "" : " :: " + condition)
                + (within == 1   ? " within s"
                   : within == 2 ? " within <p/>"
                                 : "");
    }

    int startsAt(std::size_t token) const { return token == tokens.size() ? 3 : tokens[token].starts; }

    std::size_t nextStart(std::size_t token, int level) const
    {
        while (startsAt(++token) < level) {
        }
        return token;
    }

    bool meetsCondition(const Way &way) const
    {
        const auto sameTags = [&](std::size_t one, std::size_t other) {
            return one != Unset && other != Unset && tokens[one].values[2] == tokens[other].values[2];
        };
        return labels == 2 ? sameTags(way[1], way[2]) : labels == 0 || !sameTags(way[1], way[0] - 1);
    }

    Test anyTest(int depth) const
    {
        const auto attribute = std::size_t(any::integer(0, 2));
        const auto valueOfAny = [&] {
            return tokens[std::size_t(any::integer(0, std::ssize(tokens) - 1))].values[attribute];
        };
        const std::string value = valueOfAny();
        const std::string &name = AttributeNames[attribute];
        switch (any::integer(0, depth < 2 ? 8 : 5)) {
        case 0:
            return {name + "!=\"" + value + '"',
                    [=](const auto &token) { return token.values[attribute] != value; }};
        case 1:
            return {name + "=\"" + value + "\"%c",
                    [=](const auto &token) { return lowered(token.values[attribute]) == lowered(value); }};
        case 2:
            return {name + "=\".*" + value.back() + '"',
                    [=](const auto &token) { return token.values[attribute].back() == value.back(); }};
        case 3: {
            const std::string other = valueOfAny();
            return {name + "=\"" + value + "|never|" + other + '"', [=](const auto &token) {
                        return token.values[attribute] == value || token.values[attribute] == other;
                    }};
        }
        case 4:
        case 5:
            return {name + "=\"" + value + '"',
                    [=](const auto &token) { return token.values[attribute] == value; }};
        case 6:
            return {"word=lemma", [](const auto &token) { return token.values[0] == token.values[1]; }};
        default:
            break;
        }
        const Test one = anyTest(depth + 1);
        const Test other = anyTest(depth + 1);
        const bool isAnd = any::flag();
        const bool isNegated = any::integer(0, 3) == 0;
        return {(isNegated ? "!(" : "(") + one.text + (isAnd ? " & " : " | ") + other.text + ')',
                [=](const auto &token) {
                    return (isAnd ? one.holds(token) && other.holds(token)
                                  : one.holds(token) || other.holds(token))
                           != isNegated;
                }};
    }

    Part anyToken()
    {
        const Test test = any::integer(0, 4) == 0 ? Test{"", [](const auto &) { return true; }} : anyTest(0);
        const std::size_t label = hasLabels && labels < 2 && any::flag() ? ++labels : 0;
        return {(label == 0   ? "["
                 : label == 1 ? "a:["
                              : "b:[")
                    + test.text + ']',
                [=, this](const Ways &ways, std::size_t limit) {
                    Ways next;
                    for (Way way : ways) {
                        if (way[0] < limit && test.holds(tokens[way[0]])) {
                            way.at(label) = way[0];
                            ++way[0];
                            next.insert(way);
                        }
                    }
                    return next;
                }};
    }

    Part anyChoice(int depth)
    {
        const Part one = anySequence(depth + 1);
        const Part other = anySequence(depth + 1);
        return {'(' + one.text + " | " + other.text + ')',
                [=](const Ways &ways, std::size_t limit) {
                    Ways next = one.advance(ways, limit);
                    next.merge(other.advance(ways, limit));
                    return next;
                },
                one.canBeEmpty || other.canBeEmpty};
    }

    /// A whole sentence, or the rest of the query inside one.
    Part anySentence(int depth)
    {
        const Part inner = anySequence(depth + 1);
        const bool closes = any::flag();
        return {"(<s> " + inner.text + (closes ? " </s>)" : ")"),
                [=, this](const Ways &ways, std::size_t limit) {
                    Ways next;
                    for (const Way &way : ways) {
                        if (startsAt(way[0]) < 1)
                            continue;
                        const std::size_t end = way[0] == tokens.size() ? Unset : nextStart(way[0], 1);
                        for (const Way &reached : inner.advance({way}, std::min(limit, end))) {
                            if (!closes || reached[0] == end)
                                next.insert(reached);
                        }
                    }
                    return next;
                },
                inner.canBeEmpty && !closes};
    }

    static Part anyRepeat(const Part &part)
    {
        const auto [sign, least, most] = any::of<std::tuple<const char *, int, int>>(
            {{"?", 0, 1}, {"*", 0, 999}, {"+", 1, 999}, {"{2}", 2, 2}, {"{0,3}", 0, 3}, {"{2,}", 2, 999}});
        return {part.text + sign,
                [part, least = least, most = most](Ways ways, std::size_t limit) {
                    Ways all;
                    for (int times = 0; !ways.empty() && times <= most;
                         ++times, ways = part.advance(ways, limit)) {
                        if (times >= least)
                            std::erase_if(ways, [&](const Way &way) { return !all.insert(way).second; });
                    }
                    return all;
                },
                least == 0 || part.canBeEmpty};
    }

    Part anySequence(int depth)
    {
        Part all{"", [](const Ways &ways, std::size_t) { return ways; }, true};
        for (auto left = any::integer(1, depth == 0 ? 4 : 2); left > 0; --left) {
            const auto shape = any::integer(0, depth < 2 ? 9 : 7);
            Part next = shape == 8                 ? anyChoice(depth)
                        : shape == 9 && depth == 0 ? anySentence(depth)
                                                   : anyToken();
            if (any::integer(0, 2) == 0)
                next = anyRepeat(next);
            all = {all.text + (all.text.empty() ? "" : " ") + next.text,
                   [first = all.advance, second = next.advance](const Ways &ways, std::size_t limit) {
                       return second(first(ways, limit), limit);
                   },
                   all.canBeEmpty && next.canBeEmpty};
        }
        return all;
    }

    const std::vector<RandomTreebank::Token> &tokens;
    bool takesLongest;
    bool hasLabels;
    int within;
    bool onlyWomen;
    std::size_t labels = 0;
    Part whole;
    std::string text;
};

RandomQuery::RandomQuery(const RandomTreebank &treebank)
    : d(std::make_unique<Private>(treebank))
{
}

RandomQuery::~RandomQuery() = default;

const std::string &RandomQuery::text() const
{
    return d->text;
}

bool RandomQuery::canMatchNothing() const
{
    return d->whole.canBeEmpty;
}

RandomQuery::Hits RandomQuery::hits() const
{
    Hits hits;
    std::set<std::size_t> taken;
    for (std::size_t start = 0; start < d->tokens.size(); ++start) {
        std::set<std::size_t> ends;
        for (const Private::Way &way :
             d->whole.advance({{start, Private::Unset, Private::Unset}}, d->nextStart(start, d->within))) {
            if (d->meetsCondition(way) && !(d->onlyWomen && d->tokens[start].document % 2 == 1))
                ends.insert(way[0]);
        }
        if (ends.empty())
            continue;
        if (d->takesLongest && (hits.empty() || hits.back().second < *ends.rbegin()))
            hits.emplace_back(start, *ends.rbegin());
        else if (!d->takesLongest && taken.insert(*ends.begin()).second)
            hits.emplace_back(start, *ends.begin());
    }
    return hits;
}

} // namespace gramscope::test
