#include "engine/corpus/maintenance.h"
#include "engine/corpus/sources.h"
#include "engine/documents/collection.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/ui/library/writegate.h"
#include "tests/ui/tuning/controls.h"
#include "ui/library/documentsdialog.h"
#include "ui/library/exportbundledialog.h"
#include "ui/library/librarydialog.h"
#include "ui/library/openbundledialog.h"
#include "ui/library/readingdialog.h"
#include "ui/library/reportdialog.h"
#include "ui/library/verifydialog.h"

#include <QDir>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSignalSpy>

using namespace Qt::StringLiterals;

namespace gramscope::test {

class DialogsTest : public QObject
{
    Q_OBJECT

    void present(ui::CorpusDialog &dialog)
    {
        m_ready = nullptr;
        connect(&dialog, &ui::CorpusDialog::corpusReady, this,
                [this](const corpus::CorpusPtr &corpus) { m_ready = corpus; });
        display(dialog, {800, 500});
    }

    static void pressWhenReady(QWidget &dialog, const char *name)
    {
        QWidget &button = control(dialog, name);
        QTRY_VERIFY(button.isEnabled() && button.isVisible());
        press(button);
    }

    static void agree(QWidget &dialog)
    {
        const auto &box = control<QMessageBox>(dialog);
        for (QAbstractButton *button : box.buttons()) {
            if (box.buttonRole(button) == QMessageBox::AcceptRole)
                press(*button);
        }
    }

    corpus::CorpusPtr m_ready;

private Q_SLOTS:

    void aBundleIsExportedAndOpened()
    {
        const CorpusFixture original(animalTales(3, 50, 1));
        QWidget window;
        ui::ExportBundleDialog exporter(original.corpus, &window);
        present(exporter);
        retype(control(exporter, "licence"), "CC0");
        retype(control(exporter, "path"), qPrintable(original.folder.path("tales")));
        pressWhenReady(exporter, "export");
        QTRY_COMPARE(exporter.result(), int(QDialog::Accepted));

        ui::OpenBundleDialog opener(original.folder.path("tales.gramscope-bundle"));
        present(opener);
        retype(control(opener, "path"), qPrintable(original.folder.path("elsewhere")));
        pressWhenReady(opener, "unpack");
        QTRY_VERIFY(m_ready);
        QCOMPARE(m_ready->info().about.licence, u"CC0");
        QCOMPARE(answersOf(*m_ready), answersOf(*original.corpus));
    }

    void aFalseBundleIsExplained()
    {
        const Folder folder;
        ui::OpenBundleDialog opener(folder.write("a.gramscope-bundle", "owl"));
        present(opener);
        QTRY_VERIFY(control<QLabel>(opener, "error").text().contains(u"not a bundle"));
        QVERIFY(!control(opener, "unpack").isEnabled());
    }

    void theSourcesAreReadAgain()
    {
        const CorpusFixture fixture({"owl"});
        const QString source = corpus::inputsOf(corpus::sourcesOf(*fixture.corpus)).at(0);
        ui::RereadDialog dialog(fixture.corpus);
        present(dialog);
        QVERIFY(QDir().rename(source, source + u"-moved"_s));
        pressWhenReady(dialog, "read");
        QTRY_VERIFY(control<QLabel>(dialog, "error").text().endsWith(source));
        QVERIFY(!m_ready);

        QVERIFY(QDir().rename(source + u"-moved"_s, source));
        fixture.folder.write(QFileInfo(source).fileName() + u"/00.txt"_s, "a red owl");
        pressWhenReady(dialog, "read");
        QTRY_VERIFY(m_ready);
        QCOMPARE(m_ready->documents().text({}), "a red owl");
        QVERIFY(control<QLabel>(dialog, "summary").text().contains(u"Now: Documents: 1 · Words: 3"));
    }

