#pragma once

#include <QCoreApplication>

namespace gramscope {

/// Translates the messages of code that is not a QObject: `Tr::tr("…")`.
struct Tr
{
    // Without the namespace, which lupdate does not always work out.
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

} // namespace gramscope
