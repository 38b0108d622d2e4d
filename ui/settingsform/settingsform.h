#pragma once

#include "engine/core/indexkind.h"
#include "engine/settings/settings.h"

#include <QSet>
#include <QWidget>

class QComboBox;
class QFormLayout;

namespace gramscope::ui {

class SettingEditor;

/// Edits some rows of the table of settings. It holds valid values only.
///
/// Each editor has its key as its object name, and its help as its tool tip. A form with settings of
/// an index starts with a choice of presets, named "preset".
class SettingsForm : public QWidget
{
    Q_OBJECT

public:
    /// Each entry is a key, such as "lexicon.n", or a whole group, such as "lexicon".
    explicit SettingsForm(const QStringList &groupsOrKeys, QWidget *parent = nullptr);

    /// What setSettings() was given, with the user's changes to this form's rows.
    const settings::Settings &settings() const { return m_settings; }
    void setSettings(const settings::Settings &settings);

    /// Copies this form's rows alone, so that several forms can edit one set of settings.
    void copyTo(settings::Settings &settings) const;

    void setRowVisible(const QString &key, bool visible);

Q_SIGNALS:
    /// The user changed a value.
    void edited();

private:
    void addPresets();
    void choosePreset(int index);
    void showMatchingPreset();
    /// Those that are withheld, or that the other values leave without effect.
    void hideIdleRows();

    settings::Settings m_settings;
    QFormLayout *m_layout;
    std::vector<SettingEditor *> m_editors;
    QSet<QString> m_withheld;
    IndexKinds m_kindsWithPresets;
    QComboBox *m_presets = nullptr;
};

} // namespace gramscope::ui
