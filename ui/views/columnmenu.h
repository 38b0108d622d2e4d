#pragma once

#include "engine/jobs/runner.h"
#include "ui/models/arrangedrows.h"

#include <QMenu>

class QToolButton;

namespace gramscope::ui {

class ResultTable;

/// Shows and hides the columns of a table, adds the documents' fields, and sorts. It deletes itself.
class ColumnMenu : public QMenu
{
    Q_OBJECT

public:
    /// It opens at `point` as soon as it knows the corpus's fields. `shown` are those that were added.
    ColumnMenu(ResultTable *table, const corpus::CorpusPtr &corpus, QStringList shown, QPoint point);

    /// For the owner of a table to open the menu with.
    static QToolButton *makeButton();

Q_SIGNALS:
    /// By the column's key, which is empty for the order that the rows had at first.
    void sortRequested(const QString &column);
    void fieldsChosen(const QStringList &fields);

private:
    void addColumns();
    void addFields(const QStringList &fields);
    void addSorting();

    ResultTable *m_table;
    QStringList m_shown;
    jobs::Runner m_loader;
};

} // namespace gramscope::ui