    void documentsAreAddedReportedAndRemoved()
    {
        CorpusFixture fixture({"owl"});
        ui::AddDocumentsDialog adder(fixture.corpus, {fixture.writeInput({"cat", "", "fox"})});
        present(adder);
        pressWhenReady(adder, "read");
        QTRY_VERIFY(m_ready);
        QCOMPARE(m_ready->info().documents, 3U);

        const ui::ReportDialog report(m_ready);
        QTRY_COMPARE(control<QAbstractItemView>(report, "report").model()->index(0, 1).data().toString(),
                     u"02.txt");

        ui::DocumentsDialog documents(m_ready);
        present(documents);
        auto &table = control<QAbstractItemView>(documents);
        retype(control<QLineEdit>(documents), "01");
        QTRY_COMPARE(table.model()->rowCount(), 1);
        clickRow(table, 0);
        pressWhenReady(documents, "remove");
        agree(documents);
        QTRY_VERIFY(m_ready);
        QCOMPARE(m_ready->documents().count(), 2U);
        QCOMPARE(m_ready->documents().text(DocumentId{1}), "fox");
    }

    void closingDuringAChangeAsksFirstAndLeavesNothing()
    {
        CorpusFixture fixture({"owl"});
        const QStringList before = platform::folderEntries(fixture.path);
        ui::AddDocumentsDialog adder(fixture.corpus, {fixture.writeInput({"cat"})});
        present(adder);

        WriteGate gate;
        pressWhenReady(adder, "read");
        QTRY_VERIFY(gate.isReached());

        QVERIFY(!adder.close());
        QVERIFY(adder.findChild<QMessageBox *>());
        agree(adder);
        gate.letFinish();
        QTRY_VERIFY(!adder.isVisible());
        QCOMPARE(platform::folderEntries(fixture.path), before);
    }

    void theLibraryKnowsACorpusByItsPathWithoutLinks()
    {
        const CorpusFixture fixture({"red owl"});
        QVERIFY(QFile::link(fixture.path, fixture.folder.path("link")));
        ui::LibraryDialog library({fixture.folder.path("link")});
        const QSignalSpy removed(&library, &ui::LibraryDialog::removed);
        present(library);
        pressWhenReady(library, "remove");
        agree(library);
        QTRY_COMPARE(removed.size(), 1);
        QCOMPARE(removed.first().first().toString(), fixture.corpus->path());
    }

    void damageIsFoundAndRepaired()
    {
        CorpusFixture fixture(animalTales(3, 50, 1));
        const QDir folder(fixture.path);
        QVERIFY(QFile::remove(folder.filePath(folder.entryList({u"*-phrase-*"_s}).first())));
        ui::VerifyDialog dialog(fixture.path);
        present(dialog);
        pressWhenReady(dialog, "repair");
        QTRY_VERIFY(m_ready);
        QVERIFY(corpus::verify(fixture.path, fixture.job).empty());
    }

    void theLibraryRenamesOpensAndRemoves()
    {
        const CorpusFixture fixture({"red owl"});
        const QString newPath = fixture.folder.path("Owls.gramscope");
        ui::LibraryDialog library({fixture.path, fixture.folder.path("gone")});
        const QSignalSpy opened(&library, &ui::LibraryDialog::openRequested);
        const QSignalSpy removed(&library, &ui::LibraryDialog::removed);
        present(library);
        const QAbstractItemModel &rows = *control<QAbstractItemView>(library).model();

        pressWhenReady(library, "rename");
        QCOMPARE(rows.rowCount(), 1);
        auto &name = control<QLineEdit>(control<QInputDialog>(library));
        retype(name, "Owls");
        QTest::keyClick(&name, Qt::Key_Return);
        QTRY_COMPARE(rows.index(0, 0).data().toString(), u"Owls");
        pressWhenReady(library, "open");
        QCOMPARE(opened.first().first().toString(), newPath);

        library.show();
        pressWhenReady(library, "remove");
        agree(library);
        QTRY_COMPARE(removed.size(), 1);
        QVERIFY(!QFileInfo::exists(newPath));
    }
};

GRAMSCOPE_TEST(DialogsTest)

} // namespace gramscope::test

#include "dialogstest.moc"
