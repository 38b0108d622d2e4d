#pragma once

#include <QCoreApplication>

namespace gramscope {

/// Translates the messages of code that is not a QObject: `Tr::tr("…")`.
struct Tr
{
    Q_DECLARE_TR_FUNCTIONS(gramscope::Tr)
};

} // namespace gramscope
