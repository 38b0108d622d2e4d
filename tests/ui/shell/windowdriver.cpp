#include "tests/ui/shell/windowdriver.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QMenuBar>
#include <QMouseEvent>
#include <QStatusBar>
#include <QStringListModel>
#include <QTabBar>
#include <QWizard>

namespace gramscope::test {

namespace {

constexpr int PatienceMilliseconds = 60'000;

ui::Session havingVisited(ui::Session session, const corpus::CorpusPtr &corpus)
{
    if (corpus && session.visits.empty()) {
        ui::Visit &visit = session.visit(corpus->path());
        visit.title = corpus->info().about.title;
        visit.pane = kinds::Substring;
        for (ui::Place &place : visit.places)
            place.viewFollowsText = false;
    }
    return session;
}

} // namespace

std::vector<std::string> owlTales()
{
    return {
        "The old owl saw the darkness of the wood. A young owl slept.",
        "Kindness and darkness. The grey Owl ate the mouse of the field.",
        "The cat saw the darkness of the wood, and the cat slept.",
    };
}

namespace {

/// A menu takes a click for an accident unless the pointer has moved in it several times.
void pointAndClick(QMenu *menu, QAction *action)
{
    const QPoint target = menu->actionGeometry(action).center();
    for (int left = 8; left >= 0; --left) {
        const QPoint point = target - QPoint(left, 0);
        QMouseEvent move(QEvent::MouseMove, point, menu->mapToGlobal(point), Qt::NoButton, {}, {});
        QCoreApplication::sendEvent(menu, &move);
    }
    QTest::mouseClick(menu, Qt::LeftButton, {}, target);
}

} // namespace

WindowDriver::WindowDriver(const corpus::CorpusPtr &corpus, ui::Session session)
    : window(havingVisited(std::move(session), corpus))
{
    for (QAbstractItemModel *model : window.findChildren<QAbstractItemModel *>()) {
        if (qobject_cast<ui::PagedModel *>(model) || qobject_cast<QStringListModel *>(model))
            new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::QtTest,
                                         model);
    }
    window.resize(1280, 720);
    window.show();
    activate();
    if (corpus)
        window.setCorpus(corpus);
    settle();
}

void WindowDriver::activate()
{
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

void WindowDriver::settle() const
{
    QVERIFY(QTest::qWaitFor(
        [this] {
            jobs::Runner::waitForAll();
            QCoreApplication::processEvents();
            return !window.workspace()->currentView()->runner().isRunning();
        },
        PatienceMilliseconds));
    QCoreApplication::processEvents();
}

void WindowDriver::press(int key, Qt::KeyboardModifiers modifiers)
{
    QWidget *popup = QApplication::activePopupWidget();
    QTest::keyClick(popup                         ? popup
                    : QApplication::focusWidget() ? QApplication::focusWidget()
                                                  : &window,
                    Qt::Key(key), modifiers);
    settle();
}

void WindowDriver::type(const QString &text)
{
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, QApplication::focusWidget(), Qt::Key_unknown, QString(character),
                            {});
    settle();
}

void WindowDriver::search(const query::Kind *kind, const QString &query)
{
    const std::vector<const query::Kind *> all = kinds::all();
    press(Qt::Key_1 + int(std::ranges::find(all, kind) - all.begin()), Qt::ControlModifier);
    press(Qt::Key_F, Qt::ControlModifier);
    type(query);
}

void WindowDriver::enter(const QString &name, const QString &text)
{
    QVERIFY2(find(name), qPrintable(name));
    find(name)->setFocus();
    press(Qt::Key_A, Qt::ControlModifier);
    type(text);
}

void WindowDriver::pick(const QString &list, const QString &entry)
{
    auto *box = find<QComboBox>(list);
    QVERIFY2(box && box->findText(entry) >= 0, qPrintable(list + u": "_s + entry));
    box->setFocus();
    while (box->currentText() != entry)
        press(box->currentIndex() < box->findText(entry) ? Qt::Key_Down : Qt::Key_Up);
}

void WindowDriver::click(const QString &button)
{
    QAbstractButton *found = nullptr;
    const auto appears = [&] {
        for (QAbstractButton *each : window.findChildren<QAbstractButton *>()) {
            if (!found && each->isVisible() && (each->objectName() == button || each->text() == button))
                found = each;
        }
        return found != nullptr;
    };
    QVERIFY2(QTest::qWaitFor(appears), qPrintable(u"No button "_s + button));
    QTest::mouseClick(found, Qt::LeftButton, {}, {8, found->height() / 2});
    settle();
}

