#include "engine/ingest/rtf/rtfwords.h"

#include "engine/ingest/base/strings.h"

#include <unordered_map>

namespace gramscope::ingest {

namespace {

/// Each value with the words that have it, with a space between each two.
template<typename Value>
class WordTable
{
public:
    WordTable(std::initializer_list<std::pair<Value, std::string_view>> rows)
    {
        for (auto [value, words] : rows) {
            while (!words.empty())
                m_values.emplace(takeUntil(words, ' '), value);
        }
    }

    std::optional<Value> find(std::string_view word) const
    {
        const auto found = m_values.find(word);
        return found == m_values.end() ? std::nullopt : std::optional(found->second);
    }

private:
    std::unordered_map<std::string_view, Value> m_values;
};

} // namespace

std::optional<RtfDestination> rtfDestination(std::string_view word, RtfDestination outer)
{
    using enum RtfDestination;
    static const WordTable<RtfDestination> inInformation{
        {Title, "title"}, {Author, "author"}, {Created, "creatim"}};
    static const WordTable<RtfDestination> elsewhere{
        {Aside, "footnote shptxt dptxbxtext"},
        {Wrapper, "shp shpgrp shpinst do upr moMath moMathPara"},
        {Revealed, "ud mr"},
        {Fonts, "fonttbl"},
        {Information, "info"},
        {Ignored, "colortbl stylesheet listtable listoverridetable revtbl filetbl pict nonshppict objdata "
                  "fldinst header headerl headerr headerf footer footerl footerr footerf listtext pntext "
                  "pntxta pntxtb annotation atnid atnauthor xe tc bkmkstart bkmkend sp shprslt nonesttables "
                  "ftnsep ftnsepc ftncn aftnsep aftnsepc aftncn mmathPict template"},
    };
    if (outer == Ignored)
        return std::nullopt;
    if (outer == Information && !isOneOf(word, "upr ud"))
        return inInformation.find(word);
    return outer == Information ? Information : elsewhere.find(word);
}

Prose::Gap rtfGap(std::string_view word)
{
    static const WordTable<Prose::Gap> gaps{
        {Prose::Gap::Paragraph, "par sect cell nestcell row nestrow"},
        {Prose::Gap::Line, "line page column"},
        {Prose::Gap::Space, "tab emspace enspace qmspace"},
    };
    return gaps.find(word).value_or(Prose::Gap::None);
}

std::string_view rtfSign(std::string_view word)
{
    static const WordTable<std::string_view> signs{
        {"—", "emdash"},    {"–", "endash"},    {"‘", "lquote"},   {"’", "rquote"},
        {"“", "ldblquote"}, {"”", "rdblquote"}, {"•", "bullet"},   {"-", "_"},
        {"\u00a0", "~"},    {"\u200c", "zwnj"}, {"\u200d", "zwj"},
    };
    return signs.find(word).value_or("");
}

} // namespace gramscope::ingest
