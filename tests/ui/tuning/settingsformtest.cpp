#include "ui/settingsform/settingsform.h"
#include "engine/settings/table.h"
#include "engine/tuning/presets.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"
#include "tests/ui/tuning/controls.h"
#include "ui/settingsform/settingeditor.h"
#include "ui/settingsform/valuetitle.h"

#include <QSignalSpy>

using namespace Qt::StringLiterals;

namespace gramscope::test {

class SettingsFormTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyRowsEditorHoldsItsValues()
    {
        QWidget parent;
        for (const settings::Setting &row : settings::table()) {
            std::vector<const char *> values = row.choices;
            values.insert(values.end(), row.keywords.begin(), row.keywords.end());
            values.push_back(row.defaultValue);
            ui::SettingEditor *editor = ui::SettingEditor::create(row, &parent);
            for (const char *value : values) {
                editor->setValue(QString::fromLatin1(value));
                QCOMPARE(row.canonical(editor->value()), QString::fromLatin1(value));
            }
        }
    }

    void noChoiceThatIsAWordShowsAsTheCommandLineSpellsIt()
    {
        for (const settings::Setting &row : settings::table()) {
            if (row.type != settings::Setting::Type::Choice || row.name() == u"lexicon.code")
                continue;
            for (const char *choice : row.choices) {
                const QString title = ui::valueTitle(row, QString::fromLatin1(choice));
                QVERIFY2(title.front().isUpper() || title.front().isDigit(), choice);
            }
        }
    }

    void editsChangeTheirOwnRowsAlone()
    {
        ui::SettingsForm form({u"lexicon"_s, u"phrase.ngrams"_s});
        const QSignalSpy edited(&form, &ui::SettingsForm::edited);
        form.setSettings(settingsOf({"text.hyphen=keep", "lexicon.threshold=7"}));
        display(form, {400, 400});
        QVERIFY(edited.isEmpty());

        retype(control(form, "lexicon.block"), "12");
        retype(control(form, "lexicon.threshold"), "auto");
        choose(control<QComboBox>(form, "lexicon.code"), "delta");
        choose(control<QComboBox>(control(form, "phrase.ngrams")), "Choose…");
        for (const char *box : {"ff", "frf"})
            QTest::keyClick(&control(form, box), Qt::Key_Space);
        QVERIFY(!edited.isEmpty());

        const settings::Settings own =
            settingsOf({"lexicon.block=12", "lexicon.code=delta", "phrase.ngrams=ff,frf"});
        QVERIFY(form.settings() == settings::Settings(own).set("text.hyphen", u"keep"_s));
        settings::Settings copy;
        form.copyTo(copy);
        QVERIFY(copy == own);
    }

    void aPresetIsShownUntilAValueDiffers()
    {
        ui::SettingsForm form({u"lexicon"_s});
        auto &preset = control<QComboBox>(form, "preset");
        QCOMPARE(preset.currentText(), u"Balanced");
        choose(preset, "Smallest");
        QVERIFY(form.settings() != settings::Settings());
        QVERIFY(form.settings() == tuning::withPreset({}, IndexKind::Lexicon, tuning::Preset::Smallest));
        retype(control(form, "lexicon.block"), "77");
        QCOMPARE(preset.currentIndex(), -1);
    }
};

GRAMSCOPE_TEST(SettingsFormTest)

} // namespace gramscope::test

#include "settingsformtest.moc"
