#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "engine/core/languages.h"
#include "engine/core/tr.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    using namespace gramscope;

    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(QStringLiteral(GRAMSCOPE_VERSION));
    installLanguage({});
    try {
        const cli::ExitStatus status = cli::run(QCoreApplication::arguments().mid(1));
        cli::flushOutput();
        return status;
    } catch (...) {
        const Error error = Error::current();
        cli::complain(error.message());
        if (error.kind() == Error::Kind::Damaged && QCoreApplication::arguments().value(1) != u"verify"
            && QCoreApplication::arguments().value(1) != u"unpack")
            cli::complain(Tr::tr("“verify --repair” rebuilds what it can."));
        return error.kind() == Error::Kind::Usage || error.kind() == Error::Kind::Query ? cli::BadUsage
                                                                                        : cli::Failed;
    }
}
