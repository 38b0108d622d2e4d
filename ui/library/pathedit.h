#pragma once

#include <QWidget>

class QLineEdit;

namespace gramscope::ui {

/// A place to write to, typed or picked.
class PathEdit : public QWidget
{
    Q_OBJECT

public:
    enum class Target { Folder, Bundle };

    PathEdit(Target target, const QString &path, QWidget *parent = nullptr);

    /// With a leading ~ expanded.
    QString path() const;

Q_SIGNALS:
    void changed();

private:
    void browse(Target target);

    QLineEdit *m_edit;
};

} // namespace gramscope::ui
