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
    QStringList changes;
    for (const settings::Setting &row : settings::table()) {
        if (from.text(row.key) == to.text(row.key))
            continue;
        const QString value = row.type == settings::Setting::Type::Lines
                                  ? Tr::tr("(a list of %L1)").arg(to.list(row.key).size())
                                  : to.text(row.key);
        changes << row.name().section(u'.', 1) + u'=' + value;
    }
    return changes.join(QStringLiteral(", "));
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
