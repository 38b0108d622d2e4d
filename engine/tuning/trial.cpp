#include "engine/tuning/trial.h"

#include "engine/core/tr.h"
#include "engine/settings/table.h"

#include <algorithm>

namespace gramscope::tuning {

settings::Settings settingsOfIndex(IndexKind kind, const settings::Settings &settings)
{
    settings::Settings own;
    for (const settings::Setting &row : settings::table()) {
        if (row.group() == indexName(kind))
            own.set(row.key, settings.text(row.key));
    }
    return own;
}

QString describeChange(const settings::Settings &from, const settings::Settings &to)
{
    return settings::describeChanges(from, to, [](const settings::Setting &row, const QString &value) {
        return row.name().section(u'.', 1) + u'=' + value;
    });
}

bool isBestTradeOff(const Trial &trial, std::span<const Trial> trials)
{
    const auto beatsIt = [&](const Trial &other) {
        return other.changedAnswers == 0 && other.bytes <= trial.bytes
               && other.latency.mean <= trial.latency.mean
               && (other.bytes < trial.bytes || other.latency.mean < trial.latency.mean);
    };
    return trial.changedAnswers == 0 && std::ranges::none_of(trials, beatsIt);
}

} // namespace gramscope::tuning
