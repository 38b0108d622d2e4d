#include "tests/support/suite.h"

#include "engine/jobs/runner.h"

#include <QTemporaryDir>

#include <map>

namespace gramscope::test {

namespace {

auto &suites()
{
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

} // namespace

bool registerSuite(const char *className, std::function<std::unique_ptr<QObject>()> make)
{
    return suites().emplace(QString::fromLatin1(className).toLower().chopped(4), std::move(make)).second;
}

int runSuites(QStringList arguments)
{
    const QTemporaryDir home;
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"})
        qputenv(variable, home.filePath(QString::fromLatin1(variable)).toLocal8Bit());
    qputenv("GRAMSCOPE_BUNDLE_PROGRAM", BUNDLE_PROGRAM);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));

    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !suites().contains(wanted)) {
        qCritical() << "No test class for" << wanted;
        return 2;
    }
    int failures = 0;
    for (const auto &[name, make] : suites()) {
        if (wanted.isEmpty() || name == wanted)
            failures += QTest::qExec(make().get(), arguments);
    }
    jobs::Runner::waitForAll();
    return failures == 0 ? 0 : 1;
}

std::optional<Error> errorOf(const std::function<void()> &call)
{
    try {
        call();
    } catch (const Error &error) {
        return error;
    }
    return std::nullopt;
}

} // namespace gramscope::test
