#include "ui/library/library.h"

#include "engine/corpus/maintenance.h"

#include <QDir>
#include <QStandardPaths>

namespace gramscope::ui {

QString libraryFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
           + QStringLiteral("/gramscope/corpora");
}

QString vacantCorpusPath(const QString &folder, const QString &title)
{
    const QString stem =
        QDir(folder).absoluteFilePath(corpus::folderNameFor(title)).chopped(corpus::CorpusSuffix.size());
    QString path = stem + corpus::CorpusSuffix;
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = stem + u' ' + QString::number(number) + corpus::CorpusSuffix;
    return path;
}

} // namespace gramscope::ui
