#include "engine/ingest/lines/tagsets.h"

#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"

#include <set>

namespace gramscope::ingest {

namespace {

/// Brown writes its tags in lower case, and adds to them after a hyphen, a plus or a dollar sign.
bool isCommonTag(std::string_view tag)
{
    static const RE2 common(
        "(?i)(?:"
        // Penn and Brown
        "at|be[dgmnrz]?z?|cc|cd|cs|dt[isx]?|ex|hv[dgnz]?|in|jj[rst]?|md|nn[ps]?s?|nps?|pos|pp[slo]?s?|prp|ql|"
        "rb[rs]?|rp|sent|to|uh|v[bhv][dgnpz]?|wdt|wp[so]?|wrb|"
        // CLAWS 5 and 7
        "aj[0cs]|at[01]|av[0pq]|cj[cst]|crd|d[dt][012q]?|dps|ii|io|n[np][012]|pn[ipqx1]|pp[hi][so]?[12]|pr["
        "fp]|"
        "pu[lnqr]|rr|to0|v[bdhvm][0bdginrz]|xx0?|"
        // STTS
        "adj[ad]|appr|art|kon|kous|ne|pper|v[amv](?:fin|inf|pp)"
        ")(?:[-+$*].*)?");
    return isUniversalTag(tag) || matchesWhole(tag, common);
}

} // namespace

bool isUniversalTag(std::string_view tag)
{
    return isOneOf(tag, "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X");
}

bool isShapedAsTag(std::string_view tag)
{
    constexpr std::size_t LongestTag = 24;
    if (tag.empty() || tag.size() > LongestTag || isDigit(tag.front()))
        return false;
    const bool hasCapitals =
        std::ranges::any_of(tag, [](char byte) { return byte != text::asciiLower(byte); });
    return hasCapitals || !isAsciiLetter(tag.front()) || !contains(tag, ".");
}

bool isClauseMark(std::string_view word)
{
    return isOneOf(word, ". , ; ! ? 。 ， 、 ！ ？ । ، ؟");
}

bool areCommonTags(std::span<const std::string_view> tags)
{
    constexpr std::size_t FewestKinds = 3;
    std::set<std::string_view> kinds;
    std::size_t common = 0;
    for (const std::string_view tag : tags) {
        if (kinds.contains(tag) || isCommonTag(tag)) {
            kinds.insert(tag);
            ++common;
        }
    }
    // "in", "at" and "to" also end the names in programs.
    const auto isNoun = [](std::string_view tag) {
        return text::asciiLower(tag.front()) == 'n' || tag == "PROPN";
    };
    return kinds.size() >= FewestKinds && 2 * common >= tags.size() && std::ranges::any_of(kinds, isNoun);
}

} // namespace gramscope::ingest
