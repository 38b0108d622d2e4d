#include "tests/support/suite.h"

#include <QApplication>

int main(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM",
            qgetenv("GRAMSCOPE_TEST_PLATFORM").isEmpty() ? "offscreen" : qgetenv("GRAMSCOPE_TEST_PLATFORM"));
    const QApplication application(argc, argv);
    QApplication::setApplicationName(QStringLiteral("gramscope"));
    QApplication::setOrganizationName(QStringLiteral("gramscope"));
    return gramscope::test::runSuites(QApplication::arguments());
}
