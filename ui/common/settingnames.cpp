#include "ui/common/settingnames.h"

#include "engine/core/tr.h"
#include "engine/settings/table.h"

#include <QRegularExpression>

namespace gramscope::ui {

QString withSettingLabels(QString message)
{
    for (const settings::Setting &row : settings::table()) {
        if (!message.contains(QLatin1String(row.key)))
            continue;
        // Not within a longer key, nor within a path.
        const QRegularExpression key(
            QStringLiteral(R"((?<![\w/.-])%1(?![\w/-]|\.\w))").arg(QRegularExpression::escape(row.name())));
        message.replace(key, Tr::tr("“%1”").arg(row.translatedLabel()));
    }
    return message;
}

} // namespace gramscope::ui
