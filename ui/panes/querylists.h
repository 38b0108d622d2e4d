#pragma once

#include <QStringList>

namespace gramscope::ui {

/// The queries that a pane remembers.
struct QueryLists
{
    static constexpr qsizetype LongestHistory = 200;

    void remember(const QString &query);
    void toggleSaved(const QString &query);

    QStringList history; ///< Of this corpus, the latest first.
    QStringList saved; ///< For every corpus.
};

} // namespace gramscope::ui
