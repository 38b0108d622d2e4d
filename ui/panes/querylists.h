#pragma once

#include "ui/models/linemarks.h"

#include <QStringList>

namespace gramscope::ui {

using MarksByQuery = QMap<QString, LineMarks>;

/// The queries that a pane remembers.
struct QueryLists
{
    static constexpr qsizetype LongestHistory = 200;

    void remember(const QString &query);
    void toggleSaved(const QString &query);

    QStringList history; ///< Of this corpus, the latest first.
    QStringList saved; ///< For every corpus.
    MarksByQuery marks; ///< Of this corpus.
};

} // namespace gramscope::ui
