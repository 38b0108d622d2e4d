#pragma once

#include <QTemporaryDir>

namespace gramscope::test {

/// A temporary folder with shorthands for its files. Names are relative to it.
class Folder
{
public:
    QString path() const { return m_folder.path(); }
    QString path(QAnyStringView name) const { return m_folder.filePath(name.toString()); }

    /// Makes the folders above the file too. Returns its path.
    QString write(QAnyStringView name, QByteArrayView content) const;

private:
    QTemporaryDir m_folder;
};

QByteArray readFile(const QString &path);
void writeFile(const QString &path, QByteArrayView content);

} // namespace gramscope::test
