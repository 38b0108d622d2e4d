#include "engine/core/languages.h"
#include "engine/core/tr.h"
#include "engine/jobs/runner.h"
#include "engine/platform/process.h"
#include "ui/common/icons.h"
#include "ui/shell/mainwindow.h"

#include <QApplication>
#include <QCommandLineParser>

using namespace gramscope;
using namespace Qt::StringLiterals;

namespace {

/// Exits after --help, --version or a mistake.
QStringList parseArguments()
{
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Explore text as you type"));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(u"paths"_s,
                                 Tr::tr("A corpus or a bundle to open, or files to build a corpus from."),
                                 u"[CORPUS | BUNDLE | INPUT...]"_s);
    parser.process(QCoreApplication::arguments());
    return parser.positionalArguments();
}

int runWindow(ui::Session session, const QStringList &paths)
{
    ui::MainWindow window(std::move(session));
    window.show();
    window.start(paths);
    return QApplication::exec();
}

} // namespace

int main(int argc, char **argv)
{
    platform::outliveFileSizeLimit();
    QCoreApplication::setApplicationName(u"gramscope"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(GRAMSCOPE_VERSION));

    // These need no screen.
    if (argc == 2
        && QStringList{u"-h"_s, u"--help"_s, u"-v"_s, u"--version"_s}.contains(
            QString::fromLocal8Bit(argv[1]))) {
        const QCoreApplication application(argc, argv);
        parseArguments();
    }

    QGuiApplication::setApplicationDisplayName(u"Gramscope"_s);
    QGuiApplication::setDesktopFileName(u"io.github.gramscope.Gramscope"_s);
    const QApplication application(argc, argv);
    QApplication::setWindowIcon(ui::applicationIcon());

    ui::Session session = ui::SessionFile::load();
    QLocale::setDefault(installLanguage(session.language));
    const int status = runWindow(std::move(session), parseArguments());

    // Work that was cancelled by closing the window clears up after itself.
    jobs::Runner::waitForAll();
    return status;
}
