#pragma once

#include <QTreeWidget>

namespace gramscope::ui {

/// A short table of texts, with figures beside them, from which a click or Enter picks a row.
class PickList : public QTreeWidget
{
    Q_OBJECT

public:
    explicit PickList(const QStringList &headings, QWidget *parent = nullptr);

    void setRows(const QList<QStringList> &rows);

Q_SIGNALS:
    void picked(int row);

protected:
    void keyPressEvent(QKeyEvent *event) override;
};

} // namespace gramscope::ui
