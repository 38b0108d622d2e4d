#pragma once

#include <QWidget>

class QListWidget;

namespace gramscope::ui {

/// The files and folders to read, with buttons to change them. It also takes drops.
class SourceList : public QWidget
{
    Q_OBJECT

public:
    explicit SourceList(const QStringList &paths, QWidget *parent = nullptr);

    QStringList paths() const;
    void addPaths(const QStringList &paths);

Q_SIGNALS:
    void changed();

protected:
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void browse(bool forFolder);

    QListWidget *m_list;
};

} // namespace gramscope::ui