void WindowDriver::clickMenuButton(const QString &button, const QString &entry)
{
    // Such a button runs an event loop of its own until its menu closes.
    QTRY_VERIFY(find(button));
    QTimer::singleShot(0, &window, [&] { chooseInPopup(entry); });
    click(button);
}

void WindowDriver::clickTab(ui::ViewKind view)
{
    auto *tabs = find<QTabBar>(u"views"_s);
    QVERIFY(tabs);
    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(int(view)).center());
    settle();
}

void WindowDriver::clickCell(int row, int column, bool twice)
{
    QWidget *viewport = table()->viewport();
    const QPoint point = table()->visualRect(table()->model()->index(row, column)).center();
    QTest::mouseClick(viewport, Qt::LeftButton, {}, point);
    if (twice)
        QTest::mouseDClick(viewport, Qt::LeftButton, {}, point);
    settle();
}

void WindowDriver::clickTitle(int column)
{
    const QHeaderView *header = table()->horizontalHeader();
    QTest::mouseClick(
        header->viewport(), Qt::LeftButton, {},
        {header->sectionViewportPosition(column) + header->sectionSize(column) / 2, header->height() / 2});
    settle();
}

void WindowDriver::choose(const QString &menuEntry)
{
    for (QMenu *menu : window.menuBar()->findChildren<QMenu *>()) {
        for (QAction *action : menu->actions()) {
            if (action->iconText() == menuEntry) {
                menu->popup(window.geometry().center());
                pointAndClick(menu, action);
                return settle();
            }
        }
    }
    QFAIL(qPrintable(u"No menu entry "_s + menuEntry));
}

void WindowDriver::chooseInPopup(const QString &entry)
{
    QTRY_VERIFY(qobject_cast<QMenu *>(QApplication::activePopupWidget()));
    auto *menu = static_cast<QMenu *>(QApplication::activePopupWidget());
    for (const QString &step : entry.split(u" > "_s)) {
        QTRY_VERIFY(menu->isVisible());
        const QList<QAction *> actions = menu->actions();
        const auto found = std::ranges::find(actions, step, &QAction::iconText);
        QVERIFY2(found != actions.end(), qPrintable(entry));
        QMenu *below = (*found)->menu();
        pointAndClick(menu, *found);
        menu = below;
    }
    settle();
}

void WindowDriver::chooseFile(const QString &path)
{
    QTRY_VERIFY(find<QLineEdit>(u"fileNameEdit"_s));
    auto *name = find<QLineEdit>(u"fileNameEdit"_s);
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
    settle();
}

void WindowDriver::answer(const QString &text)
{
    QTRY_VERIFY(find<QInputDialog>());
    auto *box = find<QInputDialog>()->findChild<QLineEdit *>();
    box->selectAll();
    QTest::keyClicks(box, text);
    QTest::keyClick(box, Qt::Key_Return);
    settle();
}

void WindowDriver::finishWizard()
{
    QTRY_VERIFY(find<QWizard>());
    const QWizard *wizard = find<QWizard>();
    for (bool finished = false; !finished;) {
        QAbstractButton *onward = nullptr;
        for (const auto which : {QWizard::NextButton, QWizard::CommitButton, QWizard::FinishButton}) {
            if (wizard->button(which)->isVisible())
                onward = wizard->button(which);
        }
        QVERIFY(onward);
        QTRY_VERIFY_WITH_TIMEOUT(onward->isEnabled(), PatienceMilliseconds);
        finished = onward == wizard->button(QWizard::FinishButton);
        QTest::mouseClick(onward, Qt::LeftButton);
    }
    activate();
    settle();
}

QByteArray WindowDriver::exportTo(const QString &path, bool cited)
{
    window.statusBar()->clearMessage();
    press(Qt::Key_E, Qt::ControlModifier);
    auto *name = find<QLineEdit>(u"fileNameEdit"_s);
    if (!name)
        return {};
    if (cited)
        click(u"cite"_s);
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
    const bool done = QTest::qWaitFor([&] { return window.statusBar()->currentMessage().contains(path); },
                                      PatienceMilliseconds);
    activate();
    return done ? readFile(path) : QByteArray();
}

QString WindowDriver::label(const QString &name) const
{
    const QLabel *found = find<QLabel>(name);
    return found ? found->text() : QString();
}

QString WindowDriver::cell(int row, int column) const
{
    if (row >= table()->model()->rowCount()
        || !QTest::qWaitFor([&] { return table()->rows()->rowAt(row) != nullptr; }))
        return {};
    return table()->model()->index(row, column).data().toString();
}

QStringList WindowDriver::column(int column) const
{
    QStringList cells;
    for (int row = 0; row < table()->model()->rowCount(); ++row)
        cells << cell(row, column);
    return cells;
}

} // namespace gramscope::test
