#include "tests/support/files.h"

#include <stdexcept>

namespace gramscope::test {

QString Folder::write(QAnyStringView name, QByteArrayView content) const
{
    QDir().mkpath(QFileInfo(path(name)).path());
    writeFile(path(name), content);
    return path(name);
}

QByteArray readFile(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("cannot read " + path.toStdString());
    return file.readAll();
}

void writeFile(const QString &path, QByteArrayView content)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content.toByteArray()) != content.size())
        throw std::runtime_error("cannot write " + path.toStdString());
}

} // namespace gramscope::test
