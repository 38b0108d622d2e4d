#include "engine/core/choice.h"

#include "engine/core/tr.h"

namespace gramscope {

Error invalidValue(const QString &value, const QString &option, const QString &valid)
{
    return {Error::Kind::Usage, Tr::tr("“%1” is not a value of %2. Valid values: %3.")
                                    .arg(value, QStringLiteral("--") + option, valid)};
}

int placeAmong(const QStringList &choices, const QString &value, const QString &option)
{
    if (!choices.contains(value))
        throw invalidValue(value, option, choices.join(QStringLiteral(", ")));
    return int(choices.indexOf(value));
}

} // namespace gramscope
