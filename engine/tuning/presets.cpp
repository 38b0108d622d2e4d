#include "engine/tuning/presets.h"

#include "engine/core/tr.h"
#include "engine/settings/table.h"

namespace gramscope::tuning {

namespace {

struct PresetRow
{
    const char *key;
    const char *smallest;
    const char *fastest;
};

/// The sweeps show what each value costs and gains.
constexpr PresetRow PresetRows[] = {
    {"substring.mode", "fingerprints", "lists"},
    {"substring.grow-above", "auto", "256"},
    {"lexicon.n", "2", "auto"},
    {"lexicon.block", "32", "1"},
    {"ngram.block", "256", "16"},
    {"phrase.ngrams", "smallest", "fastest"},
    {"cql.bitmaps", "8", "128"},
};

} // namespace

QString presetTitle(Preset preset)
{
    switch (preset) {
    case Preset::Smallest:
        return Tr::tr("Smallest");
    case Preset::Balanced:
        return Tr::tr("Balanced");
    case Preset::Fastest:
        return Tr::tr("Fastest");
    }
    Q_UNREACHABLE();
}

QStringList presetKeys(IndexKind kind)
{
    QStringList keys;
    for (const PresetRow &row : PresetRows) {
        if (settings::setting(row.key).group() == indexName(kind))
            keys << QString::fromLatin1(row.key);
    }
    return keys;
}

settings::Settings withPreset(settings::Settings settings, IndexKind kind, Preset preset)
{
    for (const PresetRow &row : PresetRows) {
        const settings::Setting &setting = settings::setting(row.key);
        if (setting.group() != indexName(kind))
            continue;
        const std::array values{row.smallest, setting.defaultValue, row.fastest};
        settings.set(row.key, QString::fromLatin1(values.at(std::size_t(preset))));
    }
    return settings;
}

} // namespace gramscope::tuning
