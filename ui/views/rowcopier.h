#pragma once

#include "engine/jobs/runner.h"

namespace gramscope::ui {

class ResultTable;

/// Puts the selected rows of a table on the clipboard, reading those that are not at hand in the background.
class RowCopier : public QObject
{
    Q_OBJECT

public:
    /// It belongs to the table, and answers its requests.
    explicit RowCopier(ResultTable *table);

    void copy();

Q_SIGNALS:
    void announced(const QString &sentence);

private:
    ResultTable *m_table;
    jobs::Runner m_runner;
};

} // namespace gramscope::ui
