#pragma once

#include "engine/core/error.h"

#include <QStringList>

namespace gramscope {

/// Error::Kind::Usage, for a value that an option such as "sort" does not take.
Error invalidValue(const QString &value, const QString &option, const QString &valid);

/// The place of a value among the option's choices. Throws invalidValue().
int placeAmong(const QStringList &choices, const QString &value, const QString &option);

} // namespace gramscope
