#pragma once

#include "engine/core/error.h"

#include <QTest>

#include <functional>
#include <memory>

namespace gramscope::test {

bool registerSuite(const char *className, std::function<std::unique_ptr<QObject>()> make);

/// Runs the class that the first argument names, passing the others to Qt Test; or else every class.
/// Settings and data go to a temporary home.
int runSuites(QStringList arguments);

/// The Error that a call throws, if it throws one.
std::optional<Error> errorOf(const std::function<void()> &call);

inline bool failsAs(Error::Kind kind, const std::function<void()> &call)
{
    const std::optional<Error> error = errorOf(call);
    return error && error->kind() == kind;
}

} // namespace gramscope::test

#define GRAMSCOPE_TEST(Class)                                                                                \
    const bool registered##Class =                                                                           \
        gramscope::test::registerSuite(#Class, [] { return std::make_unique<Class>(); });
