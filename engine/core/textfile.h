#pragma once

#include <QStringList>

namespace gramscope {

/// The lines of a small file that the user typed, such as a list of queries or words, in UTF-8 or in
/// whatever its byte-order mark says. Empty lines are kept, so that lines can be counted. Throws
/// Error::Kind::Usage if the file cannot be read or is not Unicode.
QStringList readLines(const QString &path);

} // namespace gramscope
