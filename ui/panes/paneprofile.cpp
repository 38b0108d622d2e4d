#include "ui/panes/paneprofile.h"

#include "engine/core/tr.h"

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

// The examples all find something in the sample corpus.

PaneProfile substringProfile()
{
    return {
        .prompt = Tr::tr("Type any text"),
        .purpose = Tr::tr("Find any run of characters, exactly as typed."),
        .examples =
            {
                {u"light"_s, Tr::tr("Also inside words, as in “delight”")},
                {u"in the beginning"_s, Tr::tr("Several words, even across a line break")},
                {u"ness of"_s, Tr::tr("The end of one word, and the next")},
                {u"? and"_s, Tr::tr("Punctuation; no character is special")},
            },
    };
}

PaneProfile lexiconProfile()
{
    return {
        .prompt = Tr::tr("Type a word or a pattern, such as *ness"),
        .purpose = Tr::tr("List the words that fit a pattern."),
        .listTitle = Tr::tr("Word list"),
        .examples =
            {
                {u"*ness"_s, Tr::tr("Any run of characters")},
                {u"s?ng"_s, Tr::tr("Any one character")},
                {u"[bcf]all"_s, Tr::tr("One of these characters")},
                {u"[^aeiou]y"_s, Tr::tr("Any character but these")},
                {u"un*{able,ible}"_s, Tr::tr("One of these parts")},
                {u"/.{15,}/"_s, Tr::tr("A regular expression")},
            },
    };
}

PaneProfile ngramProfile()
{
    return {
        .prompt = Tr::tr("Type up to five words, with * for those you seek"),
        .purpose = Tr::tr("See which words fill the gaps, commonest first."),
        .listTitle = Tr::tr("N-gram list"),
        .options = {{"shorter", Tr::tr("Shorter too"),
                     Tr::tr("Add n-grams that end before the last wildcards"), &Search::shorter}},
        .examples =
            {
                {u"the * of the *"_s, Tr::tr("Any one word")},
                {u"the _ of *"_s, Tr::tr("Any one word, with its rows merged")},
                {u"out ... land"_s, Tr::tr("Any number of words")},
                {u"a [great little] *"_s, Tr::tr("One of these words")},
                {u"{it is not}"_s, Tr::tr("These words in any order")},
                {u"*ness and *ness"_s, Tr::tr("Words that fit a pattern")},
            },
    };
}

PaneProfile phraseProfile()
{
    return {
        .prompt = Tr::tr("Type words or a \"phrase\""),
        .purpose = Tr::tr("Find the documents that fit best."),
        .listTitle = Tr::tr("Documents"),
        .options =
            {
                {"autoPhrase", Tr::tr("Phrase first"),
                 Tr::tr("Try bare words as a phrase, then all of them, then any"), &Search::autoPhrase},
                {"proximity", Tr::tr("Score whole phrases"),
                 Tr::tr("Count a phrase as one term, not word by word"), &Search::proximity},
            },
        .examples =
            {
                {u"valley of the shadow"_s, Tr::tr("These words, best of all side by side")},
                {u"\"milk and honey\""_s, Tr::tr("Exactly this phrase")},
                {u"+wine +bread"_s, Tr::tr("Both words")},
                {u"+shepherd -sheep"_s, Tr::tr("One word without the other")},
            },
    };
}

} // namespace

PaneProfile profileOf(IndexKind kind)
{
    constexpr std::array makers{substringProfile, lexiconProfile, ngramProfile, phraseProfile};
    PaneProfile profile = makers[std::size_t(kind)]();
    profile.options.push_back({"matchCase", Tr::tr("Match case"),
                               Tr::tr("Tell capitals and small letters apart"), &Search::matchCase});
    return profile;
}

} // namespace gramscope::ui
