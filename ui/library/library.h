#pragma once

#include <QString>

namespace gramscope::ui {

/// Where new and unpacked corpora go unless the user says otherwise. It may not exist yet.
QString libraryFolder();

/// A path in `folder` that suits the title and is not taken. It looks at the disk.
QString vacantCorpusPath(const QString &folder, const QString &title);

/// With a number between the two, if that path is taken. It reads the disk.
QString vacantPath(const QString &stem, const QString &suffix);

} // namespace gramscope::ui
