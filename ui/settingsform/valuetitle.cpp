#include "ui/settingsform/valuetitle.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/format.h"
#include "engine/settings/table.h"

#include <algorithm>
#include <array>

namespace gramscope::ui {

namespace {

struct TitledValue
{
    QStringView value;
    const char *title;
};

constexpr auto TitledValues = std::to_array<TitledValue>({
    {u"true", QT_TRANSLATE_NOOP("Tr", "Yes")},
    {u"false", QT_TRANSLATE_NOOP("Tr", "No")},
    {u"file", QT_TRANSLATE_NOOP("Tr", "File")},
    {u"paragraph", QT_TRANSLATE_NOOP("Tr", "Paragraph")},
    {u"line", QT_TRANSLATE_NOOP("Tr", "Line")},
    {u"keep", QT_TRANSLATE_NOOP("Tr", "Keep")},
    {u"strip", QT_TRANSLATE_NOOP("Tr", "Leave out")},
    {u"split", QT_TRANSLATE_NOOP("Tr", "Split")},
    {u"fold", QT_TRANSLATE_NOOP("Tr", "Ignore")},
    {u"surface", QT_TRANSLATE_NOOP("Tr", "As written")},
    {u"parts", QT_TRANSLATE_NOOP("Tr", "Split")},
    {u"unicode", "Unicode"},
    {u"whitespace", QT_TRANSLATE_NOOP("Tr", "Spaces")},
    {u"any", QT_TRANSLATE_NOOP("Tr", "Any")},
    {u"tr", QT_TRANSLATE_NOOP("Tr", "Turkish")},
    {u"az", QT_TRANSLATE_NOOP("Tr", "Azerbaijani")},
    {u"combined", QT_TRANSLATE_NOOP("Tr", "Combined")},
    {u"fingerprints", QT_TRANSLATE_NOOP("Tr", "Fingerprints")},
    {u"lists", QT_TRANSLATE_NOOP("Tr", "Lists")},
    {u"sorted", QT_TRANSLATE_NOOP("Tr", "Sorted")},
    {u"first-seen", QT_TRANSLATE_NOOP("Tr", "By first use")},
    {u"none", QT_TRANSLATE_NOOP("Tr", "None")},
    {u"smallest", QT_TRANSLATE_NOOP("Tr", "Smallest")},
    {u"balanced", QT_TRANSLATE_NOOP("Tr", "Balanced")},
    {u"fastest", QT_TRANSLATE_NOOP("Tr", "Fastest")},
});

} // namespace

QString valueTitle(const settings::Setting &setting, const QString &value)
{
    if (setting.group() == u"input" && value == u"auto")
        return Tr::tr("Detect");
    if (const auto format = ingest::formatNamed(value); format && setting.name() == u"input.format")
        return ingest::formatTitle(*format);
    if (setting.name() == u"substring.grow-above" && value.toDouble() == setting.maximum)
        return Tr::tr("Never");
    // Its "split" is the name of a code.
    if (setting.name() == u"lexicon.code")
        return value;
    const auto *titled = std::ranges::find(TitledValues, QStringView(value), &TitledValue::value);
    return titled == TitledValues.end() ? value : Tr::tr(titled->title);
}

QString changeTitle(const settings::Settings &from, const settings::Settings &to)
{
    return settings::describeChanges(from, to, [](const settings::Setting &row, const QString &value) {
        return Tr::tr("%1: %2").arg(row.translatedLabel(), valueTitle(row, value));
    });
}

} // namespace gramscope::ui
