#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "engine/core/languages.h"
#include "engine/platform/process.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    using namespace gramscope;

    platform::outliveFileSizeLimit();
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(QStringLiteral(GRAMSCOPE_VERSION));
    installLanguage({});
    try {
        platform::interruption(); // Now, since the start of its thread would hold up a short query.
        const cli::ExitStatus status = cli::run(QCoreApplication::arguments().mid(1));
        cli::flushOutput();
        return status;
    } catch (...) {
        const Error error = Error::current();
        cli::complain(error.message());
        return error.kind() == Error::Kind::Usage || error.kind() == Error::Kind::Query ? cli::BadUsage
                                                                                        : cli::Failed;
    }
}
