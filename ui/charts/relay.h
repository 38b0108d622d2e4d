#pragma once

#include <QCoreApplication>
#include <QPointer>

#include <functional>

namespace gramscope::ui {

/// Gives a function for any thread to call. It passes its value to `take` on the GUI thread, later, and
/// only if `receiver` still lives by then.
template<typename Value>
std::function<void(const Value &)> relay(QObject *receiver, std::function<void(const Value &)> take)
{
    return [guard = QPointer(receiver), take = std::move(take)](const Value &value) {
        const auto deliver = [guard, take, value] {
            if (guard)
                take(value);
        };
        QMetaObject::invokeMethod(QCoreApplication::instance(), deliver, Qt::QueuedConnection);
    };
}

} // namespace gramscope::ui
