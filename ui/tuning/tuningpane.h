#pragma once

#include "engine/corpus/corpus.h"

#include <QWidget>

#include <functional>

namespace gramscope::ui {

/// Tries other settings for an index, compares the trials, and applies the one that the user picks.
class TuningPane : public QWidget
{
    Q_OBJECT

public:
    /// Gives the queries that the user has run on this corpus. It is called on the GUI thread.
    using History = std::function<QStringList(IndexKind)>;

    explicit TuningPane(QWidget *parent = nullptr);

    /// Null for none. Work goes on if the path stays the same, and is cancelled otherwise.
    void setCorpus(const corpus::CorpusPtr &corpus);
    void setHistory(History history);

    /// Shows these settings and, unless other work is running, starts a trial of them.
    void tryOut(IndexKind kind, const settings::Settings &settings);

    /// Whether trials or a rebuild are running.
    bool isBusy() const;

Q_SIGNALS:
    /// An index was rebuilt and swapped in. The receiver hands the new snapshot to all who search.
    void corpusChanged(const gramscope::corpus::CorpusPtr &corpus);
};

} // namespace gramscope::ui
