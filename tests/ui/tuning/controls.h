#pragma once

#include <QAbstractItemView>
#include <QComboBox>
#include <QTest>
#include <QWindow>

/// Works controls as a person does, by mouse and keys.
namespace gramscope::test {

template<typename Widget = QWidget>
Widget &control(const QWidget &parent, const char *name = "")
{
    auto *found = parent.findChild<Widget *>(*name ? QString::fromLatin1(name) : QString());
    if (!found)
        qFatal("There is no control “%s”", name);
    return *found;
}

inline void display(QWidget &window, QSize size)
{
    window.resize(size);
    window.show();
    QVERIFY(QTest::qWaitForWindowExposed(&window));
}

/// Through the window, so that the click reaches whichever child lies there.
inline void clickAt(QWidget &widget, QPoint place)
{
    QCoreApplication::processEvents();
    QTest::mouseClick(widget.window()->windowHandle(), Qt::LeftButton, {},
                      widget.mapTo(widget.window(), place));
}

inline void press(QWidget &button)
{
    QTest::mouseClick(&button, Qt::LeftButton);
}

inline void clickRow(QAbstractItemView &view, int row)
{
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                      view.visualRect(view.model()->index(row, 0)).center());
}

inline void choose(QComboBox &box, const char *text)
{
    const int wanted = box.findText(QString::fromUtf8(text));
    QVERIFY2(wanted >= 0, text);
    for (int steps = 0; steps < box.count() && box.currentIndex() != wanted; ++steps)
        QTest::keyClick(&box, box.currentIndex() < wanted ? Qt::Key_Down : Qt::Key_Up);
}

inline void retype(QWidget &editor, const char *text)
{
    QTest::keyClick(&editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&editor, QString::fromLatin1(text));
}

} // namespace gramscope::test
