#pragma once

#include "tests/support/property.h"

#include <QRegularExpression>

namespace gramscope::test {

/// A random regular expression, in our syntax and for PCRE, which the tests take as the judge.
struct AnyExpression
{
    /// Its literals are made of the letters, which are no operators.
    explicit AnyExpression(const std::vector<std::string> &letters, int depth = 0)
    {
        for (std::int64_t parts = any::integer(1, 4); parts > 0; --parts)
            addPart(letters, depth);
    }

    /// The starts and ends of the hits, in characters.
    std::vector<std::pair<std::size_t, std::size_t>> hitsIn(const std::u32string &text, bool matchCase) const
    {
        const QRegularExpression judge(
            QString::fromStdString("(*NOTEMPTY)(*UCP)" + std::string(matchCase ? "" : "(?i)") + theirs));
        require(judge.isValid(), theirs);
        const QString subject = QString::fromStdU32String(text);
        std::vector<std::pair<std::size_t, std::size_t>> hits;
        qsizetype done = 0;
        std::size_t characters = 0;
        const auto placeOf = [&](qsizetype unit) {
            for (; done < unit; ++done)
                characters += !subject[done].isLowSurrogate();
            return characters;
        };
        for (const QRegularExpressionMatch &match : judge.globalMatch(subject)) {
            const std::size_t start = placeOf(match.capturedStart());
            hits.emplace_back(start, placeOf(match.capturedEnd()));
        }
        return hits;
    }

    std::string ours;
    std::string theirs;

private:
    void add(const std::string &own, const std::string &other = {})
    {
        ours += own;
        theirs += other.empty() ? own : other;
    }

    void addPart(const std::vector<std::string> &letters, int depth)
    {
        const std::string word = R"([\w\p{M}])";
        const std::string edge = "(?:(?<=" + word + ")(?!" + word + ")|(?<!" + word + ")(?=" + word + "))";
        const std::int64_t kind = any::integer(0, 11);
        if (kind == 0) {
            const auto [own, other] =
                any::of<std::pair<std::string, std::string>>({{"^", "(?<![^\n])"},
                                                              {"$", "(?![^\n])"},
                                                              {"\\b", edge},
                                                              {"\\B", "(?!" + edge + ")"},
                                                              {"\\A", ""},
                                                              {"\\z", ""}});
            return add(own, other);
        }
        if (kind <= 2 && depth < 2) {
            // Engines differ on loops whose bodies can be empty, and the judge would take too long over
            // nested ones.
            const AnyExpression one(letters, depth + 1);
            const AnyExpression other(letters, depth + 1);
            add("(" + one.ours + "|" + other.ours + ")", "(?:" + one.theirs + "|" + other.theirs + ")");
            return add(any::of<std::string>({"", "", "?", "??"}));
        }
        if (kind == 3)
            add("\\w", word);
        else if (kind == 4 && any::integer(0, 4) == 0)
            add("\\p{Cyrillic}",
                "\\p{sc=Cyrillic}"); // Else the judge adds the accents that go with the script.
        else if (kind == 4)
            add(any::of<std::string>({".", "\\s", "\\S", "\\d"}));
        else if (kind == 5)
            add(any::of<std::string>({"[", "[^"}) + any::of(letters) + any::of(letters) + "]");
        else
            add("(?:" + any::of(letters) + any::text(letters, 3) + ")");
        add(any::of<std::string>({"", "", "", "", "", "?", "*", "+", "+?", "{2}", "{0,3}", "{2,}?"}));
    }
};

} // namespace gramscope::test
