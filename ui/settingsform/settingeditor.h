#pragma once

#include "engine/settings/setting.h"

#include <QWidget>

namespace gramscope::ui {

/// Ties one row of the table of settings to a control that suits its type.
class SettingEditor : public QObject
{
    Q_OBJECT

public:
    /// The control is a child of `parent`, and the editor a child of the control.
    static SettingEditor *create(const settings::Setting &setting, QWidget *parent);

    const settings::Setting &setting() const { return m_setting; }
    QWidget *control() const { return static_cast<QWidget *>(parent()); }

    /// Always a valid value of the setting.
    virtual QString value() const = 0;
    virtual void setValue(const QString &value) = 0;

Q_SIGNALS:
    void changed();

protected:
    SettingEditor(const settings::Setting &setting, QWidget *control);

private:
    const settings::Setting &m_setting;
};

} // namespace gramscope::ui
