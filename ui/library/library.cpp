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

QString vacantPath(const QString &stem, const QString &suffix)
{
    QString path = stem + suffix;
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = stem + u' ' + QString::number(number) + suffix;
    return path;
}

QString vacantCorpusPath(const QString &folder, const QString &title)
{
    return vacantPath(
        QDir(folder).absoluteFilePath(corpus::folderNameFor(title)).chopped(corpus::CorpusSuffix.size()),
        corpus::CorpusSuffix);
}

} // namespace gramscope::ui
