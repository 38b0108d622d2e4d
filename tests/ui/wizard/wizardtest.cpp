#include "engine/documents/collection.h"
#include "engine/platform/files.h"
#include "engine/query/subcorpus.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/ui/tuning/controls.h"
#include "ui/library/library.h"
#include "ui/wizard/buildwizard.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSemaphore>

using namespace Qt::StringLiterals;

namespace gramscope::test {

class WizardTest : public QObject
{
    Q_OBJECT

    struct Session
    {
        explicit Session(const Folder &input)
            : wizard({input.path()})
        {
            connect(&wizard, &ui::BuildWizard::built,
                    [this](const corpus::CorpusPtr &made) { corpus = made; });
            display(wizard, {1000, 680});
        }

        /// Presses Next until the page is reached.
        bool goTo(ui::BuildPlan::Page page)
        {
            QAbstractButton &next = *wizard.button(QWizard::NextButton);
            while (wizard.currentId() < page && QTest::qWaitFor([&] { return next.isEnabled(); }, Patience))
                press(next);
            return wizard.currentId() == page;
        }

        bool build()
        {
            return goTo(ui::BuildPlan::Building)
                   && QTest::qWaitFor([&] { return corpus != nullptr; }, Patience);
        }

        QString shown(const char *box) const
        {
            return control<QPlainTextEdit>(wizard, box).toPlainText().trimmed();
        }

        ui::BuildWizard wizard;
        corpus::CorpusPtr corpus;
    };

    static constexpr int Patience = 30'000;

private Q_SLOTS:
    void cleanup() { platform::setFaultInjector({}); }

    void nextThroughoutGivesAWholeCorpus()
    {
        const Folder input;
        input.write("a.txt", "The red owl.");
        input.write("b.csv", "id,text\n1,a cat\n2,a fox\n");
        input.write("c.gz", "\x1f\x8b\x08");
        Session session(input);
        const QAbstractItemModel *report = control<QAbstractItemView>(session.wizard, "report").model();
        const QAbstractItemModelTester tester(const_cast<QAbstractItemModel *>(report));
        QVERIFY(session.build());
        QCOMPARE(session.corpus->info().documents, 3U);
        QCOMPARE(session.corpus->info().indexes.size(), 4U);
        QVERIFY(session.corpus->path().startsWith(ui::libraryFolder()));
        QCOMPARE(report->index(0, 1).data().toString(), u"c.gz");
        QVERIFY(control<QLabel>(session.wizard, "error").isVisible());
        QVERIFY(!session.wizard.button(QWizard::BackButton)->isVisible());

        Session again(input);
        QVERIFY(again.build());
        QVERIFY(again.corpus->path() != session.corpus->path());
    }

    void yearsInNamesBecomeAField()
    {
        const Folder input;
        for (const char *name : {"1901-Owl.txt", "1905-Owl.txt", "1909-Fox.txt"})
            input.write(name, "The red owl.");
        Session session(input);
        QVERIFY(session.goTo(ui::BuildPlan::Contents));
        QTRY_VERIFY(control<QLabel>(session.wizard, "previewFields").text().contains(u"year: 1901"));
        QVERIFY(session.build());
        const query::Subcorpus late(session.corpus, u"year=1905.."_s);
        QCOMPARE(late.members(jobs::Job()).list.size(), 2U);
    }

    void thePreviewFollowsEachChoice()
    {
        const Folder input;
        input.write("a.txt", "\xe4\xe0 well-known");
        Session session(input);
        QVERIFY(session.goTo(ui::BuildPlan::Contents));
        QTRY_VERIFY(session.shown("previewWords").endsWith(u"well · known"));
        choose(control<QComboBox>(session.wizard, "fileEncoding"), "Cyrillic (windows-1251)");
        choose(control<QComboBox>(session.wizard, "text.hyphen"), "Keep");
        QTRY_COMPARE(session.shown("previewWords"), u"да · well-known");
        QVERIFY(session.build());
        QCOMPARE(session.corpus->documents().text(DocumentId{0}), "да well-known");
        QCOMPARE(session.corpus->info().words, 2U);
    }

