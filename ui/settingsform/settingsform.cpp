#include "ui/settingsform/settingsform.h"

#include "engine/settings/table.h"
#include "engine/tuning/presets.h"
#include "ui/settingsform/settingeditor.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

settings::Settings presetFor(settings::Settings settings, const IndexKinds &kinds, tuning::Preset preset)
{
    for (const IndexKind kind : kinds)
        settings = tuning::withPreset(settings, kind, preset);
    return settings;
}

} // namespace

SettingsForm::SettingsForm(const QStringList &groupsOrKeys, QWidget *parent)
    : QWidget(parent)
    , m_layout(new QFormLayout(this))
{
    m_layout->setContentsMargins({});
    for (const IndexKind kind : AllIndexKinds) {
        if (groupsOrKeys.contains(indexName(kind)) && !tuning::presetKeys(kind).isEmpty())
            m_kindsWithPresets.insert(kind);
    }
    if (!m_kindsWithPresets.empty())
        addPresets();

    for (const QString &wanted : groupsOrKeys) {
        for (const settings::Setting &row : settings::table()) {
            if (row.name() != wanted && row.group() != wanted)
                continue;
            SettingEditor *editor = m_editors.emplace_back(SettingEditor::create(row, this));
            if (qobject_cast<QCheckBox *>(editor->control())) {
                m_layout->addRow(editor->control());
            } else {
                m_layout->addRow(row.translatedLabel(), editor->control());
                editor->control()->setAccessibleName(row.translatedLabel());
                m_layout->labelForField(editor->control())->setToolTip(editor->control()->toolTip());
            }
            connect(editor, &SettingEditor::changed, this, [this, editor] {
                m_settings.set(editor->setting().key, editor->value());
                showMatchingPreset();
                hideIdleRows();
                Q_EMIT edited();
            });
        }
    }
    setSettings({});
}

void SettingsForm::setSettings(const settings::Settings &settings)
{
    m_settings = settings;
    for (SettingEditor *editor : m_editors) {
        const QSignalBlocker blocker(editor);
        editor->setValue(m_settings.text(editor->setting().key));
    }
    showMatchingPreset();
    hideIdleRows();
}

void SettingsForm::hideIdleRows()
{
    for (const SettingEditor *editor : m_editors) {
        const QString key = editor->setting().name();
        m_layout->setRowVisible(editor->control(),
                                !m_withheld.contains(key) && settings::hasEffect(key, m_settings));
    }
}

void SettingsForm::copyTo(settings::Settings &settings) const
{
    for (const SettingEditor *editor : m_editors)
        settings.set(editor->setting().key, m_settings.text(editor->setting().key));
}

void SettingsForm::setRowVisible(const QString &key, bool visible)
{
    if (visible)
        m_withheld.remove(key);
    else
        m_withheld.insert(key);
    hideIdleRows();
}

void SettingsForm::addPresets()
{
    m_presets = new QComboBox(this);
    m_presets->setObjectName(u"preset"_s);
    m_presets->setPlaceholderText(tr("Custom"));
    m_presets->setAccessibleName(tr("Preset"));
    for (const tuning::Preset preset : tuning::AllPresets)
        m_presets->addItem(tuning::presetTitle(preset));
    m_layout->addRow(tr("Preset"), m_presets);
    connect(m_presets, &QComboBox::activated, this, &SettingsForm::choosePreset);
}

void SettingsForm::choosePreset(int index)
{
    setSettings(presetFor(m_settings, m_kindsWithPresets, tuning::AllPresets.at(std::size_t(index))));
    m_presets->setCurrentIndex(index);
    Q_EMIT edited();
}

void SettingsForm::showMatchingPreset()
{
    if (!m_presets)
        return;
    // Where presets coincide, the defaults are called balanced.
    using enum tuning::Preset;
    for (const tuning::Preset preset : {Balanced, Smallest, Fastest}) {
        if (presetFor(m_settings, m_kindsWithPresets, preset) == m_settings)
            return m_presets->setCurrentIndex(int(preset));
    }
    m_presets->setCurrentIndex(-1);
}

} // namespace gramscope::ui