    void guessedColumnsAreShownAndCanBeRenamed()
    {
        const Folder input;
        input.write("a.vrt",
                    "<text>\n<s>\nThe\tDET\tthe\nowls\tNOUN\towl\nsang\tVERB\tsing\n</s>\n</text>\n");
        Session session(input);
        QVERIFY(session.goTo(ui::BuildPlan::Contents));
        auto &columns = control<QComboBox>(session.wizard, "input.columns");
        QTRY_COMPARE(columns.lineEdit()->placeholderText(), u"word,upos,lemma");
        QTRY_VERIFY(columns.isVisible());
        retype(*columns.lineEdit(), "word,-,base");
        QVERIFY(session.build());
        QCOMPARE(session.corpus->info().attributes, (QStringList{u"word"_s, u"base"_s}));
    }

    void theTextColumnCanBeChanged()
    {
        const Folder input;
        input.write("a.csv", "text,other\nowl,cat\n");
        Session session(input);
        QVERIFY(session.goTo(ui::BuildPlan::Contents));
        auto &field = control<QComboBox>(session.wizard, "input.text-field");
        QTRY_COMPARE(field.count(), 2);
        choose(field, "other");
        QTRY_VERIFY(session.shown("previewText").endsWith(u"cat"));
        QVERIFY(session.build());
        QCOMPARE(session.corpus->documents().text(DocumentId{0}), "cat");
    }

    void nothingReadableBlocksTheWay()
    {
        const Folder input;
        input.write("a.txt", "");
        Session session(input);
        QVERIFY(session.goTo(ui::BuildPlan::Contents));
        QTRY_COMPARE(control<QLabel>(session.wizard, "summary").text(), u"Nothing here can be read.");
        QVERIFY(!session.wizard.button(QWizard::NextButton)->isEnabled());
    }

    void countsHaveAPageOfTheirOwn()
    {
        const Folder input;
        input.write("a", "owl\t1990,3,2\t1991,4,1\n");
        Session session(input);
        QVERIFY(session.goTo(ui::BuildPlan::Counts));
        QWidget &year = control(session.wizard, "input.first-year");
        retype(year, "1991");
        QTest::keyClick(&year, Qt::Key_Tab);
        QVERIFY(session.build());
        QCOMPARE(session.corpus->info().words, 4U);
        QVERIFY(session.corpus->info().indexes == (IndexKinds{IndexKind::Lexicon, IndexKind::Ngram}));
    }

    void advancedSettingsReachTheCorpus()
    {
        const Folder input;
        input.write("a.txt", animalTales(1, 2000, 1).front());
        Session session(input);
        QVERIFY(session.goTo(ui::BuildPlan::Details));
        retype(control(session.wizard, "name"), "Tales");
        QTest::keyClick(&control(session.wizard, "ngram"), Qt::Key_Space);
        QTest::keyClick(&control(session.wizard, "advanced"), Qt::Key_Space);
        QVERIFY(session.goTo(ui::BuildPlan::Advanced));
        const QString before = control<QLabel>(session.wizard, "space").text();
        choose(control<QComboBox>(session.wizard, "substring.mode"), "Fingerprints");
        QVERIFY(control<QLabel>(session.wizard, "space").text() != before);
        QVERIFY(session.build());
        QVERIFY(session.corpus->info().settings.is("substring.mode", "fingerprints"));
        QCOMPARE(session.corpus->info().about.title, u"Tales");
        QVERIFY(!session.corpus->has(IndexKind::Ngram));
    }

    void cancellingGoesBackAndLeavesNothing()
    {
        const Folder input;
        const Folder place;
        input.write("a.txt", "owl");
        Session session(input);
        QVERIFY(session.goTo(ui::BuildPlan::Details));
        retype(control(session.wizard, "path"), qPrintable(place.path()));

        const auto gate = std::make_shared<QSemaphore>();
        platform::setFaultInjector([gate](platform::Operation, const QString &) {
            gate->acquire();
            gate->release();
            return 0;
        });
        QVERIFY(session.goTo(ui::BuildPlan::Building) && session.wizard.isBuilding());
        press(control(session.wizard, "cancel"));
        gate->release();
        QTRY_COMPARE(session.wizard.currentId(), int(ui::BuildPlan::Details));
        QVERIFY(platform::folderEntries(place.path()).isEmpty());
        QVERIFY(session.build());
    }
};

GRAMSCOPE_TEST(WizardTest)

} // namespace gramscope::test

#include "wizardtest.moc"
